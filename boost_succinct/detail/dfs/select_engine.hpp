// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_SELECT_ENGINE_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_SELECT_ENGINE_HPP

#include <boost_succinct/detail/bgl/check_policy.hpp>
#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/bgl/parameters.hpp>
#include <boost_succinct/detail/bgl/root.hpp>
#include <boost_succinct/detail/dfs/engine.hpp>
#include <boost_succinct/space.hpp>

namespace boost_succinct::detail {

/// What a job allocates beside its engine, given the numbering.
struct no_bytes {
    template <class Numbering>
    constexpr std::size_t operator()(const Numbering&, const workspace&) const noexcept {
        return 0;
    }
};

/// Builds the depth-first engine for a Rule and calls job(engine, numbering, workspace).
/// `index` and `color` may be absent. A job that reads the numbering sets Numbered.
template <class Rule, bool Numbered = false, class Kind, class Allocator, class Graph,
          class IndexMap, class ColorMap, class Job, class JobBytes = no_bytes>
void with_dfs_engine(const space::policy<Kind, Allocator>& policy, const Graph& g, IndexMap index,
                     ColorMap color, Job job, JobBytes job_bytes = {}) {
    detail::check_policy<search_family::depth_first, Kind, Graph>();
    policy_workspace ws(policy);
    constexpr stack_form form = is_labelled<Kind> ? stack_form::labelled
                                : is_budget<Kind> ? stack_form::capped
                                                  : stack_form::coded;
    constexpr bool needs_numbering = Numbered || !is_given<ColorMap> || form != stack_form::coded;
    auto numbering = detail::make_numbering_if<needs_numbering>(g, index, ws);
    using engine_type = depth_first_engine<Graph, Rule, decltype(numbering), ColorMap, form>;

    dfs_settings settings;
    if constexpr (is_labelled<Kind>)
        settings.labels = label_scheme(policy.kind());
    if constexpr (is_budget<Kind>)
        settings.spare_bytes =
            ws.require(engine_type::least_bytes(numbering.size()) + job_bytes(numbering, ws),
                       numbering.size());
    if (ws.answers_query(detail::vertex_count_or_unlimited(g), [&] {
            return engine_type::worst_bytes(g, numbering.size(), settings, ws) +
                   job_bytes(numbering, ws);
        }))
        return;
    engine_type engine(g, numbering, color, settings, ws);
    job(engine, numbering, ws);
}

/// Visits from `root`, which is absent or an optional, and then from every vertex that is still
/// white.
template <class Engine, class Visitor, class Root = absent>
void visit_all(Engine& engine, Visitor& vis, [[maybe_unused]] const Root& root = {}) {
    const auto start = [&](typename Engine::vertex_type v) {
        vis.start_vertex(v, engine.graph());
        engine.visit(v, vis);
    };
    detail::prefetch_graph(engine.graph());
    if constexpr (is_given<Root>)
        if (root)
            start(*root);
    for (auto [v, end] = vertices(engine.graph()); v != end && !detail::stopped(vis); ++v)
        if (engine.colors().is_white(*v))
            start(*v);
}

} // namespace boost_succinct::detail

#endif
