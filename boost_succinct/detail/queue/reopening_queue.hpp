// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_REOPENING_QUEUE_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_REOPENING_QUEUE_HPP

#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/queue/gray_queue.hpp>
#include <boost_succinct/detail/queue/plan.hpp>
#include <boost_succinct/detail/queue/sparse_queue.hpp>
#include <boost_succinct/detail/visitor/reached_set.hpp>

#include <cstddef>
#include <optional>

namespace boost_succinct::detail {

/// The queue of A*: a gray_queue in which a black vertex can turn gray again, as it must when a
/// heuristic that is not consistent has closed it too early.
///
/// A good heuristic keeps the search small, and then clearing two bits for each vertex of the graph
/// would take longer than the search. So the queue may start as a hash table of the vertices met,
/// with a plain heap, and moves to the gray_queue when that table is full.
template <class Graph, class Numbering, class Key, class Compare>
class reopening_queue {
    using vertex_type = vertex_t<Graph>;
    using set_type = reached_set<Graph, Numbering>;
    using place_queue = sparse_queue<std::size_t, Key, Compare>;

public:
    using full_queue = gray_queue<Graph, Numbering, Key, Compare>;

    struct entry {
        vertex_type v;
    };

    struct plan_type : queue_plan {
        std::size_t slots = 0; ///< of the table, if it starts as one
    };

    /// With `starts_short` the table gets up to a bit per vertex of the queue's bytes. The vertices
    /// that fill it pay for the planes.
    static plan_type plan_for(const Graph& g, std::size_t n, bool starts_short,
                              std::size_t own_bytes, const memory_limits& limits) {
        plan_type plan{full_queue::plan_for(g, n, false, own_bytes, limits)};
        const std::size_t bytes = (std::min)(bytes_at(n, 1), plan.spare / 4);
        if (starts_short)
            plan.slots = limits.capacity(bytes < table_bytes(n, least_slots)
                                             ? 0
                                             : detail::entries_within(bytes, n, [n](std::size_t k) {
                                                   return table_bytes(n, k);
                                               }));
        if (plan.slots != 0) {
            plan.bytes += bytes + full_queue::most_of(plan.spare - bytes, n) -
                          full_queue::most_of(plan.spare, n);
            plan.spare -= bytes;
        }
        return plan;
    }

    reopening_queue(const Graph& g, Numbering& numbering, Compare compare, const plan_type& plan,
                    workspace& ws)
        : g_(g), numbering_(numbering), compare_(compare), ws_(ws), plan_(plan) {
        if (plan.slots != 0)
            table_.emplace(numbering, compare, ws);
        else
            full_.emplace(g, numbering, compare, plan_, ws);
    }

    BOOST_FORCEINLINE shade shade_of(const vertex_type& v) const {
        if (BOOST_UNLIKELY(!full_))
            return shade_in_table(v);
        return full_->is_black(v) ? shade::black : full_->is_gray(v) ? shade::gray : shade::white;
    }

    BOOST_NOINLINE void check_unshared(const vertex_type& v) {
        if (!full_)
            hand_over();
        full_->check_unshared(v);
    }

    /// Makes v gray, with this key if it is the lowest yet.
    BOOST_FORCEINLINE void offer(const vertex_type& v, const Key& key) {
        if (BOOST_UNLIKELY(!full_) && offer_to_table(v, key))
            return;
        if (BOOST_UNLIKELY(full_->is_black(v)))
            full_->whiten(v);
        full_->offer(v, key);
    }

    /// Blackens and returns a gray vertex with the least key. A refill asks key_of(v).
    template <class KeyOf, class WeightMap>
    BOOST_FORCEINLINE std::optional<entry> take_by(KeyOf key_of, const WeightMap& weights) {
        if (BOOST_UNLIKELY(!full_))
            return take_from_table();
        const auto* const least = full_->take_by(key_of, weights);
        if (!least)
            return std::nullopt;
        full_->prefetch(weights);
        return entry{least->v};
    }

private:
    struct table {
        table(const Numbering& numbering, Compare compare, workspace& ws)
            : met(numbering, set_type::never, true, ws), is_black(&ws), queue(compare, ws) {}

        set_type met;
        work_vector<bool> is_black; // by place in that set
        place_queue queue;
    };

    static constexpr std::size_t least_slots = 16;

    // A byte for each covers the bits while they double.
    static std::size_t table_bytes(std::size_t n, std::size_t slots) noexcept {
        return set_type::list_bytes(n, slots) + set_type::table_bytes(slots) + slots +
               place_queue::bytes_for(slots);
    }

    BOOST_NOINLINE shade shade_in_table(const vertex_type& v) const {
        const std::optional<std::size_t> place = table_->met.find_place(v);
        return !place ? shade::white : table_->is_black[*place] ? shade::black : shade::gray;
    }

    // Returns false if the table was full, and is gone.
    BOOST_NOINLINE bool offer_to_table(const vertex_type& v, const Key& key) {
        auto& [met, is_black, queue] = *table_;
        if ((std::max)(met.size(), queue.size()) >= plan_.slots) {
            hand_over();
            return false;
        }
        const std::size_t place = met.place_of(v);
        if (place == is_black.size())
            is_black.push_back(false);
        is_black[place] = false;
        queue.offer(place, key);
        return true;
    }

    BOOST_NOINLINE std::optional<entry> take_from_table() {
        for (auto& [met, is_black, queue] = *table_; !queue.empty();) {
            const std::size_t place = queue.top().v;
            queue.pop();
            if (!is_black[place]) {
                is_black[place] = true;
                return entry{met[place]};
            }
        }
        return std::nullopt;
    }

    void hand_over() {
        ws_.count(&probe::handovers);
        full_.emplace(g_, numbering_, compare_, plan_, ws_);
        const auto& [met, is_black, queue] = *table_;
        for (const auto& waiting : queue)
            if (!is_black[waiting.v])
                full_->offer(met[waiting.v], waiting.key);
        for (std::size_t place = 0; place < met.size(); ++place)
            if (is_black[place])
                full_->blacken(met[place]);
        table_.reset();
    }

    const Graph& g_;
    Numbering& numbering_;
    Compare compare_;
    workspace& ws_;
    plan_type plan_;
    std::optional<table> table_;
    std::optional<full_queue> full_;
};

} // namespace boost_succinct::detail

#endif
