// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_SHORTEST_PATH_TREE_HPP
#define BOOST_SUCCINCT_SHORTEST_PATH_TREE_HPP

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/shortest/streamed_tree.hpp>
#include <boost_succinct/space.hpp>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(succinct_shortest_path_tree, "s, sink[, params])")

/// Calls sink(v, parent, distance) for each vertex at a finite distance from s, nearest first; s is
/// its own parent. The sink may return false to stop. Distances have the common type of the
/// weights, distance_zero and distance_inf. Throws boost::negative_edge, boost::bad_graph for a
/// NaN, and std::overflow_error for a distance beyond its type. Named parameters: weight_map,
/// vertex_index_map, distance_compare, distance_combine, distance_inf, distance_zero.
template <class K, class A, class Graph, class Sink, class Params = boost::no_named_parameters>
void succinct_shortest_path_tree(const space::policy<K, A>& policy, const Graph& g,
                                 detail::source_t<Graph> s, Sink&& sink,
                                 const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::weighted | detail::needs::in_edges, Graph,
                                  Params>()) {
        detail::takes_only_lengths(params);
        detail::check_visible_source(g, s);
        using length = detail::length_t<Graph, Params>;

        detail::run_shortest_path_tree<length>(policy, g, s, sink,
                                               detail::with_infinity<length>(params), [] {});
    }
}

BOOST_SUCCINCT_DEFAULT_POLICY_FROM_SOURCE(succinct_shortest_path_tree)

} // namespace boost_succinct

#endif
