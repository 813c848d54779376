// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_FRAME_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_FRAME_HPP

#include <boost_succinct/detail/bgl/edge_cursors.hpp>
#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/exception.hpp>

#include <boost/throw_exception.hpp>

namespace boost_succinct::detail {

[[noreturn]] BOOST_NOINLINE inline void throw_lost_path() {
    boost::throw_exception(graph_changed(
        "the search path cannot be rebuilt: an edge of one of its vertices was removed, hidden or "
        "moved, or a visited vertex was whitened under a budget"));
}

/// A vertex on the search path. Below the top, its cursor has taken the tree edge to the next
/// frame, so the first vertex and the code() of each frame determine a whole run of frames.
template <class Graph, class Cursor>
struct search_frame {
    search_frame() = default;
    BOOST_FORCEINLINE search_frame(const Graph& g, const vertex_t<Graph>& v) : u(v), edges(g, v) {}

    word code() const { return edges.has_code() ? edges.code() : 0; }
    bool decode(word code) { return edges.decode(code); }

    /// A code is an edge position above so many other bits.
    static unsigned position_shift(word code) noexcept { return Cursor::position_shift(code); }

    /// Whether the frame below has the same vertex, instead of leading to this one.
    static constexpr bool follows_sibling(word) noexcept { return false; }

    word digest(const Graph& g) const {
        return stir(stir(detail::vertex_bits(u), code()), edges.digest(g));
    }

    vertex_t<Graph> u{};
    Cursor edges;
};

struct degree_survey {
    std::uint64_t arcs = 0;
    std::size_t largest = 0;
    std::size_t hubs = 0; ///< vertices whose frames may be too costly to rebuild
};

/// Reads every degree, if the graph lists its vertices.
template <class Graph>
degree_survey survey_degrees([[maybe_unused]] const Graph& g,
                             [[maybe_unused]] std::size_t frame_bytes) {
    degree_survey survey;
    if constexpr (lists_vertices<Graph>) {
        constexpr bool may_cost =
            bare_stride<Graph> != stride::jumps || !has_cheap_lists<Graph> || is_filtered<Graph>;
        for (auto [v, end] = vertices(g); v != end; ++v) {
            const auto all =
                adaptor<Graph>::template bare_list<false>(g, static_cast<vertex_t<Graph>>(*v));
            const std::size_t degree =
                detail::steps_between<bare_stride<Graph>>(all.first, all.second);
            survey.arcs += degree;
            survey.largest = (std::max)(survey.largest, degree);
            survey.hubs += may_cost && degree > frame_bytes ? 1U : 0U;
        }
    }
    return survey;
}

} // namespace boost_succinct::detail

#endif
