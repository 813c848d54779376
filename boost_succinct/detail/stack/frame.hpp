// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_FRAME_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_FRAME_HPP

#include <boost_succinct/detail/graph/cursors.hpp>

namespace boost_succinct::detail {

/// A vertex on the search path. Below the top, its cursor stands on the tree edge to the next
/// frame, so the first vertex and the code() of each frame determine a whole run of frames.
template <class Graph, class Cursor>
struct search_frame {
    search_frame() = default;
    search_frame(const Graph& g, const vertex_t<Graph>& v) : u(v), edges(out_edges(v, g)) {}

    word code() const noexcept { return edges.position(); }
    void decode(word code) { edges.move_to(static_cast<std::size_t>(code)); }

    vertex_t<Graph> u{};
    Cursor edges;
};

} // namespace boost_succinct::detail

#endif
