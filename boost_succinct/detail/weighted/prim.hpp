// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_PRIM_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_PRIM_HPP

#include <boost_succinct/detail/weighted/dijkstra.hpp>
#include <boost_succinct/detail/weighted/prim_tree.hpp>
#include <boost_succinct/detail/weighted/queue_size.hpp>

#include <functional>
#include <memory>

namespace boost_succinct::detail {

template <class Kind, class Allocator, class Graph, class PredecessorMap, class Params>
void prim_without_keys(const space::policy<Kind, Allocator>& policy, const Graph& g,
                       const vertex_t<Graph>& root, PredecessorMap& predecessor,
                       const Params& params) {
    detail::check_policy<search_family::weighted, Kind, Graph>();
    detail::check_source_fully(g, root);
    auto weights = detail::argument_or_property<boost::edge_weight_t>(params, g);
    auto rules = detail::make_distance_rules<weight_t<Graph, Params>>(params);
    policy_workspace ws(policy);
    auto numbering = detail::make_numbering(g, detail::argument<boost::vertex_index_t>(params), ws);
    using engine_type = prim_tree<Graph, decltype(numbering), decltype(weights), decltype(rules)>;

    const std::size_t least = engine_type::queue_type::least_bytes(numbering.size());
    const std::size_t spare =
        detail::spare_bytes<Kind>(ws, least, numbering.size(), spanning_tree_bits);
    if (ws.answers_query(numbering.size(), [&] { return least + spare; }))
        return;
    engine_type engine(g, numbering, weights, rules, spare, ws);
    detail::orphan_all(g, predecessor);
    engine.grow(root, predecessor);
}

template <class Kind, class Allocator, class Graph, class PredecessorMap, class Params>
void prim(const space::policy<Kind, Allocator>& policy, const Graph& g, PredecessorMap predecessor,
          const Params& given) {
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

    if constexpr (wants_only_parents<Params> && is_frugal<Kind, Allocator>)
        if (detail::forgoes_distances<weight>(policy, g))
            return detail::prim_without_keys(policy, g, root, predecessor, params);
    detail::dijkstra_with_distances<dijkstra_form::colored, colors_start::white>(
        policy, g, std::addressof(root), std::addressof(root) + 1, params);
}

} // namespace boost_succinct::detail

#endif
