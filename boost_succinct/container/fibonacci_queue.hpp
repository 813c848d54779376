// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_CONTAINER_FIBONACCI_QUEUE_HPP
#define BOOST_SUCCINCT_CONTAINER_FIBONACCI_QUEUE_HPP

#include <boost_succinct/container/budgeted_queue.hpp>
#include <boost_succinct/container/ragged_dictionary.hpp>
#include <boost_succinct/detail/bits/fibonacci_forest.hpp>

namespace boost_succinct {

/// The budgeted_queue of Elmasry, Hagerup and Kammer's Lemma 6.1 as they build it: a Fibonacci
/// heap, and a ragged dictionary that finds an id's item in it. push() takes constant amortized
/// time, and no item is ever left over. A budget above 2^30 counts as that.
///
/// The members mean what they do in the primary template, except that begin() and end() give the
/// items in no order.
template <class Key, class Satellite, class Compare, class Id, class Allocator>
class budgeted_queue<Key, Satellite, Compare, Id, Allocator, fibonacci_heap_tag> {
    using forest = detail::fibonacci_forest<Allocator>;
    using place = typename forest::place;
    using dictionary = basic_ragged_dictionary<Allocator>;
    template <class T>
    using vector =
        std::vector<T, typename std::allocator_traits<Allocator>::template rebind_alloc<T>>;

public:
    using size_type = std::size_t;
    using allocator_type = Allocator;
    using item = typename budgeted_queue<Key, Satellite, Compare, Id, Allocator>::item;

    budgeted_queue(size_type universe, size_type budget, const Compare& compare = Compare(),
                   const Allocator& allocator = Allocator())
        : compare_(compare), items_(allocator), forest_(allocator), places_(0, allocator),
          popped_(allocator) {
        if (budget == 0)
            boost::throw_exception(
                std::invalid_argument("budgeted_queue: the budget must be at least 1"));
        raise_budget(budget);
        extend(universe);
    }

    /// Two items with their nodes and places, and a little while the arrays grow.
    static constexpr size_type bytes_per_unit =
        2 * sizeof(place) + (sizeof(item) + sizeof(typename forest::node)) * 33 / 16 + 1;

    static constexpr size_type bytes_for(size_type universe, size_type budget) noexcept {
        return detail::divide_up(universe, detail::word_bits) * sizeof(detail::word) +
               dictionary::bytes_for(universe, universe, 0, true) + budget * bytes_per_unit;
    }

    size_type universe() const noexcept { return places_.universe(); }
    size_type budget() const noexcept { return budget_; }
    size_type size() const noexcept { return items_.size(); }
    bool empty() const noexcept { return items_.empty(); }
    bool needs_refill() const noexcept { return empty() && bound_.has_value(); }
    bool is_saturated() { return floor_ && bound_ && !compare_(*floor_, *bound_); }
    bool was_popped(Id id) const noexcept { return popped_[index(id)]; }
    const item* begin() const noexcept { return items_.data(); }
    const item* end() const noexcept { return items_.data() + items_.size(); }

    const item& top() const noexcept {
        BOOST_ASSERT(!empty());
        return items_[forest_.least()];
    }

    void extend(size_type universe) {
        popped_.resize((std::max)(universe, popped_.size()));
        places_.extend(universe);
    }

    void raise_budget(size_type budget) noexcept {
        budget_ = std::clamp(budget, budget_, size_type{1} << 30);
    }

    void reserve(size_type items) {
        forest_.reserve((std::min)(items, 2 * budget_));
        items_.reserve((std::min)(items, 2 * budget_));
    }

    void push(Id id, const Key& key, const Satellite& data = Satellite()) {
        if (index(id) >= universe())
            boost::throw_exception(
                std::out_of_range("budgeted_queue: the id is outside the universe"));
        if (!is_wanted(key) || was_popped(id))
            return;
        if (const std::optional<place> held = place_of(id)) {
            if (compare_(key, items_[*held].key)) {
                items_[*held] = {key, id, data};
                forest_.lower(*held, earlier());
            }
            return;
        }
        if (size() == 2 * budget_) {
            forget_largest();
            if (!is_wanted(key))
                return;
        }
        if (size() == items_.capacity())
            reserve(detail::next_queue_capacity(2 * size() + 2, budget_));
        record(id, size());
        items_.push_back({key, id, data});
        forest_.push(earlier());
    }

    void pop() { retire(top().id); }

    void retire(Id id) {
        if (const std::optional<place> held = place_of(id)) {
            places_.erase(index(id));
            forest_.erase(*held, earlier());
            if (*held != size() - 1) {
                items_[*held] = std::move(items_.back());
                record(items_[*held].id, *held);
            }
            items_.pop_back();
        }
        popped_[index(id)] = true;
    }

    void readmit(Id id) noexcept { popped_[index(id)] = false; }
    static void purge() noexcept {}

    void forget_from(const Key& key) {
        if (!is_wanted(key))
            return;
        bound_.emplace(key);
        keep_before(std::partition(items_.begin(), items_.end(),
                                   [&](const item& x) { return !compare_(key, x.key); }));
    }

    template <class F>
    void refill(F push_all) {
        keep_before(items_.begin());
        floor_.reset();
        if (bound_)
            floor_.emplace(*bound_);
        bound_.reset();
        push_all();
    }

private:
    static size_type index(Id id) noexcept { return static_cast<size_type>(id); }
    bool is_wanted(const Key& key) { return !bound_ || compare_(key, *bound_); }

    auto earlier() noexcept {
        return [this](place a, place b) { return compare_(items_[a].key, items_[b].key); };
    }

    std::optional<place> place_of(Id id) const noexcept {
        const std::optional<bit_string> found = places_.find(index(id));
        return found ? std::optional(static_cast<place>(found->bits)) : std::nullopt;
    }

    void record(Id id, size_type at) {
        places_.insert_or_assign(index(id), {at, std::numeric_limits<place>::digits});
    }

    // Linear in the budget, half of which must be pushed before it is needed again.
    // std::nth_element is linear only in expectation, so push() is constant only in that sense.
    void forget_largest() {
        const auto first = items_.begin() + static_cast<std::ptrdiff_t>(budget_ + budget_ / 2);
        std::nth_element(items_.begin(), first, items_.end(),
                         [&](const item& a, const item& b) { return compare_(a.key, b.key); });
        bound_.emplace(first->key);
        keep_before(first);
    }

    // Builds the heap and the dictionary anew.
    void keep_before(typename vector<item>::iterator end) {
        items_.erase(end, items_.end());
        places_.clear();
        forest_.clear();
        for (size_type at = 0; at < size(); ++at)
            forest_.push(earlier());
        for (size_type at = 0; at < size(); ++at)
            record(items_[at].id, at);
    }

    size_type budget_ = 1;
    Compare compare_;
    vector<item> items_;
    forest forest_;
    dictionary places_;
    vector<bool> popped_;
    std::optional<Key> bound_;
    std::optional<Key> floor_; // the bound before the last refill
};

template <class Key, class Satellite = no_satellite, class Compare = std::less<Key>,
          class Id = std::size_t, class Allocator = std::allocator<Key>>
using fibonacci_queue = budgeted_queue<Key, Satellite, Compare, Id, Allocator, fibonacci_heap_tag>;

} // namespace boost_succinct

#endif
