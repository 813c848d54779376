// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_CONTAINER_BUDGETED_QUEUE_HPP
#define BOOST_SUCCINCT_CONTAINER_BUDGETED_QUEUE_HPP

#include <boost_succinct/detail/bits/four_ary_heap.hpp>
#include <boost_succinct/detail/bits/rollback.hpp>

#include <boost/assert.hpp>

namespace boost_succinct {

struct no_satellite {};

/// The heaps of a budgeted_queue. The second needs container/fibonacci_queue.hpp.
struct four_ary_heap_tag {};
struct fibonacci_heap_tag {};

namespace detail {

/// A queue's array doubles while it is small, and then takes its full size at once, so that the old
/// array adds little to the peak while it is copied.
constexpr std::size_t next_queue_capacity(std::size_t doubled, std::size_t budget) noexcept {
    return doubled <= budget / 16 ? doubled : 2 * budget;
}

} // namespace detail

/// A priority queue with a deletion budget: Elmasry, Hagerup and Kammer, "Space-efficient Basic
/// Graph Algorithms", Lemma 6.1. It has room for 2 * budget items and forgets the largest when it
/// is full. top() is always right. But after `budget` pops or more the queue may run empty, and its
/// owner must then push the forgotten items again, which is called a refill.
///
/// It is a 4-ary heap. There is no table of where each id lies, which would take a word for each.
/// Instead a lower key for an id is one more item, and one bit for each id tells which items are
/// left over from ids that have been popped. Every forgotten key is at least `bound_`, and no
/// item's key is above that.
template <class Key, class Satellite = no_satellite, class Compare = std::less<Key>,
          class Id = std::size_t, class Allocator = std::allocator<Key>,
          class Heap = four_ary_heap_tag>
class budgeted_queue {
    static_assert(std::is_same_v<Heap, four_ary_heap_tag>,
                  "budgeted_queue: for fibonacci_heap_tag, include "
                  "<boost_succinct/container/fibonacci_queue.hpp>.");
    using word = detail::word;
    template <class T>
    using vector =
        std::vector<T, typename std::allocator_traits<Allocator>::template rebind_alloc<T>>;

public:
    using size_type = std::size_t;
    using allocator_type = Allocator;

    struct item {
        Key key;
        Id id;
        BOOST_ATTRIBUTE_NO_UNIQUE_ADDRESS Satellite data;
    };

    /// For ids below `universe`. Throws std::invalid_argument if budget == 0.
    budgeted_queue(size_type universe, size_type budget, const Compare& compare = Compare(),
                   const Allocator& allocator = Allocator())
        : budget_((std::min)(budget, (std::numeric_limits<size_type>::max)() / 2)),
          compare_(compare), heap_(allocator), popped_(allocator) {
        if (budget == 0)
            boost::throw_exception(
                std::invalid_argument("budgeted_queue: the budget must be at least 1"));
        extend(universe);
    }

    /// The most bytes that each unit of the budget costs: two items, and a little while the heap
    /// grows.
    static constexpr size_type bytes_per_unit =
        2 * sizeof(item) + detail::divide_up(sizeof(item), 16);

    static constexpr size_type bytes_for(size_type universe, size_type budget) noexcept {
        return detail::divide_up(universe, detail::word_bits) * sizeof(word) +
               budget * bytes_per_unit;
    }

    size_type universe() const noexcept { return universe_; }
    size_type budget() const noexcept { return budget_; }

    /// Admits the ids below `universe`.
    void extend(size_type universe) {
        popped_.resize(detail::divide_up((std::max)(universe, universe_), detail::word_bits));
        universe_ = (std::max)(universe, universe_);
    }

    /// Does nothing unless `budget` is larger than the present one.
    void raise_budget(size_type budget) noexcept {
        budget_ =
            (std::max)(budget_, (std::min)(budget, (std::numeric_limits<size_type>::max)() / 2));
    }

    /// Whether there is no top(). The queue may still have forgotten items.
    bool empty() const noexcept { return heap_.empty(); }
    bool needs_refill() const noexcept { return empty() && bound_.has_value(); }

    /// During a refill: whether the queue is full of keys as low as any that it had forgotten, so
    /// that the other ids can wait.
    bool is_saturated() { return floor_ && bound_ && !compare_(*floor_, *bound_); }

    /// Requires id < universe().
    bool was_popped(Id id) const noexcept { return (popped_[at(id)] & bit(id)) != 0; }

    /// Inserts the id, or lowers its key; does nothing if its key is as low already or it has been
    /// popped. Throws std::out_of_range unless id < universe().
    BOOST_FORCEINLINE void push(Id id, const Key& key, const Satellite& data = Satellite()) {
        if (static_cast<size_type>(id) >= universe_)
            throw_outside();
        if (!is_wanted(key) || was_popped(id))
            return;
        if (BOOST_UNLIKELY(heap_.size() == heap_.capacity() || heap_.size() >= 2 * budget_)) {
            make_room();
            if (!is_wanted(key))
                return;
        }

        // Copying a new item at once would wait for its fields to reach the cache.
        if constexpr (std::is_trivial_v<item>)
            heap_.emplace_back();
        else
            heap_.push_back({key, id, data});
        if (filling_)
            heap_.back() = {key, id, data};
        else
            detail::sift_up(heap_.data(), heap_.size() - 1, item{key, id, data}, compare_);
    }

    /// An item with the least key. Requires !empty().
    const item& top() const noexcept {
        BOOST_ASSERT(!empty());
        return heap_[0];
    }

