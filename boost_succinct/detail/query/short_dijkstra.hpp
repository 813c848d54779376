// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUERY_SHORT_DIJKSTRA_HPP
#define BOOST_SUCCINCT_DETAIL_QUERY_SHORT_DIJKSTRA_HPP

#include <boost_succinct/detail/bgl/reached_set.hpp>
#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/queue/distance_rules.hpp>
#include <boost_succinct/detail/queue/sparse_queue.hpp>
#include <boost_succinct/detail/shortest/inward_weights.hpp>

#include <algorithm>
#include <array>

namespace boost_succinct::detail {

/// The weights and the arithmetic that `params` give a range or a finder.
template <class Graph, class Params>
struct weighing {
    using zero = argument_t<boost::distance_zero_t, Params>;
    using distance = std::conditional_t<is_given<zero>, zero, weight_t<Graph, Params>>;
    using weight_map =
        decltype(detail::localized(detail::argument_or_property<boost::edge_weight_t>(
            std::declval<const Params&>(), std::declval<const Graph&>())));
    using rules_type =
        decltype(detail::make_distance_rules<distance>(std::declval<const Params&>()));

    weighing(const Graph& g, const Params& params)
        : weights(detail::localized(detail::argument_or_property<boost::edge_weight_t>(params, g))),
          rules(detail::make_distance_rules<distance>(params)) {
        detail::takes_only<boost::edge_weight_t, boost::distance_compare_t,
                           boost::distance_combine_t, boost::distance_inf_t,
                           boost::distance_zero_t>(params);
    }

    weight_map weights;
    rules_type rules;
};

/// Dijkstra's algorithm for a search that reaches few vertices, which are known by their places in
/// a reached_set. With two Sides, the second goes against the edges.
template <class Graph, class Numbering, class Weighing, std::size_t Sides>
class short_dijkstra {
    using vertex_type = vertex_t<Graph>;
    using set_type = reached_set<Graph, Numbering>;
    using distance = typename Weighing::distance;

public:
    using place = std::uint32_t;

    /// The parent of a vertex whose only sums have overflowed.
    static constexpr place too_far = ~place{0};
    struct label {
        std::array<distance, Sides> from;
        std::array<place, Sides> parent;
    };

    using queue_type = sparse_queue<place, distance, typename Weighing::rules_type::compare_type>;

    /// The most for so many vertices, and half as many entries in the queues.
    static std::size_t bytes_for(std::size_t n, std::size_t entries) noexcept {
        return set_type::list_bytes(n, entries + 1) + set_type::table_bytes(entries + 1) +
               paged_array<label>::bytes_for(entries + 1) + queue_type::bytes_for(entries / 2 + 2);
    }

    static std::size_t entries_in(std::size_t n, std::size_t bytes) noexcept {
        return detail::entries_within(bytes, n, [n](std::size_t k) { return bytes_for(n, k); });
    }

    short_dijkstra(const Graph& g, const Numbering& numbering, Weighing& by, std::size_t entries,
                   workspace& ws)
        : g_(g), by_(by), entries_(entries), met_(numbering, set_type::never, true, ws),
          labels_(ws), queues_{{{by.rules.compare, ws}, {by.rules.compare, ws}}},
          inward_(g, by.weights, by.rules) {
        unreached_.from.fill(by.rules.inf);
    }

    std::size_t size() const noexcept { return labels_.size(); }
    vertex_type vertex(place p) const { return met_[p]; }
    const label& operator[](place p) const noexcept { return labels_[p]; }
    /// The edges read on each side.
    const std::array<std::uint64_t, 2>& work() const noexcept { return work_; }

    void clear() {
        met_.clear(entries_);
        labels_.clear(entries_);
        for (queue_type& queue : queues_)
            queue.clear(entries_ / 4); // the other may need that room
        work_ = {};
    }

    /// Returns false if there is no room.
    bool add_source(std::size_t side, const vertex_type& s) {
        if (is_full())
            return false;
        const place p = place_of(s);
        improve(side, p, by_.rules.zero, p);
        return true;
    }

    /// The nearest vertex that has not had its turn, or null.
    BOOST_FORCEINLINE const typename queue_type::entry* top(std::size_t side) {
        queue_type& queue = queues_[side];
        while (!queue.empty() &&
               by_.rules.compare(labels_[queue.top().v].from[side], queue.top().key))
            queue.pop();
        return queue.empty() ? nullptr : &queue.top();
    }

