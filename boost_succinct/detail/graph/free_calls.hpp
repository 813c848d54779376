// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_FREE_CALLS_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_FREE_CALLS_HPP

// BGL's free functions under other names, for scopes where a member hides them or where lookup
// would miss namespace boost.

#include <boost_succinct/detail/bgl/traits.hpp>

namespace boost_succinct::detail {

template <class Graph>
auto count_vertices(const Graph& g) {
    return num_vertices(g);
}
template <class Graph>
auto all_vertices(const Graph& g) {
    return vertices(g);
}
template <class Graph>
auto count_edges(const Graph& g) {
    return num_edges(g);
}

template <class Graph>
auto all_edges(const Graph& g) {
    return edges(g);
}

template <class Graph, class Size>
vertex_t<Graph> nth_vertex(const Graph& g, Size i) {
    return vertex(i, g);
}
template <class Graph>
auto arcs_of(const Graph& g, const vertex_t<Graph>& v) {
    return out_edges(v, g);
}
template <class Graph>
auto count_arcs(const Graph& g, const vertex_t<Graph>& v) {
    return out_degree(v, g);
}
template <class Graph>
vertex_t<Graph> endpoint(const Graph& g, const edge_t<Graph>& e, bool head) {
    return head ? target(e, g) : source(e, g);
}
template <class Graph, class Tag>
auto property_of(const Graph& g, Tag tag) {
    return get(tag, g);
}

} // namespace boost_succinct::detail

#endif
