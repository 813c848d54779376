// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_QUEUE_SIZE_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_QUEUE_SIZE_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>

namespace boost_succinct::detail {

/// What a spanning tree without an array of keys takes by default, in bits per vertex.
inline constexpr double spanning_tree_bits = 11.9;

/// The bytes beyond `least` for a call: all that a budget leaves, or by default what brings it to
/// `default_bits` per vertex.
template <class Kind>
std::size_t spare_bytes(const workspace& ws, std::size_t least, std::size_t n,
                        [[maybe_unused]] double default_bits) {
    if constexpr (is_budget<Kind>) {
        return (std::min)(ws.require(least, n), workspace::unlimited / 2);
    } else {
        const auto total = static_cast<std::size_t>(default_bits * static_cast<double>(n) / 8);
        // However much the rest takes, a smaller queue would be refilled too often.
        constexpr std::size_t least_spare = 4096;
        return (std::max)({total > least ? total - least : 0, bytes_at(n, 2), least_spare});
    }
}

/// What the queue may take of the allowance for small graphs. A quarter is left for its growth.
inline std::size_t allowed_bytes(const workspace& ws, std::size_t least) noexcept {
    const std::size_t allowed = ws.allowance() / 4 * 3;
    return allowed - (std::min)(allowed, least);
}

/// spare_bytes for a search that refills from distances, and has `own_bytes` of those if the caller
/// gave no map.
template <class Kind, class Graph>
std::size_t spare_beside_distances(const workspace& ws, std::size_t least, std::size_t own_bytes,
                                   std::size_t n) {
    // A refill that must walk a linked list of all vertices is worth making rare.
    const double default_bits = std::is_pointer_v<vertex_t<Graph>> && !ws.is_frugal() ? 32 : 5.9;
    return (std::max)(
        allowed_bytes(ws, least),
        detail::spare_bytes<Kind>(ws, least + (is_budget<Kind> ? own_bytes : 0), n, default_bits));
}

} // namespace boost_succinct::detail

#endif
