// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SPANNING_PRIM_HPP
#define BOOST_SUCCINCT_DETAIL_SPANNING_PRIM_HPP

#include <boost_succinct/detail/bgl/prologue.hpp>
#include <boost_succinct/detail/shortest/dijkstra.hpp>
#include <boost_succinct/detail/spanning/prim_tree.hpp>

#include <functional>
#include <memory>

namespace boost_succinct::detail {

template <class Kind, class Allocator, class Graph, class PredecessorMap, class Params>
void prim_without_keys(const space::policy<Kind, Allocator>& policy, const Graph& g,
                       const vertex_t<Graph>& root, PredecessorMap& predecessor,
                       const Params& params) {
    detail::check_source_fully(g, root);
    auto weights = detail::argument_or_property<boost::edge_weight_t>(params, g);
    auto rules = detail::make_distance_rules<weight_t<Graph, Params>>(params);
    auto call = detail::begin_call<algorithm::any_weighted>(policy, g, params);
    auto& numbering = call.numbering;
    using engine_type =
        prim_tree<Graph, decltype(call.numbering), decltype(weights), decltype(rules)>;

    const queue_plan plan = detail::plan_queue<typename engine_type::queue_type>(
        g, numbering.size(), default_bits::without_keys, 0, call.terms());
    call.run(plan, [&](workspace& ws) {
        engine_type engine(g, numbering, weights, rules, plan, ws);
        detail::orphan_all(g, predecessor);
        engine.grow(root, predecessor);
    });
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

    if constexpr (wants_only_parents<Params> && is_memory_first<Kind, Allocator>)
        if (forgoes_distances(detail::vertex_count(g), sizeof(weight), detail::terms_of(policy)))
            return detail::prim_without_keys(policy, g, root, predecessor, params);
    detail::dijkstra_with_distances<dijkstra_form::colored, colors_start::white>(
        policy, g, std::addressof(root), std::addressof(root) + 1, params);
}

} // namespace boost_succinct::detail

#endif
