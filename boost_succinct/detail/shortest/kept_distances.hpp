// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_KEPT_DISTANCES_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_KEPT_DISTANCES_HPP

#include <boost_succinct/detail/memory/workspace.hpp>

namespace boost_succinct::detail {

/// Remembers a few distances, so that a walk from a vertex towards the source can stop early. Each
/// run of 2^shift indices has one slot. The vertex in it gains credit when a walk finds it, and
/// loses some when another wants the slot, so the vertex that most walks pass tends to stay. The
/// cache only saves time, and no bound depends on it.
//
//     owner   | place in the run: 12 bits | credit: 4 bits |     no credit: free
template <class Distance>
class distance_cache {
    static constexpr unsigned credit_bits = 4;
    static constexpr unsigned full_credit = (1U << credit_bits) - 1;

public:
    static constexpr unsigned largest_shift = 12;

    static constexpr std::size_t bytes_for(std::size_t n, unsigned shift) noexcept {
        return ((n >> shift) + 1) * (sizeof(std::uint16_t) + sizeof(Distance));
    }

    distance_cache(std::size_t n, unsigned shift, const Distance& filler, workspace& ws)
        : shift_(shift), owners_((n >> shift) + 1, 0, &ws),
          distances_(owners_.size(), filler, &ws) {}

    BOOST_FORCEINLINE const Distance* find(std::size_t i) noexcept {
        std::uint16_t& owner = owners_[i >> shift_];
        const unsigned credit = owner ^ tag(i);
        if (credit - 1 >= full_credit)
            return nullptr;
        owner = static_cast<std::uint16_t>(tag(i) | (std::min)(credit + 2, full_credit));
        return &distances_[i >> shift_];
    }

    /// The owner loses a credit, and with its last its place.
    BOOST_FORCEINLINE void offer(std::size_t i, const Distance& d) {
        std::uint16_t& owner = owners_[i >> shift_];
        if ((owner & full_credit) > 1) {
            --owner;
        } else {
            owner = static_cast<std::uint16_t>(tag(i) | 1U);
            distances_[i >> shift_] = d;
        }
    }

    void offer_if_free(std::size_t i, const Distance& d) {
        if (owners_[i >> shift_] == 0)
            offer(i, d);
    }

private:
    unsigned tag(std::size_t i) const noexcept {
        return static_cast<unsigned>(i & low_mask(shift_)) << credit_bits;
    }

    unsigned shift_;
    work_vector<std::uint16_t> owners_;
    work_vector<Distance> distances_;
};

/// The exact distances of a few vertices of a shortest-path tree, at which a walk towards the
/// source can stop. They are never removed. Each run of 1024 indices has a linked list of its own,
/// so a look-up reads at most that many entries, and usually none or one.
template <class Distance>
class milestones {
    static constexpr std::size_t run = 1024;

    struct entry {
        std::uint32_t next; // one more than its place; 0 ends the chain
        std::uint16_t offset;
        Distance distance;
    };

public:
    static constexpr std::size_t bytes_for(std::size_t n, std::size_t capacity) noexcept {
        return divide_up(n, run) * sizeof(std::uint32_t) + capacity * sizeof(entry);
    }

    /// The largest capacity for which bytes_for stays within `bytes`.
    static constexpr std::size_t capacity_in(std::size_t n, std::size_t bytes) noexcept {
        return (std::min<std::size_t>)((bytes - (std::min)(bytes, bytes_for(n, 0))) / sizeof(entry),
                                       0xFFFFFFFEU);
    }

    milestones(std::size_t n, std::size_t capacity, workspace& ws)
        : n_(n), capacity_(capacity), heads_(&ws), entries_(&ws) {}

    bool is_full() const noexcept { return entries_.size() == capacity_; }

    /// Requires !is_full().
    void insert(std::size_t i, const Distance& d) {
        entries_.reserve(capacity_);
        heads_.resize(divide_up(n_, run));
        entries_.push_back({heads_[i / run], static_cast<std::uint16_t>(i % run), d});
        heads_[i / run] = static_cast<std::uint32_t>(entries_.size());
    }

    const Distance* find(std::size_t i) const noexcept {
        for (std::uint32_t at = heads_.empty() ? 0 : heads_[i / run]; at != 0;
             at = entries_[at - 1].next)
            if (entries_[at - 1].offset == i % run)
                return &entries_[at - 1].distance;
        return nullptr;
    }

private:
    std::size_t n_;
    std::size_t capacity_;
    work_vector<std::uint32_t> heads_;
    work_vector<entry> entries_;
};

} // namespace boost_succinct::detail

#endif
