// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_PATH_TREE_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_PATH_TREE_HPP

// Dijkstra's algorithm with no array of distances: Elmasry, Hagerup and Kammer, "Space-efficient
// Basic Graph Algorithms", Theorem 6.3.
//
// A black vertex keeps the position of its parent edge, and a gray one that of its best edge as of
// the last refill. A refill weighs that edge against those from the vertices that turned black
// since.

#include <boost_succinct/detail/graph/check_source.hpp>
#include <boost_succinct/detail/memory/check_policy.hpp>
#include <boost_succinct/detail/visitor/sink.hpp>
#include <boost_succinct/detail/weighted/distance_rules.hpp>
#include <boost_succinct/detail/weighted/gray_queue.hpp>
#include <boost_succinct/detail/weighted/tree_distances.hpp>

namespace boost_succinct::detail {

template <class Graph, class Numbering, class WeightMap, class Rules>
class path_tree {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;
    using weight = value_t<WeightMap>;
    using queue_type =
        gray_queue<Graph, Numbering, distance, typename Rules::compare_type, vertex_type>;
    using distances_type = tree_distances<Graph, Numbering, WeightMap, Rules>;

    struct candidate {
        vertex_type v;
        vertex_type parent;
        std::size_t position;
        weight w;
    };

public:
    using positions_type = edge_positions<Graph, Numbering>;

    /// The positions aside.
    static std::size_t least_bytes(std::size_t n) noexcept {
        return queue_type::least_bytes(n) + bit_plane::bytes_for(n) +
               distances_type::bytes_for(n, distances_type::largest_shift) +
               distances_type::batch * sizeof(candidate);
    }

    /// The spare bytes, the paper's n s(n) bits, go to the landmarks and the queue.
    path_tree(const Graph& g, Numbering& numbering, positions_type& positions, WeightMap weights,
              Rules rules, const vertex_type& s, std::size_t spare, workspace& ws)
        : g_(g), numbering_(numbering), positions_(positions), weights_(weights), rules_(rules),
          inward_(g, weights, rules_), source_(s), shift_(shift_for(numbering.size(), spare, ws)),
          recent_(numbering.size(), ws),
          distances_(g, numbering, positions, inward_, rules_, s, shift_, ws),
          queue_(g, numbering, rules.compare, spare - landmark_bytes(numbering.size(), shift_), ws),
          candidates_(&ws) {
        candidates_.reserve(distances_type::batch);
    }

    template <class Sink>
    void run(sink_caller<Sink> sink) {
        queue_.offer(source_, rules_.zero, source_);
        while (const auto nearest = queue_.take([&] { refill(); })) {
            const auto& [u, d, parent] = *nearest;
            queue_.prefetch(weights_);
            sink(u, parent, d);
            if (sink.stopped())
                return;
            if (!(u == source_))
                positions_.set(u, position_from(parent, u));
            distances_.settle(u, d);
            relax_edges(u, d);
        }
        // Only a sum that overflowed leaves a vertex gray without a key.
        queue_.for_each_gray([](const vertex_type&) { throw_distance_overflow(); });
    }

private:
    static std::size_t landmark_bytes(std::size_t n, unsigned shift) noexcept {
        return distances_type::bytes_for(n, shift) -
               distances_type::bytes_for(n, distances_type::largest_shift);
    }

    static unsigned shift_for(std::size_t n, std::size_t spare, const workspace& ws) noexcept {
        unsigned shift = distances_type::largest_shift;
        while (shift > 0 && landmark_bytes(n, shift - 1) <= ws.coded_bytes(spare / 5 * 3))
            --shift;
        return shift;
    }

    std::optional<distance> finite_sum(const distance& d, const weight& w) {
        std::optional<distance> sum = rules_.extend(d, w);
        return sum && rules_.compare(*sum, rules_.inf) ? sum : std::nullopt;
    }

    void relax_edges(const vertex_type& u, const distance& d) {
        recent_.set(numbering_.index(u));
        for (auto [it, end] = out_edges(u, g_); it != end; ++it) {
            const edge_t<Graph> e = *it;
            const vertex_type v = target(e, g_);
            const weight w = get(weights_, e);
            rules_.check(w);
            if (queue_.is_black(v))
                continue;
            if (const std::optional<distance> sum = finite_sum(d, w)) {
                queue_.offer(v, *sum, u);
                recent_.set(numbering_.index(v));
            } else if (rules_.overflows(d, w)) {
                queue_.reach(v);
            }
        }
    }

