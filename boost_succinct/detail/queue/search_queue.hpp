// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_SEARCH_QUEUE_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_SEARCH_QUEUE_HPP

#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/queue/gray_queue.hpp>
#include <boost_succinct/detail/queue/sparse_queue.hpp>
#include <boost_succinct/detail/visitor/reached_set.hpp>

namespace boost_succinct::detail {

/// What a search_queue knows of its vertices.
enum class queue_use {
    colors,      ///< it has two bits for each, and can tell its shade
    late_colors, ///< the same, but a search that starts short clears them only when it has gone on
    waiting, ///< the caller has the colours, so nothing is cleared for a search that stays small
    entries  ///< the same, and a vertex waits once for each time that it was pushed, as in BGL's
             ///< _tree forms
};

/// The queue of Dijkstra's and Prim's algorithms and of A*. It starts as a sparse_queue, in BGL's
/// very order, which compares keys by Order. When that is full, the search goes on in a gray_queue,
/// which compares them by Compare. That needs an index and a list of the vertices; without them the
/// first form has no limit.
template <class Graph, class Numbering, class Key, class Compare, queue_use Use,
          class Order = Compare>
class search_queue {
    using vertex_type = vertex_t<Graph>;
    static constexpr bool has_second_form = Numbering::exists && lists_vertices<Graph>;

    static constexpr bool has_colors = Use == queue_use::colors || Use == queue_use::late_colors;
    static constexpr bool is_late = Use == queue_use::late_colors && has_second_form;
    using few_type = reached_set<Graph, Numbering>;

    using hash = vertex_hash<Numbering>;
    template <class N>
    using index_call = decltype(std::declval<const N&>().raw_index(std::declval<vertex_type>()));
    static constexpr bool has_table =
        Use != queue_use::entries &&
        (std::is_scalar_v<vertex_type> || is_valid<index_call, Numbering>);

    using first_form =
        sparse_queue<vertex_type, Key, Order, std::conditional_t<has_table, hash, absent>>;
    using second_form =
        std::conditional_t<Numbering::exists, gray_queue<Graph, Numbering, Key, Compare>, absent>;

public:
    struct entry {
        vertex_type v;
        Key key;
    };

    static std::size_t least_bytes(std::size_t n) noexcept { return second_form::least_bytes(n); }

    /// Where memory comes first, only a search that `starts_short` has the first form, in up to a
    /// bit per vertex.
    static queue_plan plan_for([[maybe_unused]] const Graph& g, [[maybe_unused]] std::size_t n,
                               [[maybe_unused]] bool starts_short,
                               [[maybe_unused]] std::size_t own_bytes,
                               [[maybe_unused]] const memory_limits& limits) {
        if constexpr (has_second_form) {
            const std::size_t few = is_late && starts_short ? limits.capacity(n / 1024) : 0;
            if (few != 0)
                own_bytes += few_type::list_bytes(n, few) + few_type::table_bytes(few);
            queue_plan plan = detail::plan_queue<second_form>(
                g, n, default_bits::unless_linked<Graph>(default_bits::beside_distances, limits),
                own_bytes, limits, sizeof(std::size_t)); // the index into BGL's heap
            plan.uncolored = few;
            plan.in_order = limits.most_in_order();
            if (plan.in_order == 0 && starts_short)
                plan.in_order = detail::entries_within((std::min)(bytes_at(n, 1), plan.spare), n,
                                                       first_form::bytes_for);
            if (plan.in_order != 0) {
                plan.in_order = limits.capacity(plan.in_order);
                plan.bytes = (std::max)(
                    plan.bytes, second_form::least_bytes(n) + own_bytes +
                                    first_form::bytes_for(has_table ? (std::min)(n, plan.in_order)
                                                                    : plan.in_order));
            }
            return plan;
        } else {
            return {{memory_limits::unlimited}, 0, memory_limits::unlimited};
        }
    }

    search_queue(const Graph& g, Numbering& numbering, Compare compare, Order order,
                 const queue_plan& plan, workspace& ws)
        : g_(g), numbering_(numbering), compare_(compare), ws_(ws), plan_(plan),
          first_(order, ws, hash_for(numbering)) {
        if constexpr (is_late)
            if (plan.uncolored != 0 && is_in_order()) {
                few_.emplace(numbering, few_type::never, true, ws);
                return;
            }
        if constexpr (Numbering::exists)
            if (has_colors || !is_in_order())
                second_.emplace(g, numbering, compare, plan, ws);
    }

    /// Whether it still has its first form.
    BOOST_FORCEINLINE bool is_in_order() const noexcept {
        return !has_second_form || plan_.in_order != 0;
    }

    /// Requires queue_use::colors, or the second form.
    BOOST_FORCEINLINE second_form& colors() noexcept { return *second_; }
    BOOST_FORCEINLINE shade shade_of(const vertex_type& v) const {
        if constexpr (is_late)
            if (BOOST_UNLIKELY(!second_))
                return !few_->contains(v)   ? shade::white
                       : first_.contains(v) ? shade::gray
                                            : shade::black;
        return second_->is_black(v)  ? shade::black
               : second_->is_gray(v) ? shade::gray
                                     : shade::white;
    }

