// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_SELECT_ENGINE_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_SELECT_ENGINE_HPP

#include <boost_succinct/detail/bfs/plane_search.hpp>
#include <boost_succinct/detail/bgl/check_policy.hpp>
#include <boost_succinct/detail/bgl/parameters.hpp>
#include <boost_succinct/detail/three_color/chained_colors.hpp>
#include <boost_succinct/detail/three_color/three_color_search.hpp>
#include <boost_succinct/space.hpp>
#include <boost_succinct/threads.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_succinct::detail {

/// The BFS engines that could serve one call, in order of speed.
template <class Visitor, class Graph, class Numbering, class ColorMap, bool Rereadable>
struct bfs_engines {
    using planes = plane_search<Graph, Numbering, ColorMap, tells_gray_from_black<Visitor, Graph>>;
    using ternary = three_color_search<Graph, Numbering, ColorMap, summarized_trits>;
    using minimal = three_color_search<Graph, Numbering, ColorMap, chained_colors>;

    template <class Engine>
    static constexpr Engine* tag = nullptr;

    static constexpr bool has_ternary = has_in_edges<Graph> && Numbering::exists && Rereadable &&
                                        !steering_of<Visitor>::wants_frontiers;
    static constexpr bool has_minimal = has_ternary && !watches_expansions<Visitor, Graph>;

    /// Calls job(engine) with the engine that the policy names, or the fastest within its budget.
    template <class Kind, class Job>
    static void select([[maybe_unused]] Kind kind, const Graph& g, Numbering& numbering,
                       ColorMap color, colors_start start, std::size_t job_bytes, workspace& ws,
                       Job job) {
        [[maybe_unused]] const auto run = [&](auto* type, const bfs_settings& settings) {
            using engine_type = std::remove_pointer_t<decltype(type)>;
            if (ws.answers_query(detail::vertex_count_or_unlimited(g), [&] {
                    return engine_type::worst_bytes(numbering, settings, ws) + job_bytes;
                }))
                return;
            engine_type engine(g, numbering, color, settings, ws);
            job(engine);
        };

        if constexpr (std::is_same_v<Kind, space::ternary_kind>) {
            if constexpr (has_ternary)
                run(tag<ternary>, {start, ws.side_spare()});
        } else if constexpr (std::is_same_v<Kind, space::minimal_kind>) {
            if constexpr (has_minimal)
                run(tag<minimal>, {start, ws.side_spare(), kind.t});
        } else if constexpr (!is_budget<Kind>) {
            // A table has a descriptor for every vertex, and BGL's queue only for those that wait.
            const bool lists_levels = !ws.is_frugal() && !std::is_base_of_v<steering, Visitor> &&
                                      numbering.table_bytes() != 0;
            run(tag<planes>, {start, ws.side_spare(), 1, lists_levels});
        } else {
            const std::size_t cap = ws.cap(numbering.size());
            std::size_t least = planes::least_bytes(numbering) + job_bytes;
            if (least <= cap)
                return run(tag<planes>, {start, cap - least});
            [[maybe_unused]] const auto fits = [&](std::size_t bytes) {
                return (least = (std::min)(least, bytes + job_bytes)) <= cap;
            };
            if constexpr (has_ternary)
                if (fits(ternary::worst_bytes(numbering, {start}, ws)))
                    return run(tag<ternary>, {start, cap - least});
            if constexpr (has_minimal)
                if (fits(minimal::worst_bytes(numbering, {start}, ws)))
                    return run(tag<minimal>, {start, cap - least});
            ws.require(least, numbering.size());
        }
    }
};

/// Builds the BFS engine that suits the policy, the Visitor and the colour and index maps among
/// `params`, and calls job(engine, numbering, workspace). The job may allocate `job_bytes`.
/// Rereadable says whether the sources can be read twice.
template <class Visitor, bool Rereadable = true, class Kind, class Allocator, class Graph,
          class Params, class Job>
void with_bfs_engine(const space::policy<Kind, Allocator>& policy, const Graph& g,
                     const Params& params, colors_start start, std::size_t job_bytes, Job job) {
    detail::check_policy<search_family::breadth_first, Kind, Graph>();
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
    policy_workspace ws(policy);
    // Beside a colour map BGL ignores the index. A policy that cannot do without it uses it anyway.
    constexpr bool indexed = !is_given<color_type> || is_three_color<Kind> ||
                             (is_budget<Kind> && has_argument<boost::vertex_index_t, Params>);
    auto numbering =
        detail::make_numbering_if<indexed>(g, detail::argument<boost::vertex_index_t>(params), ws);
    bfs_engines<Visitor, Graph, decltype(numbering), color_type, Rereadable>::select(
        policy.kind(), g, numbering, detail::argument<boost::vertex_color_t>(params), start,
        job_bytes, ws, [&](auto& engine) {
            engine.use_threads(detail::argument_or<threads_t>(params, thread_team()));
            job(engine, numbering, ws);
        });
}

} // namespace boost_succinct::detail

#endif
