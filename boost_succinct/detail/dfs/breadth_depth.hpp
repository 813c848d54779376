// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_BREADTH_DEPTH_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_BREADTH_DEPTH_HPP

#include <boost_succinct/detail/dfs/claiming_rule.hpp>
#include <boost_succinct/detail/dfs/search.hpp>
#include <boost_succinct/detail/dfs/sibling_rule.hpp>
#include <boost_succinct/working_memory.hpp>

namespace boost_succinct::detail {

template <class Visitor, class Graph>
using examine_vertex_call = decltype(std::declval<Visitor&>().examine_vertex(
    std::declval<vertex_t<Graph>&>(), std::declval<const Graph&>()));

/// dfs_visitor has no examine_vertex to pass the event to its list, which is a protected member.
template <class List>
struct event_list_access : boost::dfs_visitor<List> {
    static List& of(boost::dfs_visitor<List>& vis) noexcept {
        return vis.*&event_list_access::m_vis;
    }
};

template <class List>
List& event_list(boost::dfs_visitor<List>& vis) noexcept {
    return event_list_access<List>::of(vis);
}

template <class Visitor>
using event_list_call = decltype(detail::event_list(std::declval<Visitor&>()));

/// Adds examine_vertex, and copies the engine's colours to the caller's map, which may be absent.
template <class Visitor, class Graph, class ColorMap>
struct expansion_visitor : forwarding_visitor<Visitor, Graph> {
    void discover_vertex(vertex_t<Graph> u, const Graph& g) {
        detail::paint<shade::gray>(color, u);
        this->vis.discover_vertex(u, g);
        if constexpr (is_valid<examine_vertex_call, Visitor, Graph>)
            this->vis.examine_vertex(u, g);
        else if constexpr (is_valid<event_list_call, Visitor>)
            boost::invoke_visitors(detail::event_list(this->vis), u, g, boost::on_examine_vertex());
    }
    void finish_vertex(vertex_t<Graph> u, const Graph& g) {
        detail::paint<shade::black>(color, u);
        this->vis.finish_vertex(u, g);
    }

    ColorMap color;
};

template <bool Claims, bool WholeGraph, class Policy, class Graph, class Params>
void run_breadth_depth(const Policy& policy, const Graph& g, const Params& params) {
    const auto root = detail::shown_root(g, params);
    auto vis = detail::argument_or<boost::graph_visitor_t>(params, boost::default_dfs_visitor());
    const auto color = detail::argument<boost::vertex_color_t>(params);
    constexpr bool tells = tells_back_from_cross<decltype(vis), Graph>;
    using claiming = std::conditional_t<is_labelled<typename Policy::kind_type>,
                                        sibling_rule<Graph, tells>, claiming_rule<Graph, tells>>;
    using rule =
        std::conditional_t<Claims, claiming, depth_first_rule<Graph, mirrored_edges<Graph>, tells>>;
    detail::with_dfs_engine<rule>(
        policy, g, detail::argument<boost::vertex_index_t>(params), absent{},
        [&](auto& engine, auto& /*numbering*/, workspace&) {
            detail::initialize_vertices<false>(g, vis, color);
            expansion_visitor<decltype(vis), Graph, argument_t<boost::vertex_color_t, Params>>
                adapted{{vis}, color};
            if constexpr (WholeGraph) {
                detail::visit_all(engine, adapted, root);
            } else {
                vis.start_vertex(*root, g);
                engine.visit(*root, adapted);
            }
        });
}

/// Horowitz and Sahni's order has two coded stacks, so on a dense graph a budget can have room for
/// labels but not for those. Labels then read fewer edges than the restorations would.
template <bool Claims, bool WholeGraph, class Kind, class Allocator, class Graph, class Params>
void breadth_depth(const space::policy<Kind, Allocator>& policy, const Graph& g,
                   const Params& params) {
    const auto run = [&](const auto& chosen) {
        detail::run_breadth_depth<Claims, WholeGraph>(chosen, g, params);
    };
    if constexpr (Claims && is_budget<Kind> && lists_vertices<Graph> && !is_filtered<Graph>) {
        constexpr double least_for_labels = 12; // below that the degrees need not be read
        const auto labelled = policy_access::with_kind(policy, space::loglog_kind());
        const double bits = policy.kind().bits_per_vertex;
        const std::size_t n = detail::vertex_count(g);
        // Where positions are at their worst, the two stacks take three bits for each binary digit
        // of the mean degree.
        if (bits >= least_for_labels && n != 0 &&
            3 * bit_width(detail::survey_degrees(g, 0).arcs / n) > bits &&
            working_memory(labelled, run) <= policy_workspace(policy).cap(n))
            return run(labelled);
    }
    run(policy);
}

} // namespace boost_succinct::detail

#endif