    BOOST_FORCEINLINE void pop(std::size_t side) { queues_[side].pop(); }

    /// Calls improved(place) for each neighbour that comes nearer. Returns false if there is no
    /// room.
    template <std::size_t Side, class Improved>
    BOOST_FORCEINLINE bool relax_edges(place p, Improved improved) {
        const vertex_type u = met_[p];
        const distance d = labels_[p].from[Side];
        for (auto [it, end] = arcs<Side>(u); it != end; ++it) {
            if (BOOST_UNLIKELY(is_full()))
                return false;
            const edge_t<Graph> e = *it;
            const vertex_type v = Side == 0 ? target(e, g_) : detail::tail_of(g_, e);
            const auto w = weigh<Side>(u, v, e);
            by_.rules.check(w);
            if (const std::optional<distance> sum = by_.rules.finite_sum(d, w)) {
                if (const place q = place_of(v); improve(Side, q, *sum, p)) {
                    detail::prefetch_edges<Side == 1 && !is_undirected<Graph>>(g_, v);
                    improved(q);
                }
            } else if (by_.rules.overflows(d, w)) {
                if (label& known = labels_[place_of(v)];
                    !by_.rules.compare(known.from[Side], by_.rules.inf))
                    known.parent[Side] = too_far;
            }
        }
        return true;
    }

    /// Once the queue is empty: throws if a sum overflowed, and its vertex found no other.
    void check_overflows() {
        for (std::size_t p = 0; p < size(); ++p)
            if (std::count(labels_[p].parent.begin(), labels_[p].parent.end(), too_far) != 0)
                throw_distance_overflow();
    }

    /// Calls f(place) for the vertices that wait on the first side.
    template <class F>
    void for_each_waiting(F f) {
        for (const auto& waiting : queues_[0])
            if (!by_.rules.compare(labels_[waiting.v].from[0], waiting.key))
                f(waiting.v);
    }

private:
    // Elsewhere the arc into a vertex may be another object than the edge that is travelled, with
    // another weight.
    static constexpr bool knows_in_weights =
        !is_undirected<Graph> ||
        (lists_in_edges<Graph> &&
         (has_own_edge_list<root_graph_t<Graph>> ||
          (is_valid<paging_hint, root_graph_t<Graph>> && is_undirected<root_graph_t<Graph>>)));

    template <std::size_t Side>
    auto arcs(const vertex_type& v) const {
        if constexpr (Side == 0)
            return out_edges(v, g_);
        else
            return detail::arcs_into(g_, v);
    }

    template <std::size_t Side>
    BOOST_FORCEINLINE value_t<typename Weighing::weight_map>
    weigh([[maybe_unused]] const vertex_type& u, [[maybe_unused]] const vertex_type& v,
          const edge_t<Graph>& e) {
        ++work_[Side];
        if constexpr (Side == 0 || knows_in_weights) {
            return get(by_.weights, e);
        } else {
            work_[Side] += static_cast<std::uint64_t>(out_degree(v, g_));
            return inward_(u, e);
        }
    }

    bool is_full() const noexcept {
        return size() >= entries_ || queues_[0].size() + queues_[1].size() > entries_ / 2;
    }

    BOOST_FORCEINLINE place place_of(const vertex_type& v) {
        const std::size_t p = met_.place_of(v);
        if (p == size())
            labels_.push_back(unreached_);
        return static_cast<place>(p);
    }

    BOOST_FORCEINLINE bool improve(std::size_t side, place p, const distance& d, place parent) {
        label& known = labels_[p];
        if (!by_.rules.compare(d, known.from[side]))
            return false;
        known.from[side] = d;
        known.parent[side] = parent;
        queues_[side].offer(p, d);
        return true;
    }

    const Graph& g_;
    Weighing& by_;
    std::size_t entries_;
    set_type met_;
    paged_array<label> labels_;
    label unreached_{};
    std::array<queue_type, 2> queues_;
    std::array<std::uint64_t, 2> work_{};
    inward_weights<Graph, typename Weighing::weight_map, typename Weighing::rules_type> inward_;
};

} // namespace boost_succinct::detail

#endif
