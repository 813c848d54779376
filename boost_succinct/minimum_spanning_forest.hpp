// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_MINIMUM_SPANNING_FOREST_HPP
#define BOOST_SUCCINCT_MINIMUM_SPANNING_FOREST_HPP

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/spanning/spanning_forest.hpp>
#include <boost_succinct/space.hpp>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(succinct_minimum_spanning_forest, "output_iterator[, params])")

/// Writes the edges of a minimum spanning forest, tree by tree, and returns the end of the output.
/// Weights may be negative; a NaN throws boost::bad_graph. Named parameters: weight_map,
/// distance_compare, vertex_index_map.
template <class K, class A, class Graph, class OutputIterator,
          class Params = boost::no_named_parameters>
OutputIterator succinct_minimum_spanning_forest(const space::policy<K, A>& policy, const Graph& g,
                                                OutputIterator out,
                                                const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::weighted | detail::needs::undirected, Graph,
                                  Params>()) {
        detail::takes_only<boost::edge_weight_t, boost::distance_compare_t>(params);

        detail::run_minimum_spanning_forest(policy, g, out, params);
    }
    return out;
}

BOOST_SUCCINCT_DEFAULT_POLICY(succinct_minimum_spanning_forest)

} // namespace boost_succinct

#endif
