// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_PRIM_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_PRIM_HPP

#include <boost_succinct/detail/weighted/dijkstra.hpp>
#include <boost_succinct/detail/weighted/spanning_forest.hpp>

namespace boost_succinct::detail {

template <class Policy, class Graph, class PredecessorMap, class Params>
void prim(const Policy& policy, const Graph& g, PredecessorMap predecessor, const Params& given) {
    using weight = weight_t<Graph, Params>;
    const auto all = vertices(g);
    if (!has_argument<boost::root_vertex_t, Params> && all.first == all.second)
        return;
    vertex_t<Graph> root{};
    if constexpr (has_argument<boost::root_vertex_t, Params>)
        root = static_cast<vertex_t<Graph>>(detail::argument<boost::root_vertex_t>(given));
    else
        root = *all.first;
    const auto params = given.predecessor_map(predecessor)
                            .distance_compare(std::less<weight>())
                            .distance_combine(last_weight());

    if constexpr (wants_only_parents<Params> && is_undirected<Graph>) {
        detail::check_source_fully(g, root);
        auto rules = detail::make_distance_rules<weight>(params);
        detail::with_spanning_forest(policy, g, detail::argument<boost::vertex_index_t>(params),
                                     detail::argument_or_property<boost::edge_weight_t>(params, g),
                                     rules.compare, [&](auto& engine) {
                                         detail::orphan_all(g, predecessor);
                                         engine.grow(
                                             root, [&](const weight& w) { rules.check(w); },
                                             [&](const edge_t<Graph>& e, const weight& w) {
                                                 if (rules.compare(w, rules.inf))
                                                     put(predecessor, source(e, g), target(e, g));
                                             });
                                     });
    } else {
        detail::dijkstra_with_distances<dijkstra_form::colored, colors_start::white>(
            policy, g, std::addressof(root), std::addressof(root) + 1, params);
    }
}

} // namespace boost_succinct::detail

#endif
