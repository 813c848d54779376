// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_IN_ARCS_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_IN_ARCS_HPP

#include <boost_succinct/detail/graph/cursors.hpp>

namespace boost_succinct::detail {

/// The edges that lead to v; for an undirected graph, its out-edges.
template <class Graph>
auto arcs_into(const Graph& g, const vertex_t<Graph>& v) {
    if constexpr (is_undirected<Graph>)
        return out_edges(v, g);
    else
        return in_edges(v, g);
}

/// The far end of one of those.
template <class Graph>
vertex_t<Graph> tail_of(const Graph& g, const edge_t<Graph>& e) {
    if constexpr (is_undirected<Graph>)
        return target(e, g);
    else
        return source(e, g);
}

template <class Graph>
inline constexpr stride arc_stride =
    is_matrix<root_graph_t<Graph>>
        ? stride::forward
        : stride_of<decltype(detail::arcs_into(std::declval<const Graph&>(), {}).first)>;

template <class Graph>
BOOST_FORCEINLINE edge_t<Graph> arc_at(const Graph& g, const vertex_t<Graph>& v,
                                       std::size_t position) {
    auto it = detail::arcs_into(g, v).first;
    detail::step_forward<arc_stride<Graph>>(it, position);
    return *it;
}

} // namespace boost_succinct::detail

#endif