    /// The items held, in heap order; some may be left over from popped ids or higher keys.
    const item* begin() const noexcept { return heap_.data(); }
    const item* end() const noexcept { return heap_.data() + heap_.size(); }

    size_type size() const noexcept { return heap_.size(); }

    /// Requires !empty().
    BOOST_FORCEINLINE void pop() { retire(top().id); }

    /// Counts the id as popped, whether or not it was ever pushed. Requires id < universe().
    BOOST_FORCEINLINE void retire(Id id) {
        popped_[at(id)] |= bit(id);
        if (!empty())
            pop_heap();
    }

    /// Drops the items that are left over from popped ids, in linear time.
    void purge() {
        drop_popped();
        detail::heapify(heap_.data(), heap_.size(), compare_);
    }

    /// Tells that the caller has withheld ids with this key or more, so that the queue asks for a
    /// refill before it goes beyond.
    void forget_from(const Key& key) {
        if (!is_wanted(key))
            return;
        bound_.emplace(key);
        drop_popped();
        heap_.erase(std::remove_if(heap_.begin(), heap_.end(),
                                   [&](const item& x) { return compare_(key, x.key); }),
                    heap_.end());
        if (!filling_)
            detail::heapify(heap_.data(), heap_.size(), compare_);
    }

    /// Makes room for so many items, or for all that the budget allows.
    void reserve(size_type items) { heap_.reserve((std::min)(items, 2 * budget_)); }

    /// Lets a popped id be pushed again. Items left over from its earlier pushes count again too.
    /// Requires id < universe().
    void readmit(Id id) noexcept { popped_[at(id)] &= ~bit(id); }

    /// Starts a new budget. push_all() must push every id that was pushed and not popped, with its
    /// least key.
    template <class F>
    void refill(F push_all) {
        heap_.clear();

        floor_.reset();
        if (bound_)
            floor_.emplace(*bound_);
        bound_.reset();
        filling_ = true;
        const detail::rollback finish([this] { filling_ = false; });
        push_all();
        detail::heapify(heap_.data(), heap_.size(), compare_);
    }

private:
    using iterator = typename vector<item>::iterator;

    static size_type at(Id id) noexcept { return static_cast<size_type>(id) / detail::word_bits; }
    static word bit(Id id) noexcept {
        return word{1} << (static_cast<size_type>(id) % detail::word_bits);
    }

    bool is_wanted(const Key& key) { return !bound_ || compare_(key, *bound_); }

    BOOST_NOINLINE void pop_heap() {
        while (!heap_.empty() && was_popped(heap_[0].id)) {
            item last = std::move(heap_.back());
            heap_.pop_back();
            if (!heap_.empty())
                detail::sift_down(heap_.data(), heap_.size(), 0, last, compare_);
        }
    }

    void drop_popped() {
        auto kept = heap_.begin();
        if constexpr (std::is_trivially_copyable_v<item>) {
            for (const item& x : heap_) { // without a branch
                *kept = x;
                kept += was_popped(x.id) ? 0 : 1;
            }
        } else {
            kept =
                std::remove_if(kept, heap_.end(), [&](const item& x) { return was_popped(x.id); });
        }
        heap_.erase(kept, heap_.end());
    }

    BOOST_NOINLINE void make_room() {
        if (heap_.size() < 2 * budget_) {
            const size_type doubled = (std::max)(2 * heap_.size(), size_type{8});
            heap_.reserve(detail::next_queue_capacity(doubled, budget_));
            return;
        }
        const size_type kept = budget_ + budget_ / 2;

        drop_popped();
        if (heap_.size() > kept && count_ids(select(kept)) < budget_) {
            std::sort(heap_.begin(), heap_.end(), [&](const item& a, const item& b) {
                return a.id != b.id ? a.id < b.id : compare_(a.key, b.key);
            });
            heap_.erase(std::unique(heap_.begin(), heap_.end(),
                                    [](const item& a, const item& b) { return a.id == b.id; }),
                        heap_.end());
            if (heap_.size() > kept)
                select(kept);
        }
        if (heap_.size() > kept) {
            bound_.emplace(heap_[kept].key);
            heap_.erase(heap_.begin() + static_cast<std::ptrdiff_t>(kept), heap_.end());
        }
        if (!filling_)
            detail::heapify(heap_.data(), heap_.size(), compare_);
    }

    // Brings the `count` least items to the front, and the next least after them.
    iterator select(size_type count) {
        const auto end = heap_.begin() + static_cast<std::ptrdiff_t>(count);
        std::nth_element(heap_.begin(), end, heap_.end(),
                         [this](const item& a, const item& b) { return compare_(a.key, b.key); });
        return end;
    }

    // Borrows the bits of ids that have not been popped.
    size_type count_ids(iterator end) noexcept {
        size_type count = 0;
        for (auto x = heap_.begin(); x != end; ++x) {
            count += was_popped(x->id) ? 0U : 1U;
            popped_[at(x->id)] |= bit(x->id);
        }
        for (auto x = heap_.begin(); x != end; ++x)
            popped_[at(x->id)] &= ~bit(x->id);
        return count;
    }

    [[noreturn]] BOOST_NOINLINE static void throw_outside() {
        boost::throw_exception(std::out_of_range("budgeted_queue: the id is outside the universe"));
    }

    size_type universe_ = 0;
    size_type budget_;
    Compare compare_;
    vector<item> heap_;
    vector<word> popped_;
    std::optional<Key> bound_;
    std::optional<Key> floor_; // the bound before the last refill

    bool filling_ = false;
};

} // namespace boost_succinct

#endif
