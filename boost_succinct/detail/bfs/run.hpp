// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_RUN_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_RUN_HPP

#include <boost_succinct/detail/bfs/plan.hpp>
#include <boost_succinct/detail/bgl/parameters.hpp>
#include <boost_succinct/detail/bgl/prologue.hpp>
#include <boost_succinct/detail/bgl/steered.hpp>
#include <boost_succinct/threads.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// Builds the plan's engine and calls job(engine, numbering, workspace).
template <class Engines, class Graph, class Numbering, class ColorMap, class Job>
void run_bfs(const bfs_plan& plan, const Graph& g, Numbering& numbering,
             [[maybe_unused]] ColorMap color, workspace& ws, Job&& job) {
    if constexpr (Engines::has_planes)
        if (plan.engine == bfs_engine::planes) {
            typename Engines::planes engine(g, numbering, color, plan, ws);
            job(engine, numbering, ws);
        }
    if constexpr (Engines::has_ternary)
        if (plan.engine == bfs_engine::ternary) {
            typename Engines::ternary engine(g, numbering, color, plan, ws);
            job(engine, numbering, ws);
        }
    if constexpr (Engines::has_minimal)
        if (plan.engine == bfs_engine::minimal) {
            typename Engines::minimal engine(g, numbering, color, plan, ws);
            job(engine, numbering, ws);
        }
}

/// Plans and runs a BFS that suits the policy, the Visitor and the colour and index maps among
/// `params`, and calls job(engine, numbering, workspace). The job may allocate `job_bytes`.
/// Rereadable says whether the sources can be read twice.
template <class Visitor, bool Rereadable = true, class Kind, class Allocator, class Graph,
          class Params, class Job>
void with_bfs_engine(const space::policy<Kind, Allocator>& policy, const Graph& g,
                     const Params& params, colors_start start, std::size_t job_bytes, Job job) {
    static_assert(
        !is_three_color<Kind> || Rereadable,
        "space::ternary and space::minimal read the sources twice: pass forward iterators.");
    static_assert(!std::is_same_v<Kind, space::minimal_kind> || !watches_expansions<Visitor, Graph>,
                  "space::minimal may expand a vertex twice, so it fires only initialize_vertex, "
                  "discover_vertex, tree_edge and finish_vertex: derive a visitor of just those "
                  "from boost::default_bfs_visitor, or use space::ternary.");
    static_assert(!is_three_color<Kind> ||
                      !(steering_of<Visitor>::wants_frontiers || has_argument<threads_t, Params>),
                  "Three colours cannot keep a frontier apart or share it among threads: use "
                  "space::fast or space::budget.");
    static_assert(!has_argument<threads_t, Params> || std::is_base_of_v<steering, Visitor>,
                  "A visitor's events come in order on one thread: use threads(k) with "
                  "succinct_breadth_first_levels instead.");
    using color_type = argument_t<boost::vertex_color_t, Params>;
    auto call = detail::begin_call<algorithm::breadth_first>(policy, g, params);
    auto& numbering = call.numbering;
    using engines =
        bfs_engines<Kind, Visitor, Graph, decltype(call.numbering), color_type, Rereadable>;
    job_bytes += detail::steering_bytes<search_family::breadth_first, Visitor, Graph>(numbering,
                                                                                      call.terms());
    bfs_plan plan =
        detail::plan_bfs<engines>(policy.kind(), g, numbering, start, job_bytes, call.terms());
    plan.team = detail::argument_or<threads_t>(params, thread_team());
    call.run(plan, [&](workspace& ws) {
        detail::run_bfs<engines>(plan, g, numbering,
                                 detail::argument<boost::vertex_color_t>(params), ws, job);
    });
}

} // namespace boost_succinct::detail

#endif
