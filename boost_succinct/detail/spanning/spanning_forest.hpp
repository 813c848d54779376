// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SPANNING_SPANNING_FOREST_HPP
#define BOOST_SUCCINCT_DETAIL_SPANNING_SPANNING_FOREST_HPP

// Prim's algorithm with no array of keys or parents: Elmasry, Hagerup and Kammer, "Space-efficient
// Basic Graph Algorithms", Theorem 6.2.
//
// A vertex's key is the weight of its lightest edge to the tree. That need not be stored, because
// reading the vertex's own edges gives it again. So only the vertices in the heap of a gray_queue
// have their keys at hand, and a refill of that heap reads the edges of the other gray ones. For
// this an edge must weigh the same from both ends.

#include <boost_succinct/detail/call/check_source.hpp>
#include <boost_succinct/detail/call/prologue.hpp>
#include <boost_succinct/detail/queue/distance_rules.hpp>
#include <boost_succinct/detail/queue/edge_positions.hpp>
#include <boost_succinct/detail/queue/gray_queue.hpp>

namespace boost_succinct::detail {

/// Whether directions are ignored by reading a vertex's in-edges after its out-edges.
template <class Graph>
inline constexpr bool joins_lists = !is_undirected<Graph> && lists_in_edges<Graph>;

/// The edge at this position of v's list, or of its joined lists.
template <class Graph>
edge_t<Graph> edge_at(const Graph& g, const vertex_t<Graph>& v, std::size_t position) {
    if constexpr (joins_lists<Graph>)
        if (const auto degree = static_cast<std::size_t>(out_degree(v, g)); position >= degree)
            return detail::edge_in<Graph>(in_edges(v, g), position - degree);
    return detail::edge_in<Graph>(out_edges(v, g), position);
}

struct forest_plan : queue_plan {
    bool remembers = false; ///< each waiting vertex keeps the position of its lightest edge
};

template <class Graph, class Numbering, class WeightMap, class Compare>
class spanning_forest {
    using vertex_type = vertex_t<Graph>;
    using weight = value_t<WeightMap>;

public:
    static constexpr bool follows_pointers = has_cross_pointers<Graph>() && is_undirected<Graph>;
    using queue_type = gray_queue<Graph, Numbering, weight, Compare, no_satellite, heap_for<Graph>>;
    using positions_type =
        edge_positions<Graph, Numbering,
                       joins_lists<Graph> ? degree_of::all_edges : degree_of::out_edges>;

    /// With remembered positions and cross pointers, the theorem's second half: a refill reads one
    /// edge of each vertex. Without the pointers it also reads the lists of those that have found a
    /// lighter edge since the last.
    spanning_forest(const Graph& g, Numbering& numbering, WeightMap weights, Compare compare,
                    const forest_plan& plan, workspace& ws)
        : g_(g), numbering_(numbering), ws_(ws), weights_(weights), compare_(compare),
          current_(plan.remembers ? numbering.size() : 0, ws),
          queue_(g, numbering, compare, plan, ws) {
        if (plan.remembers)
            positions_.emplace(g, numbering, ws);
    }

    /// Calls emit(root, v, position) for each vertex v that joins a tree, with the position of its
    /// edge to that tree; and first for the root, without a position.
    template <class Emit>
    void run(Emit emit) {
        for (auto [v, end] = vertices(g_); v != end; ++v)
            if (!queue_.is_black(*v))
                grow(*v, emit);
    }

private:
    template <class Emit>
    void grow(const vertex_type& root, Emit& emit) {
        emit(root, root, std::optional<std::size_t>());
        queue_.blacken(root);
        join(root);
        while (const auto* const nearest = queue_.take(
                   [&] { queue_.for_each_gray([&](const vertex_type& v) { offer_again(v); }); })) {
            queue_.prefetch(weights_);
            const std::optional<link> lightest = join(nearest->v);
            if (!lightest)
                throw_no_reverse();
            emit(root, nearest->v, std::optional(lightest->position));
        }
    }

    struct link {
        weight w;
        std::size_t position;
    };

    // Returns v's lightest edge to the tree, and passes its other edges to outward(edge, far end,
    // weight, position).
    template <class Outward>
    BOOST_FORCEINLINE std::optional<link> scan(const vertex_type& v, Outward outward) {
        std::optional<link> lightest;
        std::size_t position = 0;
        const auto weigh = [&](const edge_t<Graph>& e, const vertex_type& u) {
            const weight w = get(weights_, e);
            detail::refuse_nan(w);
            if (!queue_.is_black(u))
                outward(e, u, w, position);
            else if (!(u == v) && (!lightest || compare_(w, lightest->w)))
                lightest.emplace(link{w, position});
            ++position;
        };
        for (auto [it, end] = out_edges(v, g_); it != end; ++it) {
            const edge_t<Graph> e = *it;
            weigh(e, target(e, g_));
        }
        if constexpr (joins_lists<Graph>) {
            for (auto [it, end] = in_edges(v, g_); it != end; ++it) {
                const edge_t<Graph> e = *it;
                weigh(e, source(e, g_));
            }
        }
        return lightest;
    }

