// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_MAPS_FITTED_NUMBER_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_MAPS_FITTED_NUMBER_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/bits/throw_with.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_succinct::detail {

/// k as a value of one of the caller's maps. Throws the error where BGL's numbers would wrap
/// around.
template <class Map>
value_t<Map> fitted_number(std::uintmax_t k, [[maybe_unused]] const char* error) {
    if constexpr (std::is_integral_v<value_t<Map>>)
        if (BOOST_UNLIKELY(k >
                           static_cast<std::uintmax_t>((std::numeric_limits<value_t<Map>>::max)())))
            throw_with<std::overflow_error>(error, k);
    return static_cast<value_t<Map>>(k);
}

inline constexpr const char* too_many_components =
    "there are more components than the component map's value type can count";

template <class Map>
value_t<Map> component_number(std::size_t k) {
    return detail::fitted_number<Map>(k, too_many_components);
}

template <class Map>
value_t<Map> discover_time(std::uintmax_t k) {
    return detail::fitted_number<Map>(k,
                                      "the discovery time %ju does not fit its map's value type");
}

/// The sink that fills a component map.
template <class ComponentMap>
struct component_writer {
    template <class Vertex>
    void operator()(const Vertex& v, std::size_t k) const {
        put(component, v, detail::component_number<ComponentMap>(k));
    }

    ComponentMap component;
};

} // namespace boost_succinct::detail

#endif
