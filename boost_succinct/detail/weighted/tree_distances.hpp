// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_TREE_DISTANCES_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_TREE_DISTANCES_HPP

#include <boost_succinct/detail/graph/prefetch.hpp>
#include <boost_succinct/detail/weighted/distance_cache.hpp>
#include <boost_succinct/detail/weighted/edge_positions.hpp>
#include <boost_succinct/detail/weighted/inward_weights.hpp>

#include <algorithm>
#include <array>
#include <optional>

namespace boost_succinct::detail {

/// True for one index in each run of 2^shift.
constexpr bool is_landmark(std::size_t i, unsigned shift) noexcept {
    const word hash = (word{i} >> shift) * 0x9E3779B97F4A7C15U;
    return ((i ^ (hash ^ hash >> 29) * 0x9E3779B97F4A7C15U >> 40) & low_mask(shift)) == 0;
}

/// Recomputes the distances of vertices in a shortest-path tree from their parents' positions.
///
/// One vertex in every 2^shift, picked by a hash, keeps its distance. Any other follows parents to
/// such a landmark and adds up the weights on the way back down, in the order of the original sum,
/// so that floating-point results are the same to the last bit.
///
/// A walk that misses the landmarks, or must step far into a list that cannot jump, is made alone
/// and leaves distances in a cache, so that the walks after it are short.
template <class Graph, class Numbering, class WeightMap, class Rules>
class tree_distances {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;
    using weight = value_t<WeightMap>;
    using weights_type = inward_weights<Graph, WeightMap, Rules>;

    static constexpr std::size_t trail_length = 22;
    static constexpr std::size_t longest_in_step = 4 * trail_length;
    static constexpr std::size_t cached_spacing = 256;
    static constexpr std::size_t unbounded = ~std::size_t{0};

    struct walk {
        vertex_type start;
        vertex_type at;
        std::size_t steps;
        std::size_t limit; // the steps up to a vertex whose distance is already in `known`
        distance known;
    };

public:
    /// Walks go in step, so that their cache misses overlap.
    static constexpr std::size_t batch = 32;
    static constexpr unsigned largest_shift = 7;

    static std::size_t bytes_for(std::size_t n, unsigned shift) noexcept {
        return ((n >> shift) + 1) * sizeof(distance) + distance_cache<distance>::bytes_for(n) +
               batch * (sizeof(walk) + sizeof(edge_t<Graph>) + trail_length * sizeof(weight));
    }

    tree_distances(const Graph& g, const Numbering& numbering,
                   const edge_positions<Graph, Numbering>& parents, const weights_type& weights,
                   Rules& rules, const vertex_type& root, unsigned shift, workspace& ws)
        : g_(g), numbering_(numbering), parents_(parents), weights_(weights), rules_(rules),
          ws_(ws), root_(root), shift_(shift),
          landmarks_((numbering.size() >> shift) + 1, rules.zero, &ws),
          cache_(numbering.size(), rules.zero, ws), walks_(&ws), edges_(batch, &ws),
          trails_(batch * trail_length, &ws) {
        walks_.reserve(batch);
    }

    /// Call when v joins the tree, after its position is set.
    void settle(const vertex_type& v, const distance& d) {
        costs_ += step_cost(v);
        ++settled_;
        if (const std::size_t i = numbering_.index(v); is_landmark(i, shift_))
            landmarks_[i >> shift_] = d;
    }

    /// Adds a tree vertex to the batch. Returns whether the batch is full.
    bool ask(const vertex_type& v) {
        walks_.push_back({v, v, 0, unbounded, rules_.zero});
        return walks_.size() == batch;
    }

    /// Calls answer(k, distance) for the k-th vertex of the batch, in order, and empties it.
    template <class Answer>
    void resolve(Answer answer) {
        std::array<std::size_t, batch> active{};
        std::size_t count = 0;
        const auto repeats = [&](std::size_t k) {
            return k != 0 && walks_[k].start == walks_[k - 1].start;
        };
        for (std::size_t k = 0; k < walks_.size(); ++k)
            if (!repeats(k))
                active[count++] = k;
        while ((count = static_cast<std::size_t>(
                    std::remove_if(active.data(), active.data() + count,
                                   [&](std::size_t k) { return arrive(k); }) -
                    active.data())) != 0) {
            std::array<std::size_t, batch> positions{};
            for (std::size_t a = 0; a < count; ++a) {
                positions[a] = *parents_[walks_[active[a]].at];
                detail::prefetch_vertex<!is_undirected<Graph>>(g_, walks_[active[a]].at);
            }
            // Short loops, one for each cache miss of a step, so that many are under way at once.
            for (std::size_t a = 0; a < count; ++a) {
                edges_[a] = detail::arc_at(g_, walks_[active[a]].at, positions[a]);
                weights_.prefetch(edges_[a]);
            }
            for (std::size_t a = 0; a < count; ++a) {
                walk& w = walks_[active[a]];
                trails_[active[a] * trail_length + w.steps++ % trail_length] =
                    weights_(w.at, edges_[a]);
                w.at = detail::tail_of(g_, edges_[a]);
            }
        }
        for (std::size_t k = 0; k < walks_.size(); ++k) {
            if (repeats(k))
                walks_[k].known = walks_[k - 1].known;
            answer(k, walks_[k].known);
        }
        walks_.clear();
    }

private:
    BOOST_FORCEINLINE const distance* stored(const vertex_type& v) const {
        const std::size_t i = numbering_.index(v);
        return is_landmark(i, shift_) ? &landmarks_[i >> shift_]
               : v == root_           ? &rules_.zero
                                      : cache_.find(i);
    }

