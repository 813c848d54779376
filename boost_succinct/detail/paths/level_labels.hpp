// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_PATHS_LEVEL_LABELS_HPP
#define BOOST_SUCCINCT_DETAIL_PATHS_LEVEL_LABELS_HPP

#include <boost_succinct/detail/bits/intrinsics.hpp>
#include <boost_succinct/detail/bits/trit_byte.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_succinct::detail {

/// The contents of a distance table: each vertex's BFS level modulo 3, by index. In an undirected
/// graph the levels of two neighbours differ by at most one, so the label tells which neighbours
/// are nearer to the source. The distance is the number of such steps. There are two forms:
///
///     plain     four to a byte, lowest bits first; 3 means unreached
///     ternary   five to a trit_byte; the unreached have 0
struct level_labels {
    static constexpr unsigned unreached = 3;

    level_labels() = default;

    level_labels(std::size_t count, bool as_trits)
        : size(count), is_ternary(as_trits), bytes(divide_up(count, as_trits ? trits_per_byte : 4),
                                                   as_trits ? trit_byte{} : trit_byte{0xFF}) {}

    BOOST_FORCEINLINE unsigned operator[](std::size_t i) const noexcept {
        return is_ternary ? trit_in(bytes.data(), i)
                          : static_cast<unsigned>(bytes[i / 4]) >> (2 * (i % 4)) & 3U;
    }

    /// Once for each index.
    BOOST_FORCEINLINE void set(std::size_t i, unsigned label) noexcept {
        if (is_ternary)
            set_trit_in(bytes.data(), i, label);
        else
            bytes[i / 4] = static_cast<trit_byte>(static_cast<std::uint8_t>(
                static_cast<unsigned>(bytes[i / 4]) ^ (label ^ unreached) << (2 * (i % 4))));
    }

    std::size_t size = 0;
    bool is_ternary = false;
    std::vector<trit_byte> bytes;
    std::uint64_t reached = 0;
    std::uint64_t eccentricity = 0;
};

} // namespace boost_succinct::detail

#endif
