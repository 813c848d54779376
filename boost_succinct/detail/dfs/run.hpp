// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_RUN_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_RUN_HPP

#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/bgl/parameters.hpp>
#include <boost_succinct/detail/bgl/prologue.hpp>
#include <boost_succinct/detail/bgl/root.hpp>
#include <boost_succinct/detail/dfs/plan.hpp>

namespace boost_succinct::detail {

/// What a job allocates beside its engine, given the numbering.
struct no_bytes {
    template <class Numbering>
    constexpr std::size_t operator()(const Numbering&, const memory_terms&) const noexcept {
        return 0;
    }
};

/// Builds the Engine from its plan and calls job(engine, numbering, workspace).
template <class Engine, class Graph, class Numbering, class ColorMap, class Job>
void run_dfs(call& c, const typename Engine::plan_type& plan, const Graph& g, Numbering& numbering,
             ColorMap color, Job& job) {
    c.run(plan, [&](workspace& ws) {
        Engine engine(g, numbering, color, plan, ws);
        job(engine, numbering, ws);
    });
}

/// Plans and runs a depth-first search by this Rule, with a job as above.
/// `index` and `color` may be absent. A job that reads the numbering even beside colours passes
/// any_depth_first.
template <class Rule, algorithm Call = algorithm::depth_first, class Kind, class Allocator,
          class Graph, class IndexMap, class ColorMap, class Job, class JobBytes = no_bytes>
void with_dfs_engine(const space::policy<Kind, Allocator>& policy, const Graph& g, IndexMap index,
                     ColorMap color, Job job, JobBytes job_bytes = {}) {
    constexpr stack_form form = stack_form_for<Kind>;
    auto call =
        detail::begin_call<Call>(policy, g, boost::vertex_index_map(index).color_map(color));
    auto& numbering = call.numbering;
    using engine = depth_first_engine<Graph, Rule, decltype(call.numbering), ColorMap, form>;
    const auto plan = detail::plan_dfs<engine>(policy.kind(), g, numbering.size(),
                                               job_bytes(numbering, call.terms()), call.terms());
    detail::run_dfs<engine>(call, plan, g, numbering, color, job);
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