    // Whether the step to v's parent costs far more than most. Few can, so they fit into the cache.
    BOOST_FORCEINLINE bool is_costly(const vertex_type& v) const {
        constexpr std::size_t times_the_mean = 16;
        const std::size_t cost = step_cost(v) / times_the_mean;
        return cost > 1 && cost > 1 + costs_ / settled_;
    }

    // A list that is made on demand is taken to cost its length.
    BOOST_FORCEINLINE std::size_t step_cost([[maybe_unused]] const vertex_type& v) const {
        if constexpr (!has_cheap_lists<Graph>)
            return parents_.degree_bound(v);
        else if constexpr (arc_stride<Graph> != stride::jumps)
            return parents_[v].value_or(0);
        else
            return 0;
    }

    vertex_type parent_of(const vertex_type& v) const {
        return detail::tail_of(g_, detail::arc_at(g_, v, *parents_[v]));
    }

    distance extended(const distance& d, const weight& w) const {
        const std::optional<distance> sum = rules_.extend(d, w);
        if (!sum)
            throw_lost_position();
        return *sum;
    }

    // Halves the path until a piece is short enough to turn around: O(l log l) steps for l edges.
    BOOST_NOINLINE distance walk_alone(const vertex_type& start) {
        ws_.count(&probe::long_walks);
        std::size_t length = 0;
        vertex_type top = start;
        for (; stored(top) == nullptr; top = parent_of(top))
            if (++length > settled_)
                throw_lost_position();
        distance d = *stored(top);
        const bool missed_landmarks = length >> shift_ >= 4;

        struct piece {
            vertex_type bottom;
            std::size_t length;
        };
        std::array<piece, word_bits> pieces{{{start, length}}};
        std::array<std::pair<vertex_type, weight>, trail_length> trail{};
        for (std::size_t count = 1; count != 0;) {
            auto [v, steps] = pieces[count - 1];
            if (steps > trail_length) {
                pieces[count - 1].length = steps / 2;
                for (std::size_t k = 0; k < steps / 2; ++k)
                    v = parent_of(v);
                pieces[count++] = {v, steps - steps / 2};
                continue;
            }
            --count;
            for (std::size_t k = 0; k < steps; ++k) {
                const edge_t<Graph> e = detail::arc_at(g_, v, *parents_[v]);
                trail[k] = {v, weights_(v, e)};
                v = detail::tail_of(g_, e);
            }
            while (steps-- > 0) {
                d = extended(d, trail[steps].second);
                --length;
                if (is_costly(trail[steps].first) ||
                    (missed_landmarks && (length % cached_spacing == 0 || length == trail_length)))
                    cache_.insert(numbering_.index(trail[steps].first), d);
            }
        }
        return d;
    }

    // Returns whether walk k has its answer. A trail keeps only its last weights, so a longer walk
    // learns the distance of a vertex on the way, and starts again.
    BOOST_FORCEINLINE bool arrive(std::size_t k) {
        walk& w = walks_[k];
        // On a second pass the cache may have gained a vertex, but the trail must reach the limit.
        if (w.limit != unbounded && w.steps != w.limit)
            return false;
        if (w.steps != w.limit) {
            if (const distance* const d = stored(w.at)) {
                w.known = *d;
            } else if (w.steps == longest_in_step || is_costly(w.at)) {
                w.known = walk_alone(w.start);
                return true;
            } else {
                return false;
            }
        }
        w.limit = w.steps - (std::min)(w.steps, trail_length);
        while (w.steps > w.limit)
            w.known = extended(w.known, trails_[k * trail_length + --w.steps % trail_length]);

        w.at = w.start;
        w.steps = 0;
        return w.limit == 0;
    }

    const Graph& g_;
    const Numbering& numbering_;
    const edge_positions<Graph, Numbering>& parents_;
    const weights_type& weights_;
    Rules& rules_;
    workspace& ws_;
    vertex_type root_;
    unsigned shift_;
    work_vector<distance> landmarks_;
    distance_cache<distance> cache_;
    std::uint64_t costs_ = 0; // of a step from each of the settled vertices
    std::size_t settled_ = 0;
    work_vector<walk> walks_;
    work_vector<edge_t<Graph>> edges_;
    work_vector<weight> trails_;
};

} // namespace boost_succinct::detail

#endif
