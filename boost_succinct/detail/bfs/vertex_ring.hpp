// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_VERTEX_RING_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_VERTEX_RING_HPP

#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_succinct::detail {

/// A FIFO queue of descriptors with a limit. It starts small, so that a search that stays small
/// costs little.
template <class Vertex>
class vertex_ring {
public:
    /// The limit is rounded down to a power of two.
    vertex_ring(std::size_t limit, workspace& ws)
        : slots_(&ws), limit_(std::size_t{1} << (bit_width(limit | 1U) - 1)) {}

    /// The most bytes that a ring holds at once, per entry of its limit: it doubles by copying.
    static constexpr std::size_t peak_entry_bytes = sizeof(Vertex) + divide_up(sizeof(Vertex), 2);

    std::size_t limit() const noexcept { return limit_; }
    std::size_t size() const noexcept { return tail_ - head_; }
    const Vertex& operator[](std::size_t i) const noexcept { return slots_[(head_ + i) & mask_]; }

    std::size_t bytes() const noexcept { return slots_.size() * peak_entry_bytes; }

    /// Returns false, and does nothing, at the limit.
    BOOST_FORCEINLINE bool push(const Vertex& v) {
        if (BOOST_UNLIKELY(size() == mask_ + 1) && !grow(size() * 2))
            return false;
        slots_[tail_++ & mask_] = v;
        return true;
    }

    /// Also announces the vertices that come next.
    template <class Graph>
    BOOST_FORCEINLINE Vertex pop(const Graph& g) {
        if (BOOST_UNLIKELY(detail::paging_of(g) != nullptr)) {
            announce(g);
        } else if (size() > 2 * lookahead) {
            detail::prefetch_vertex(g, (*this)[2 * lookahead]);
            detail::prefetch_edges(g, (*this)[lookahead]);
        }
        return slots_[head_++ & mask_];
    }

    void truncate(std::size_t size) noexcept {
        tail_ = head_ + size;
        announced_ = (std::min)(announced_, tail_);
    }

    /// Returns whether there is more room than before.
    BOOST_NOINLINE bool grow(std::size_t capacity) {
        capacity = (std::min)((std::max)(capacity, first_capacity), limit_);
        if (capacity <= slots_.size())
            return false;
        work_vector<Vertex> larger(capacity, slots_.get_allocator());
        for (std::size_t i = head_; i != tail_; ++i)
            larger[i & (capacity - 1)] = slots_[i & mask_];
        slots_.swap(larger);
        mask_ = capacity - 1;
        return true;
    }

private:
    static constexpr std::size_t lookahead = 8;
    static constexpr std::size_t first_capacity = 32;
    static constexpr std::size_t disk_lookahead = 64; // reads that a disk can have under way

    // No list may be left out, or its fault would fetch all around it.
    template <class Graph>
    BOOST_NOINLINE void announce(const Graph& g) {
        for (; announced_ < (std::min)(tail_, head_ + disk_lookahead); ++announced_)
            detail::prefetch_edges(g, slots_[announced_ & mask_]);
    }

    work_vector<Vertex> slots_;
    std::size_t limit_;
    std::size_t mask_ = static_cast<std::size_t>(-1); // the capacity less one
    std::size_t head_ = 0;
    std::size_t tail_ = 0;
    std::size_t announced_ = 0;
};

} // namespace boost_succinct::detail

#endif
