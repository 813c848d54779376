// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_PREFETCH_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_PREFETCH_HPP

// Reading a vertex's out-edges costs two dependent cache misses: its record, then its edges. BGL
// has no interface to announce them, so these hints know the common layouts and ignore the rest.

#include <boost_succinct/detail/bits/intrinsics.hpp>
#include <boost_succinct/detail/graph/adaptors.hpp>

namespace boost_succinct::detail {

/// Whether a graph's out-edges are the in-edges of the graph under its adaptors.
template <class Graph>
inline constexpr bool is_flipped = false;
template <class Graph, class GraphRef>
inline constexpr bool is_flipped<boost::reverse_graph<Graph, GraphRef>> =
    !is_flipped<std::remove_cv_t<Graph>>;

/// The layout of compressed_sparse_row_graph.
template <class Graph>
using csr_rows = decltype(std::declval<const Graph&>().m_forward.m_rowstart.data());
/// The layouts of adjacency_list with vecS vertices, and with vecS edges too.
template <class Graph>
using vertex_records = decltype(std::declval<const Graph&>().m_vertices.data()->m_out_edges);
template <class Graph>
using edge_vectors = decltype(std::declval<const Graph&>().m_vertices.data()->m_out_edges.data());

template <class Graph>
inline constexpr bool knows_layout =
    is_valid<csr_rows, root_graph_t<Graph>> || is_valid<vertex_records, root_graph_t<Graph>>;

template <class Graph>
BOOST_FORCEINLINE const auto& rows_of(const Graph& g) noexcept {
    if constexpr (is_flipped<Graph>)
        return detail::root_graph(g).m_backward;
    else
        return detail::root_graph(g).m_forward;
}

template <class Graph>
BOOST_FORCEINLINE void prefetch_vertex([[maybe_unused]] const Graph& g,
                                       [[maybe_unused]] const vertex_t<Graph>& v) noexcept {
    if constexpr (is_valid<csr_rows, root_graph_t<Graph>>)
        detail::prefetch(detail::rows_of(g).m_rowstart.data() + v);
    else if constexpr (is_valid<vertex_records, root_graph_t<Graph>>)
        detail::prefetch(detail::root_graph(g).m_vertices.data() + v);
}

/// Best some time after prefetch_vertex.
template <class Graph>
BOOST_FORCEINLINE void prefetch_edges([[maybe_unused]] const Graph& g,
                                      [[maybe_unused]] const vertex_t<Graph>& v) noexcept {
    if constexpr (is_valid<csr_rows, root_graph_t<Graph>>) {
        const auto& rows = detail::rows_of(g);
        detail::prefetch(rows.m_column.data() + rows.m_rowstart[v]);
        detail::prefetch(rows.m_column.data() + rows.m_rowstart[v + 1]);
    } else if constexpr (is_valid<edge_vectors, root_graph_t<Graph>> && !is_flipped<Graph>) {
        detail::prefetch(detail::root_graph(g).m_vertices[v].m_out_edges.data());
    }
}

} // namespace boost_succinct::detail

#endif
