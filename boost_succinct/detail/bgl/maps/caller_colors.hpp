// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_MAPS_CALLER_COLORS_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_MAPS_CALLER_COLORS_HPP

#include <boost_succinct/detail/bgl/traits.hpp>

namespace boost_succinct::detail {

enum class shade : unsigned { white, gray, black };

/// Whether a call starts from white vertices or, like BGL's _visit forms, from the colours that it
/// is given.
enum class colors_start { white, as_given };

/// Writes to a colour map that may be absent.
template <shade Shade, class ColorMap, class Key>
BOOST_FORCEINLINE void paint([[maybe_unused]] ColorMap& color, [[maybe_unused]] const Key& key) {
    if constexpr (!is_given<ColorMap>)
        return;
    else if constexpr (Shade == shade::white)
        put(color, key, colors_of<ColorMap>::white());
    else if constexpr (Shade == shade::gray)
        put(color, key, colors_of<ColorMap>::gray());
    else
        put(color, key, colors_of<ColorMap>::black());
}

template <class ColorMap, class Key>
BOOST_FORCEINLINE bool is_white_in(const ColorMap& color, const Key& key) {
    const value_t<ColorMap> found = get(color, key);
    return found == colors_of<ColorMap>::white();
}

template <class ColorMap, class Key>
BOOST_FORCEINLINE bool is_gray_in(const ColorMap& color, const Key& key) {
    const value_t<ColorMap> found = get(color, key);
    return found == colors_of<ColorMap>::gray();
}

template <class ColorMap, class Key>
BOOST_FORCEINLINE shade shade_in(const ColorMap& color, const Key& key) {
    return detail::is_white_in(color, key)  ? shade::white
           : detail::is_gray_in(color, key) ? shade::gray
                                            : shade::black;
}

} // namespace boost_succinct::detail

#endif
