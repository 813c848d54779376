// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_DISTANCE_CACHE_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_DISTANCE_CACHE_HPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// Distances by vertex index in a table of fixed size, which forgets them all when it is full.
template <class Distance>
class distance_cache {
    struct slot {
        std::size_t key; // the index plus one; 0 if free
        Distance distance;
    };

public:
    /// As much as one more distance for every 128 vertices.
    static constexpr std::size_t slots_for(std::size_t n) noexcept {
        return n / 128 * sizeof(Distance) / sizeof(slot) + 8;
    }
    static constexpr std::size_t bytes_for(std::size_t n) noexcept {
        return slots_for(n) * sizeof(slot);
    }

    distance_cache(std::size_t n, const Distance& filler, workspace& ws)
        : slots_(slots_for(n), {0, filler}, &ws) {}

    BOOST_FORCEINLINE const Distance* find(std::size_t i) const noexcept {
        if (size_ == 0)
            return nullptr;
        const slot& s = slots_[place_of(i)];
        return s.key != 0 ? &s.distance : nullptr;
    }

    void insert(std::size_t i, const Distance& d) {
        if (++size_ > slots_.size() / 4 * 3) {
            for (slot& s : slots_)
                s.key = 0;
            size_ = 1;
        }
        slots_[place_of(i)] = {i + 1, d};
    }

private:
    std::size_t place_of(std::size_t i) const noexcept {
        auto at = static_cast<std::size_t>(stir(0, i) % slots_.size());
        while (slots_[at].key != 0 && slots_[at].key != i + 1)
            at = at + 1 == slots_.size() ? 0 : at + 1;
        return at;
    }

    work_vector<slot> slots_;
    std::size_t size_ = 0;
};

} // namespace boost_succinct::detail

#endif
