// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_SEARCH_HPP

#include <boost_succinct/detail/bgl/maps/initialize.hpp>
#include <boost_succinct/detail/bgl/steered.hpp>
#include <boost_succinct/detail/dfs/run.hpp>

#include <boost/graph/depth_first_search.hpp>

namespace boost_succinct::detail {

template <class Graph, class Visitor>
using plain_rule =
    depth_first_rule<Graph, forward_edges<Graph>, tells_back_from_cross<Visitor, Graph>>;

template <class Policy, class Graph, class Params>
void run_depth_first_search(const Policy& policy, const Graph& g, const Params& params) {
    const auto root = detail::checked_root(g, params);
    auto holder = detail::visitor_argument<Graph, initializing<dfs_events>>(
        params, boost::default_dfs_visitor());
    const auto color = detail::argument<boost::vertex_color_t>(params);
    detail::with_dfs_engine<plain_rule<Graph, unwrapped_t<decltype(holder)>>>(
        policy, g, detail::argument<boost::vertex_index_t>(params), color,
        [&](auto& engine, auto& numbering, workspace& ws) {
            auto&& vis = detail::steer<search_family::depth_first, Graph>(holder, numbering, ws);
            detail::initialize_vertices<false>(g, vis, color);
            detail::visit_all(engine, vis, root);
        });
}

template <class Policy, class Graph, class Visitor, class ColorMap, class Terminator>
void run_depth_first_visit(const Policy& policy, const Graph& g, vertex_t<Graph> s,
                           const Visitor& given, ColorMap color, Terminator terminate) {
    detail::check_source<!is_given<ColorMap>>(g, s);
    auto holder = detail::visitor_argument<Graph, dfs_events>(boost::visitor(given),
                                                              boost::default_dfs_visitor());
    using rule = plain_rule<Graph, unwrapped_t<decltype(holder)>>;
    auto job = [&](auto& engine, auto& numbering, workspace& ws) {
        auto&& vis = detail::steer<search_family::depth_first, Graph>(holder, numbering, ws);
        vis.start_vertex(s, g);
        engine.visit(s, vis, terminate);
    };
    using kind = typename Policy::kind_type;
    if constexpr (!is_given<ColorMap> && std::is_same_v<kind, space::fast_kind> &&
                  numbers_itself<Graph>()) {
        auto call =
            detail::begin_call<algorithm::any_depth_first>(policy, g, boost::no_named_parameters());
        using engine = depth_first_engine<Graph, rule, decltype(call.numbering), as_reached,
                                          stack_form::coded>;
        const auto plan =
            detail::plan_partial_dfs<engine>(kind(), g, call.numbering.size(), 0, call.terms());
        detail::run_dfs<engine>(call, plan, g, call.numbering, as_reached(), job);
    } else {
        detail::with_dfs_engine<rule>(policy, g, absent{}, color, job);
    }
}

} // namespace boost_succinct::detail

#endif
