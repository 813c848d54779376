// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_MISUSE_HEADERS_HPP
#define BOOST_SUCCINCT_TEST_MISUSE_HEADERS_HPP

#include <boost_succinct/adjacency_list.hpp>
#include <boost_succinct/biconnected_components.hpp>
#include <boost_succinct/bipartite.hpp>
#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/diameter.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/distance_table.hpp>
#include <boost_succinct/find_path.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/graph_builder.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/graph/undirected_view.hpp>
#include <boost_succinct/io/graph_writer.hpp>
#include <boost_succinct/io/write_webgraph.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/path_finder.hpp>
#include <boost_succinct/search_ranges.hpp>
#include <boost_succinct/shortest_path_tree.hpp>
#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/undirected_dfs.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iterator>
#include <vector>

#endif