    /// Whether it is gray or black. The first form leaves the gray bit of a black vertex set, so
    /// there one bit answers. Requires queue_use::colors.
    BOOST_FORCEINLINE bool has_reached(const vertex_type& v) const {
        if (BOOST_LIKELY(is_in_order() && second_->is_gray(v)))
            return true;
        return (int{second_->is_gray(v)} | int{second_->is_black(v)}) != 0;
    }

    /// Lets a black vertex be pushed again.
    void reopen(const vertex_type& v) {
        if (second_)
            second_->whiten(v);
    }

    /// Before a push. In the first form, v's turn comes before the cache forgets. If hardly another
    /// vertex waits, it comes at once.
    template <class WeightMap>
    BOOST_FORCEINLINE void prefetch(const vertex_type& v, const WeightMap& weights) const {
        if (first_.size() >= 8) {
            detail::prefetch_edges(g_, v);
            detail::prefetch_weights(g_, v, weights);
        }
    }

    /// For a vertex that does not wait. Requires that it is not black.
    BOOST_FORCEINLINE void push(const vertex_type& v, const Key& key) {
        if constexpr (is_late)
            if (BOOST_UNLIKELY(!second_))
                add_to_few(v);
        if constexpr (has_second_form)
            if (BOOST_UNLIKELY(first_.size() >= plan_.in_order))
                return offer_to_second(v, key);
        if constexpr (has_colors)
            if (!is_late || second_)
                second_->reach(v);

        first_.offer(v, key);
    }

    /// For one that waits.
    BOOST_FORCEINLINE void lower(const vertex_type& v, const Key& key) {
        if (!is_in_order() || !first_.lower(v, key))
            push(v, key);
    }

    /// Blackens and returns a vertex with the least key, or null. The entry is valid until the next
    /// call. A refill asks key_of(v).
    template <class KeyOf, class WeightMap>
    BOOST_FORCEINLINE const entry* take_by([[maybe_unused]] KeyOf key_of,
                                           [[maybe_unused]] const WeightMap& weights) {
        if constexpr (has_second_form) {
            if (BOOST_UNLIKELY(!is_in_order())) {
                const auto* const least = second_->take_by(key_of, weights);
                if (least == nullptr)
                    return nullptr;
                second_->prefetch(weights);
                return &taken_.emplace(entry{least->v, least->key});
            }
        }
        if (first_.empty())
            return nullptr;
        const vertex_type v = first_.top().v;
        const Key key = first_.top().key;
        first_.pop();
        if constexpr (has_colors)
            if (!is_late || second_)
                second_->blacken(v);
        return &taken_.emplace(entry{v, key}); // last, so that the caller need not read it back
    }

private:
    static auto hash_for([[maybe_unused]] const Numbering& numbering) noexcept {
        if constexpr (has_table)
            return hash{&numbering};
        else
            return absent();
    }

    BOOST_NOINLINE void add_to_few(const vertex_type& v) {
        if (few_->size() < plan_.uncolored && first_.size() < plan_.in_order)
            return static_cast<void>(few_->place_of(v));
        second_.emplace(g_, numbering_, compare_, plan_, ws_);
        for (std::size_t place = 0; place < few_->size(); ++place)
            if (const vertex_type u = (*few_)[place]; !(u == v)) {
                second_->reach(u);
                if (!first_.contains(u))
                    second_->blacken(u);
            }
        few_.reset();
    }

    BOOST_FORCEINLINE void offer_to_second(const vertex_type& v, const Key& key) {
        if (BOOST_UNLIKELY(is_in_order()))
            hand_over();
        if (!has_colors && BOOST_UNLIKELY(second_->is_black(v)))
            second_->whiten(v);
        second_->offer(v, key);
    }

    // The keys are dropped and found again by a refill, so that the two heaps never exist at once.
    BOOST_NOINLINE void hand_over() {
        ws_.count(&probe::handovers);
        if constexpr (has_colors)
            second_->leave_all();
        else
            second_.emplace(g_, numbering_, compare_, plan_, ws_);
        for (const auto& waiting : first_) {
            if (Use == queue_use::waiting && second_->is_gray(waiting.v))
                second_->check_unshared(waiting.v);
            second_->reach(waiting.v);
        }
        second_->forget_from(first_.top().key);
        first_.clear(0);
        plan_.in_order = 0;
    }

    const Graph& g_;
    Numbering& numbering_;
    Compare compare_;
    workspace& ws_;
    queue_plan plan_;
    first_form first_;
    std::optional<second_form> second_;
    std::conditional_t<is_late, std::optional<few_type>, absent>
        few_; // the vertices reached, until `second_` exists
    std::optional<entry> taken_;
};

} // namespace boost_succinct::detail

#endif
