// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_ALL_HPP
#define BOOST_SUCCINCT_ALL_HPP

// Everything except io/, mpi/ and the headers for Boost.Serialization.

#include <boost_succinct/astar_search.hpp>
#include <boost_succinct/biconnected_components.hpp>
#include <boost_succinct/bipartite.hpp>
#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/container/budgeted_queue.hpp>
#include <boost_succinct/container/choice_dictionary.hpp>
#include <boost_succinct/container/elias_fano.hpp>
#include <boost_succinct/container/fibonacci_queue.hpp>
#include <boost_succinct/container/radix_array.hpp>
#include <boost_succinct/container/ragged_dictionary.hpp>
#include <boost_succinct/container/ternary_array.hpp>
#include <boost_succinct/cycle_error.hpp>
#include <boost_succinct/dag_shortest_paths.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/diameter.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost_succinct/distance_table.hpp>
#include <boost_succinct/exception.hpp>
#include <boost_succinct/find_cycle.hpp>
#include <boost_succinct/find_path.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/cross_linked_view.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/graph/undirected_view.hpp>
#include <boost_succinct/graph_hints.hpp>
#include <boost_succinct/kruskal_min_spanning_tree.hpp>
#include <boost_succinct/memory_meter.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/path_edges.hpp>
#include <boost_succinct/path_finder.hpp>
#include <boost_succinct/prim_minimum_spanning_tree.hpp>
#include <boost_succinct/property_map/dynamic_bitset_map.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>
#include <boost_succinct/reachable.hpp>
#include <boost_succinct/reverse_depth_first_search.hpp>
#include <boost_succinct/search_ranges.hpp>
#include <boost_succinct/shortest_path_tree.hpp>
#include <boost_succinct/space.hpp>
#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/tags.hpp>
#include <boost_succinct/threads.hpp>
#include <boost_succinct/topological_sort.hpp>
#include <boost_succinct/undirected_dfs.hpp>
#include <boost_succinct/version.hpp>
#include <boost_succinct/visitor.hpp>
#include <boost_succinct/working_memory.hpp>

// Boost.Interprocess needs exceptions.
#ifndef BOOST_NO_EXCEPTIONS
#include <boost_succinct/graph/graph_builder.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#endif

// It comes last, because the header of BGL's class that it includes fails in a program that has a
// global named `edges` or `target`, unless some graph has declared those functions before it.
#include <boost_succinct/adjacency_list.hpp>

#endif