    // The best of the edges from parent to v.
    std::size_t position_from(const vertex_type& parent, const vertex_type& v) {
        std::optional<std::pair<distance, std::size_t>> best;
        detail::for_each_arc_into(g_, v, [&](const edge_t<Graph>& e, std::size_t position) {
            if (detail::tail_of(g_, e) == parent)
                if (const auto sum =
                        rules_.extend(rules_.zero, static_cast<weight>(get(weights_, e)));
                    !best || (sum && rules_.compare(*sum, best->first)))
                    best.emplace(sum.value_or(rules_.inf), position);
        });
        if (!best)
            boost::throw_exception(
                boost::bad_graph("The graph's in-edges do not match its out-edges."));
        return best->second;
    }

    BOOST_NOINLINE void refill() {
        inward_.prepare(numbering_);
        queue_.for_each_gray([&](const vertex_type& v) {
            const std::optional<std::size_t> remembered = positions_[v];
            if (remembered)
                consider(v, detail::arc_at(g_, v, *remembered), *remembered);
            if (!recent_.test(numbering_.index(v)))
                return;
            detail::for_each_arc_into(g_, v, [&](const edge_t<Graph>& e, std::size_t position) {
                if (const vertex_type u = detail::tail_of(g_, e);
                    queue_.is_black(u) && recent_.test(numbering_.index(u)))
                    consider(v, e, position);
            });
        });
        weigh_candidates();
        offer_best();
        recent_.clear();
    }

    void consider(const vertex_type& v, const edge_t<Graph>& e, std::size_t position) {
        candidates_.push_back({v, detail::tail_of(g_, e), position, inward_(v, e)});
        if (distances_.ask(candidates_.back().parent))
            weigh_candidates();
    }

    // A vertex's candidates are adjacent, but may span batches.
    void weigh_candidates() {
        distances_.resolve([&](std::size_t k, const distance& d) {
            const candidate& c = candidates_[k];
            if (best_ && !(best_->first.v == c.v))
                offer_best();
            if (const std::optional<distance> sum = finite_sum(d, c.w);
                sum && (!best_ || rules_.compare(*sum, best_->second)))
                best_.emplace(c, *sum);
        });
        candidates_.clear();
    }

    void offer_best() {
        if (!best_)
            return;
        positions_.set(best_->first.v, best_->first.position);
        queue_.offer(best_->first.v, best_->second, best_->first.parent);
        best_.reset();
    }

    const Graph& g_;
    const Numbering& numbering_;
    positions_type& positions_;
    WeightMap weights_;
    Rules rules_;
    inward_weights<Graph, WeightMap, Rules> inward_;
    vertex_type source_;
    unsigned shift_;
    bit_plane recent_; // turned black, or if gray was reached again, since the last refill
    distances_type distances_;
    queue_type queue_;
    work_vector<candidate> candidates_;
    std::optional<std::pair<candidate, distance>> best_;
};

/// Calls ready() once the budget is known to hold, and then sink(v, parent, distance).
template <class Distance, class Kind, class Allocator, class Graph, class Sink, class Params,
          class Ready>
void run_shortest_path_tree(const space::policy<Kind, Allocator>& policy, const Graph& g,
                            const vertex_t<Graph>& s, Sink& sink, const Params& params,
                            Ready ready) {
    detail::check_policy<false, Kind, Graph>();
    constexpr double default_bits = 15.9;

    auto weights = detail::argument_or_property<boost::edge_weight_t>(params, g);
    auto rules = detail::make_distance_rules<Distance>(params);
    policy_workspace ws(policy);
    auto numbering = detail::make_numbering(g, detail::argument<boost::vertex_index_t>(params), ws);
    using engine_type = path_tree<Graph, decltype(numbering), decltype(weights), decltype(rules)>;

    const std::size_t least = engine_type::least_bytes(numbering.size()) +
                              engine_type::positions_type::bytes_for(g, numbering);
    const std::size_t spare = detail::spare_bytes<Kind>(ws, least, numbering.size(), default_bits);
    if (ws.answers_query(numbering.size(), [&] { return least + spare; }))
        return;
    typename engine_type::positions_type positions(g, numbering, ws);
    engine_type engine(g, numbering, positions, weights, rules, s, spare, ws);
    ready();
    engine.run(sink_caller<Sink>(sink));
}

} // namespace boost_succinct::detail

#endif
