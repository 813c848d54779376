// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_HINTS_HPP
#define BOOST_SUCCINCT_GRAPH_HINTS_HPP

#include <boost_succinct/detail/bits/config.hpp>

namespace boost_succinct {

/// What a graph type may declare beyond BGL's concepts, so that searches can take short cuts on it.
/// BGL's classes and this library's need no declaration. A specialization has any of these members:
///
///     // vertices(g) lists one vertex for every index below num_vertices(g).
///     static constexpr bool every_index_is_a_vertex = true;
///     // out_edges(v, g) takes constant time.
///     static constexpr bool out_edges_is_cheap = true;
///     // No edge appears, disappears or moves during a search.
///     static constexpr bool is_read_only = true;
///     // The search will soon ask for v's edges; and, a little later, it is about to read them.
///     static void prefetch_vertex(const Graph& g, vertex_descriptor v);
///     static void prefetch_out_edges(const Graph& g, vertex_descriptor v);
///     // The same for its in-edges. Without the first, prefetch_vertex serves for both.
///     static void prefetch_vertex_inward(const Graph& g, vertex_descriptor v);
///     static void prefetch_in_edges(const Graph& g, vertex_descriptor v);
///     // Cross pointers: where v's k-th out-edge is among the in-edges of its target.
///     // In an undirected graph it must be at the same place among the out-edges.
///     static std::size_t cross_position(const Graph& g, vertex_descriptor v, std::size_t k);
template <class Graph, class Enable = void>
struct graph_hints {};

} // namespace boost_succinct

#endif
