// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_PLAN_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_PLAN_HPP

#include <boost_succinct/detail/bfs/plane_plan.hpp>
#include <boost_succinct/detail/bfs/three_color_search.hpp>
#include <boost_succinct/detail/bgl/check_policy.hpp>
#include <boost_succinct/detail/three_color/chained_colors.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>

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
                                               Rereadable && !steering_of<Visitor>::wants_frontiers;

    static constexpr bool has_planes = !is_three_color<Kind>;
    static constexpr bool has_ternary =
        suits_three_colors && (is_budget<Kind> || std::is_same_v<Kind, space::ternary_kind>);
    static constexpr bool has_minimal =
        suits_three_colors && !watches_expansions<Visitor, Graph> &&
        (is_budget<Kind> || std::is_same_v<Kind, space::minimal_kind>);

    // The library's own visitors may take a level as a range or in bulk, which a list cannot be.
    static constexpr bool may_list_levels = !std::is_base_of_v<steering, Visitor>;
};

/// The plan for an engine in three colours. A _visit call lists its first vertices before it builds
/// the store (see lazy_store), and may use up to `spare` bytes for that list.
template <class Engine, class Numbering>
bfs_plan plan_three_colors(bfs_engine engine, unsigned stride, const Numbering& numbering,
                           colors_start start, std::size_t spare, const memory_terms& terms) {
    constexpr std::size_t entry_bytes = sizeof(typename Numbering::vertex_type);
    const std::size_t n = numbering.size();
    // The ternary store has 1/64 bit per vertex to spare; the minimal one O(log^2 n / t) bits.
    const std::size_t ring_bytes = engine == bfs_engine::minimal
                                       ? 4096 / stride
                                       : (std::max)(bytes_at(n, 1, 64), std::size_t{128});

    bfs_plan plan;
    plan.engine = engine;
    plan.start = start;
    plan.stride = stride;
    // A _visit call grows the ring by doubling, beside a list as long.
    plan.ring = terms.capacity(ring_bytes / entry_bytes / (start == colors_start::white ? 1 : 4));
    if (start == colors_start::as_given) {
        // Notes of a quarter of a bit for each vertex of the graph pay for clearing the store.
        std::size_t count = bytes_at(n, 1, 4) / entry_bytes;
        while (count != 0 && Engine::store_type::packed_bytes(2 * count, n) > spare)
            count /= 2;
        plan.patience = terms.capacity((std::max)({count, plan.ring, std::size_t{1}}));
    }
    if (terms.is_capped() || terms.wants_bytes())
        plan.bytes = Engine::bytes_for(numbering, plan) + ring_bytes + least_ring * entry_bytes;
    return plan;
}

/// The engine that the policy names, or the fastest within its budget, for a call that takes
/// `job_bytes` beside it.
template <class Engines, class Kind, class Graph, class Numbering>
bfs_plan plan_bfs([[maybe_unused]] Kind kind, const Graph& g, const Numbering& numbering,
                  colors_start start, std::size_t job_bytes, const memory_terms& terms) {
    using planes = typename Engines::planes;
    unsigned stride = 1;
    if constexpr (std::is_same_v<Kind, space::minimal_kind>)
        stride = kind.t;
    const auto plan_for = [&]([[maybe_unused]] bfs_engine engine,
                              [[maybe_unused]] std::size_t spare) {
        if constexpr (Engines::has_ternary)
            if (engine == bfs_engine::ternary)
                return detail::plan_three_colors<typename Engines::ternary>(
                    engine, stride, numbering, start, spare, terms);
        if constexpr (Engines::has_minimal)
            if (engine == bfs_engine::minimal)
                return detail::plan_three_colors<typename Engines::minimal>(
                    engine, stride, numbering, start, spare, terms);
        return detail::plan_planes<planes>(numbering, start, spare, terms);
    };

    bfs_engine engine = Engines::has_planes    ? bfs_engine::planes
                        : Engines::has_ternary ? bfs_engine::ternary
                                               : bfs_engine::minimal;
    std::size_t spare = memory_terms::unlimited;
    if constexpr (is_budget<Kind>) {
        std::size_t least = detail::least_plane_bytes<planes>(numbering) + job_bytes;
        for (const bfs_engine slower : {bfs_engine::ternary, bfs_engine::minimal})
            if (least > terms.cap(numbering.size()) &&
                (slower != bfs_engine::minimal || numbering.size() <= most_minimal_vertices))
                least = (std::min)(least, plan_for(engine = slower, 0).bytes + job_bytes);
        spare = terms.require(least, numbering.size());
    }

    bfs_plan plan = plan_for(engine, spare);
    plan.vertices = detail::vertex_count_or_unlimited(g);
    plan.bytes += job_bytes;
    // A table has a descriptor for every vertex, and BGL's queue only for those that wait.
    if (Engines::has_planes && Engines::may_list_levels && !terms.is_memory_first() &&
        numbering.table_bytes() != 0) {
        constexpr std::size_t empty_list = 2048;
        plan.lists_levels = true;
        plan.bytes += numbering.table_bytes() / 2 + empty_list;
    }
    return plan;
}

} // namespace boost_succinct::detail

#endif
