// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_PLANE_PLAN_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_PLANE_PLAN_HPP

#include <boost_succinct/detail/bfs/plane_search.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_succinct::detail {

/// A shorter ring could not look far enough ahead to prefetch.
inline constexpr std::size_t least_ring = 64;

/// The bytes for the ring, the FIFO queue in which narrow levels wait. A sixteenth of a bit per
/// vertex holds the levels of grids and road networks, and adds little to the two bit planes.
constexpr std::size_t plane_ring_bytes(std::size_t n) noexcept {
    return bytes_at(n, 1, 16);
}

template <class Planes, class Numbering>
std::size_t least_plane_bytes(const Numbering& numbering) {
    return Planes::bytes_for(numbering) +
           least_ring * vertex_ring<typename Numbering::vertex_type>::peak_entry_bytes;
}

/// The default engine, with up to `spare` bytes for a longer ring than the least.
template <class Planes, class Numbering>
bfs_plan plan_planes(const Numbering& numbering, colors_start start, std::size_t spare,
                     const memory_terms& terms) {
    using vertex_type = typename Numbering::vertex_type;
    constexpr std::size_t entry_bytes = vertex_ring<vertex_type>::peak_entry_bytes;
    // Less than a page would save nothing. Two hold the levels of a city's roads, and are taken
    // where they add no more than a quarter of a bit per vertex.
    const std::size_t n = numbering.size();
    const bool is_roomy = !terms.is_memory_first() && bytes_at(n, 1, 4) >= 8192;
    const std::size_t least_bytes = is_roomy ? 8192 : 4096;
    std::size_t entries = (std::max)(plane_ring_bytes(n), least_bytes) / sizeof(vertex_type);
    // A _visit call may build the table, in O(n) time, only after as much other work.
    if (start == colors_start::as_given && is_tabled<Numbering>)
        entries = (std::max)(entries, n / 16);
    // Without the caller's colours the graph cannot grow.
    if (Planes::has_own_colors)
        entries = (std::min)(entries, 2 * n + 1);

    bfs_plan plan;
    plan.start = start;
    plan.ring = terms.capacity((std::min)(entries, least_ring + spare / entry_bytes));
    // With colours of its own the ring starts at full size, and never holds two arrays.
    plan.bytes =
        least_plane_bytes<Planes>(numbering) +
        (std::clamp(2 * n + 1, least_ring, (std::max)(plan.ring, least_ring)) - least_ring) *
            (Planes::has_own_colors ? sizeof(vertex_type) : entry_bytes);
    return plan;
}

/// For a BFS that helps a depth-first search. Under a cap, that gets all spare bytes.
template <class Planes, class Numbering>
bfs_plan plan_side_bfs(const Numbering& numbering, const memory_terms& terms) {
    return detail::plan_planes<Planes>(numbering, colors_start::white,
                                       terms.is_capped() ? 0 : memory_terms::unlimited, terms);
}

} // namespace boost_succinct::detail

#endif