    std::optional<link> join(const vertex_type& v) {
        return scan(v, [&]([[maybe_unused]] const edge_t<Graph>& e, const vertex_type& u,
                           const weight& w, [[maybe_unused]] std::size_t position) {
            if constexpr (follows_pointers)
                if (positions_)
                    return offer_arc(u, detail::cross_over(g_, v, e, position));
            if (is_current(u) && compare_(w, remembered(u)))
                current_.reset(numbering_.index(u));
            queue_.offer(u, w);
        });
    }

    // By the weight at u's end, where a refill will read it: parallel arcs may be paired in any
    // way.
    void offer_arc(const vertex_type& u, std::size_t position) {
        const weight w = get(weights_, detail::edge_at(g_, u, position));
        if (is_current(u) && !compare_(w, remembered(u)))
            return;
        positions_->set(u, position);
        current_.set(numbering_.index(u));
        queue_.offer(u, w);
    }

    void offer_again(const vertex_type& v) {
        if (is_current(v)) {
            ws_.count(&probe::remembered);
            return queue_.offer(v, remembered(v));
        }
        const std::optional<link> lightest =
            scan(v, [](const edge_t<Graph>&, const vertex_type&, const weight&, std::size_t) {});
        if (!lightest)
            throw_no_reverse();
        queue_.offer(v, lightest->w);
        if (positions_) {
            positions_->set(v, lightest->position);
            current_.set(numbering_.index(v));
        }
    }

    bool is_current(const vertex_type& v) const {
        return positions_ && current_.test(numbering_.index(v));
    }
    weight remembered(const vertex_type& v) const {
        return get(weights_, detail::edge_at(g_, v, *(*positions_)[v]));
    }

    const Graph& g_;
    const Numbering& numbering_;
    workspace& ws_;
    WeightMap weights_;
    Compare compare_;
    std::optional<positions_type> positions_;
    bit_plane current_; // the remembered position is still that of the lightest edge
    queue_type queue_;
};

/// Positions are remembered where an edge can be reached from its position in constant time, and a
/// budget has room for them and as much again for the queue; by default only with cross pointers.
template <class Forest, class Kind, class Graph, class Numbering>
forest_plan plan_forest(const Graph& g, const Numbering& numbering, const memory_limits& limits) {
    const std::size_t n = numbering.size();
    forest_plan plan{detail::plan_queue<typename Forest::queue_type>(
        g, n, default_bits::without_keys + heap_bits<Graph>, 0, limits)};
    if constexpr (is_budget<Kind> ? edge_stride<Graph> == stride::jumps && !joins_lists<Graph>
                                  : Forest::follows_pointers) {
        const std::size_t bytes =
            Forest::positions_type::bytes_for(g, numbering) + bit_plane::bytes_for(n);
        plan.remembers = !is_budget<Kind> || bytes <= plan.spare / 2;
        plan.bytes += plan.remembers ? bytes : 0;
        plan.spare -= plan.remembers && is_budget<Kind> ? bytes : 0;
    }
    return plan;
}

template <class Kind, class Allocator, class Graph, class OutputIterator, class Params>
void run_minimum_spanning_forest(const space::policy<Kind, Allocator>& policy, const Graph& g,
                                 OutputIterator& out, const Params& params) {
    auto weights = detail::argument_or_property<boost::edge_weight_t>(params, g);
    auto compare = detail::argument_or<boost::distance_compare_t>(
        params, std::less<weight_t<Graph, Params>>());
    auto call = detail::begin_call<algorithm::any_weighted>(policy, g, params);
    auto& numbering = call.numbering;
    using forest_type =
        spanning_forest<Graph, decltype(call.numbering), decltype(weights), decltype(compare)>;
    const forest_plan plan = detail::plan_forest<forest_type, Kind>(g, numbering, call.limits());
    call.run(plan, [&](workspace& ws) {
        forest_type(g, numbering, weights, compare, plan, ws)
            .run([&](const auto&, const vertex_t<Graph>& v, std::optional<std::size_t> position) {
                if (position)
                    *out++ = detail::edge_at(g, v, *position);
            });
    });
}

} // namespace boost_succinct::detail

#endif
