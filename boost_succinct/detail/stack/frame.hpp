// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_FRAME_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_FRAME_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/graph/edge_cursors.hpp>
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

    word digest(const Graph& g) const {
        return stir(stir(detail::vertex_bits(u), code()), edges.digest(g));
    }

    vertex_t<Graph> u{};
    Cursor edges;
};

} // namespace boost_succinct::detail

#endif
