// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_MILESTONES_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_MILESTONES_HPP

#include <boost_succinct/detail/memory/workspace.hpp>

namespace boost_succinct::detail {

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
