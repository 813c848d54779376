// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_MAPS_COMPONENT_NUMBER_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_MAPS_COMPONENT_NUMBER_HPP

#include <boost_succinct/detail/bgl/traits.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_succinct::detail {

[[noreturn]] BOOST_NOINLINE inline void throw_too_many_components() {
    boost::throw_exception(std::overflow_error(
        "there are more components than the component map's value type can count"));
}

/// k as a component map's value. Throws where BGL's numbers would wrap around.
template <class Number>
Number component_number(std::size_t k) {
    if constexpr (std::is_integral_v<Number>)
        if (k > static_cast<std::uintmax_t>((std::numeric_limits<Number>::max)()))
            throw_too_many_components();
    return static_cast<Number>(k);
}

/// The sink that fills a component map.
template <class ComponentMap>
struct component_writer {
    template <class Vertex>
    void operator()(const Vertex& v, std::size_t k) const {
        put(component, v, detail::component_number<value_t<ComponentMap>>(k));
    }

    ComponentMap component;
};

} // namespace boost_succinct::detail

#endif
