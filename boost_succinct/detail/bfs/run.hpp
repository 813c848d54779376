// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_RUN_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_RUN_HPP

#include <boost_succinct/detail/bfs/plane_search.hpp>
#include <boost_succinct/detail/bfs/three_color_search.hpp>
#include <boost_succinct/detail/visitor/wrapper.hpp>
#include <boost_succinct/threads.hpp>

namespace boost_succinct::detail {

/// The three BFS engines, fastest first, and which of them can serve a call of this Kind of policy
/// with this Visitor. Only those that can are compiled. The two engines in three colours need
/// in-edges, and they read the sources twice; Rereadable says whether that is possible.
template <class Kind, class Visitor, class Graph, class Numbering, class ColorMap,
          bool Rereadable = true>
struct bfs_engines {
    using planes = plane_search<Graph, Numbering, ColorMap, tells_gray_from_black<Visitor, Graph>>;
    using ternary = three_color_search<Graph, Numbering, ColorMap, summarized_trits>;
    using minimal = three_color_search<Graph, Numbering, ColorMap, chained_colors>;

    static constexpr bool suits_three_colors = has_in_edges<Graph> && Numbering::exists &&
                                               Rereadable && !description<Visitor>::wants_frontiers;

    static constexpr bool has_planes = !is_three_color<Kind>;
    static constexpr bool has_ternary =
        suits_three_colors && (is_budget<Kind> || std::is_same_v<Kind, space::ternary_kind>);
    static constexpr bool has_minimal =
        suits_three_colors && !watches_expansions<Visitor, Graph> &&
        (is_budget<Kind> || std::is_same_v<Kind, space::minimal_kind>);

    // Where nobody sees the order, a level of an eighth of the graph is better taken at once. The
    // library's own visitors stay within the allowance.
    static std::size_t wanted_ring(std::size_t n, const memory_limits& limits) noexcept {
        if (description<Visitor>::sees_order)
            return limits.most_in_order();
        const std::size_t most = description<Visitor>::is_callers
                                     ? limits.most_in_order()
                                     : limits.allowance() / 8 / sizeof(vertex_t<Graph>);
        return (std::min)(most, n / 8);
    }

    // The library's own visitors may take a level as a range or in bulk, which a list cannot be.
    static constexpr bool may_list_levels = description<Visitor>::is_callers;
};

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
                      !(description<Visitor>::wants_frontiers || has_argument<threads_t, Params>),
                  "Three colours cannot keep a frontier apart or share it among threads: use "
                  "space::fast or space::budget.");
    static_assert(!has_argument<threads_t, Params> || !description<Visitor>::is_callers,
                  "A visitor's events come in order on one thread: use threads(k) with "
                  "succinct_breadth_first_levels instead.");
    using color_type = argument_t<boost::vertex_color_t, Params>;
    auto call = detail::begin_call<algorithm::breadth_first>(policy, g, params);
    auto& numbering = call.numbering;
    using engines =
        bfs_engines<Kind, Visitor, Graph, decltype(call.numbering), color_type, Rereadable>;
    job_bytes += detail::wrapper_bytes<search_family::breadth_first, Visitor, Graph>(numbering,
                                                                                     call.limits());
    bfs_plan plan =
        detail::plan_bfs<engines>(policy.kind(), g, numbering, start, job_bytes, call.limits());
    plan.team = detail::argument_or<threads_t>(params, thread_team());
    call.run(plan, [&](workspace& ws) {
        detail::run_bfs<engines>(plan, g, numbering,
                                 detail::argument<boost::vertex_color_t>(params), ws, job);
    });
}

} // namespace boost_succinct::detail

#endif
