// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_UNMATCHED_EDGES_HPP
#define BOOST_SUCCINCT_DETAIL_IO_UNMATCHED_EDGES_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_succinct::detail {

/// Tells in constant memory whether every arc has met its reverse, and names one that has not.
///
/// An arc is added to a cell and its reverse subtracted, so matched pairs cancel. A cell of level k
/// sees one arc in 2^k, so however many are unmatched, some cell very probably holds exactly one,
/// whose ends are then its sums.
class unmatched_edges {
public:
    void add(std::uint64_t u, std::uint64_t v, double weight) {
        const word sign = u < v ? 1 : ~word{0};
        const auto [low, high] = std::minmax(u, v);
        const word hash = fingerprint({low, high, bits_of(weight)});
        cell& c = cells_[static_cast<std::size_t>(
            lowest_bit(hash | word{1} << (levels - 1)) * width + (hash >> 40) % width)];
        c = {c.count + sign, c.low + sign * low, c.high + sign * high,
             c.weight + sign * bits_of(weight), c.hash + sign * hash};
    }

    bool any() const {
        return std::any_of(cells_.begin(), cells_.end(),
                           [](const cell& c) { return c.hash != 0 || c.count != 0; });
    }

    /// The source and target of an arc without a reverse of its weight.
    std::optional<std::pair<std::uint64_t, std::uint64_t>> example() const {
        for (const cell& c : cells_) {
            const word low = c.count * c.low;
            const word high = c.count * c.high;
            if (c.count * c.count == 1 &&
                fingerprint({low, high, c.count * c.weight}) == c.count * c.hash)
                return c.count == 1 ? std::pair(low, high) : std::pair(high, low);
        }
        return std::nullopt;
    }

private:
    struct cell {
        word count, low, high, weight, hash;
    };
    static constexpr std::size_t levels = 40;
    static constexpr std::size_t width = 32;

    std::vector<cell> cells_ = std::vector<cell>(levels * width);
};

} // namespace boost_succinct::detail

#endif
