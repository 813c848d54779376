// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_COLORED_SOURCES_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_COLORED_SOURCES_HPP

#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// Decides which of the given sources a search starts from, when the search works on the caller's
/// colour map.
///
/// BGL searches from a source whatever its colour, and so must we. But a vertex that the range
/// lists twice should be queued only once. A source that is gray when its turn comes may be either:
/// gray before the call, or painted gray by its first mention. So the constructor reads the range
/// beforehand, and sets a bit for the first mention of each source that is gray already.
///
/// A single-pass range cannot be read beforehand. There a gray source counts as new in a _visit
/// call, as it does in BGL, and as a repetition in a call that has just made all vertices white.
template <class Graph, class ColorMap, class Iterator>
class colored_sources {
    static constexpr bool rereadable = traverses<Iterator, boost::forward_traversal_tag>;

public:
    static std::size_t bytes_for(const ColorMap& color, Iterator first, Iterator last) {
        return bit_plane::bytes_for(places(color, first, last));
    }

    colored_sources(ColorMap color, Iterator first, Iterator last, colors_start start,
                    workspace& ws)
        : color_(color), start_(start), places_(places(color, first, last)),
          was_gray_(places_, ws) {
        // Black for a moment, so that only the first place of each gets a bit.
        for_each_place(first, [&](std::size_t k, const vertex_t<Graph>& s) {
            if (detail::is_gray_in(color_, s)) {
                was_gray_.set(k);
                detail::paint<shade::black>(color_, s);
            }
        });
        for_each_place(first, [&](std::size_t k, const vertex_t<Graph>& s) {
            if (was_gray_.test(k))
                detail::paint<shade::gray>(color_, s);
        });
    }

    /// Call for each source in turn.
    template <class Engine>
    bool operator()(const Engine&, const vertex_t<Graph>& s) {
        const std::size_t k = turn_++;
        return k == 0 || !detail::is_gray_in(color_, s) ||
               (rereadable ? k < places_ && was_gray_.test(k) : start_ == colors_start::as_given);
    }

private:
    // Up to the last gray source; none if that is the first.
    static std::size_t places([[maybe_unused]] const ColorMap& color,
                              [[maybe_unused]] Iterator first, [[maybe_unused]] Iterator last) {
        std::size_t count = 0;
        if constexpr (rereadable)
            for (std::size_t k = 0; first != last; ++first, ++k)
                if (k != 0 && detail::is_gray_in(color, static_cast<vertex_t<Graph>>(*first)))
                    count = k + 1;
        return count;
    }

    template <class F>
    void for_each_place(Iterator it, F f) const {
        for (std::size_t k = 0; k < places_; ++k, ++it)
            f(k, static_cast<vertex_t<Graph>>(*it));
    }

    ColorMap color_;
    colors_start start_;
    std::size_t places_;
    bit_plane was_gray_;
    std::size_t turn_ = 0;
};

} // namespace boost_succinct::detail

#endif
