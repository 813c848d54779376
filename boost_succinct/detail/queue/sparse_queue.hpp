// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_SPARSE_QUEUE_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_SPARSE_QUEUE_HPP

#include <boost_succinct/detail/bits/four_ary_heap.hpp>
#include <boost_succinct/detail/queue/plan.hpp>

#include <cstddef>
#include <optional>
#include <utility>

namespace boost_succinct::detail {

/// The queue of a search that has no arrays over all vertices: a heap whose memory follows the
/// number of offers. A Name stands for a vertex. It is the vertex's place in a reached_set, or its
/// descriptor if the search must not read an index.
///
/// A lower key is a further entry, so a vertex can come out several times. The search skips the
/// later ones.
template <class Name, class Key, class Compare>
class sparse_queue {
public:
    struct entry {
        Key key;
        Name v;
    };

    /// The most for so many entries, at the moment when the heap doubles.
    static constexpr std::size_t bytes_for(std::size_t entries) noexcept {
        return 3 * entries * sizeof(entry);
    }

    sparse_queue(Compare compare, workspace& ws) : compare_(compare), heap_(&ws) {}

    bool empty() const noexcept { return heap_.empty(); }
    std::size_t size() const noexcept { return heap_.size(); }
    const entry& top() const noexcept { return heap_[0]; }
    auto begin() const noexcept { return heap_.begin(); }
    auto end() const noexcept { return heap_.end(); }

    BOOST_FORCEINLINE void offer(const Name& v, const Key& key) {
        heap_.push_back({key, v});
        detail::sift_up(heap_.data(), heap_.size() - 1, entry{key, v}, earlier());
    }

    BOOST_FORCEINLINE void pop() {
        entry last = std::move(heap_.back());
        heap_.pop_back();
        if (!heap_.empty())
            detail::sift_down(heap_.data(), heap_.size(), 0, std::move(last), earlier());
    }

    /// Keeps its memory if that is for no more than `kept` entries.
    void clear(std::size_t kept) {
        if (heap_.capacity() > kept)
            heap_ = work_vector<entry>(heap_.get_allocator());
        heap_.clear();
    }

    // With these three it stands in for a gray_queue. Nothing then bounds its entries.

    template <class Graph>
    static queue_plan plan_for(const Graph&, std::size_t, bool, std::size_t,
                               const memory_limits&) noexcept {
        return {{memory_limits::unlimited}};
    }

    template <class Graph>
    sparse_queue(const Graph&, const no_numbering<Graph>&, Compare compare, const queue_plan&,
                 workspace& ws)
        : sparse_queue(compare, ws) {}

    template <class KeyOf, class WeightMap>
    const entry* take_by(KeyOf, const WeightMap&) {
        if (empty())
            return nullptr;
        taken_.emplace(top());
        pop();
        return &*taken_;
    }

private:
    auto earlier() noexcept {
        return [this](const entry& a, const entry& b) { return compare_(a.key, b.key); };
    }

    Compare compare_;
    work_vector<entry> heap_;
    std::optional<entry> taken_;
};

/// The most entries that a search of n vertices can use, and whose bytes_for(entries) fit `bytes`.
template <class BytesFor>
std::size_t entries_within(std::size_t bytes, std::size_t n, BytesFor bytes_for) noexcept {
    const std::size_t most = 2 * (std::min)(n, workspace::unlimited / 2);
    std::size_t entries = 0;
    for (std::size_t step = std::size_t{1} << (sizeof(std::size_t) > 4 ? 31 : 23); step != 0;
         step /= 2)
        entries += entries + step <= most && bytes_for(entries + step) <= bytes ? step : 0;
    return entries;
}

} // namespace boost_succinct::detail

#endif
