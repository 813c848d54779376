// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_KRUSKAL_MIN_SPANNING_TREE_HPP
#define BOOST_SUCCINCT_KRUSKAL_MIN_SPANNING_TREE_HPP

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/spanning/kruskal.hpp>
#include <boost_succinct/space.hpp>

#include <boost/graph/kruskal_min_spanning_tree.hpp>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(succinct_kruskal_minimum_spanning_tree, "output_iterator[, params])")

/// Twin of BGL's kruskal_minimum_spanning_tree: the edges as edges(g) lists them, lightest first;
/// ties break as in BGL up to 16,384 edges. It takes 12 bits per vertex on BGL's and this library's
/// classes if their lists show each edge from both ends, and otherwise a few words. A NaN throws
/// boost::bad_graph. Named parameters: weight_map, vertex_index_map, rank_map, predecessor_map.
template <class K, class A, class Graph, class OutputIterator,
          class Params = boost::no_named_parameters>
void succinct_kruskal_minimum_spanning_tree(const space::policy<K, A>& policy, const Graph& g,
                                            OutputIterator out, const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::vertex_list | detail::needs::index |
                                      detail::needs::weights,
                                  Graph, Params>())
        detail::kruskal(policy, g, out, params);
}

BOOST_SUCCINCT_DEFAULT_POLICY(succinct_kruskal_minimum_spanning_tree)

} // namespace boost_succinct

#endif
