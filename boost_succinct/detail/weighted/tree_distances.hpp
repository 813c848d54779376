// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_TREE_DISTANCES_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_TREE_DISTANCES_HPP

#include <boost_succinct/detail/graph/prefetch.hpp>
#include <boost_succinct/detail/weighted/edge_positions.hpp>

#include <algorithm>
#include <array>

namespace boost_succinct::detail {

/// Recomputes the distances of vertices in a shortest-path tree from their parents' positions.
///
/// One vertex in every 2^shift, picked by a hash, keeps its distance. Any other follows parents to
/// such a landmark and adds up the weights on the way back down, in the order of the original sum,
/// so that floating-point results are the same to the last bit.
template <class Graph, class Numbering, class WeightMap, class Rules>
class tree_distances {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;
    using weight = value_t<WeightMap>;
    static constexpr std::size_t trail_length = 24;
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
    static constexpr unsigned largest_shift = 6;

    static std::size_t bytes_for(std::size_t n, unsigned shift) noexcept {
        return ((n >> shift) + 1) * sizeof(distance) +
               batch * (sizeof(walk) + sizeof(edge_t<Graph>) + trail_length * sizeof(weight));
    }

    tree_distances(const Graph& g, const Numbering& numbering,
                   const edge_positions<Graph, Numbering>& parents, WeightMap weights, Rules& rules,
                   const vertex_type& root, unsigned shift, workspace& ws)
        : g_(g), numbering_(numbering), parents_(parents), weights_(weights), rules_(rules),
          ws_(ws), root_(root), shift_(shift),
          landmarks_((numbering.size() >> shift) + 1, rules.zero, &ws), walks_(&ws),
          edges_(batch, &ws), trails_(batch * trail_length, &ws) {
        walks_.reserve(batch);
    }

    /// Call when v joins the tree.
    void settle(const vertex_type& v, const distance& d) {
        if (const std::size_t i = numbering_.index(v); is_landmark(i))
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
        for (std::size_t k = 0; k < walks_.size(); ++k)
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
                detail::prefetch_value(weights_, edges_[a]);
            }
            for (std::size_t a = 0; a < count; ++a)
                walks_[active[a]].at = detail::tail_of(g_, edges_[a]);
            for (std::size_t a = 0; a < count; ++a)
                trails_[active[a] * trail_length + walks_[active[a]].steps++ % trail_length] =
                    get(weights_, edges_[a]);
        }
        for (std::size_t k = 0; k < walks_.size(); ++k)
            answer(k, walks_[k].known);
        walks_.clear();
    }

private:
    bool is_landmark(std::size_t i) const noexcept {
        const word hash = (word{i} >> shift_) * 0x9E3779B97F4A7C15U;
        return ((i ^ (hash ^ hash >> 29) * 0x9E3779B97F4A7C15U >> 40) & low_mask(shift_)) == 0;
    }

    // Returns whether walk k has its answer. A trail keeps only its last weights, so a longer walk
    // learns the distance of a vertex on the way, and starts again.
    BOOST_FORCEINLINE bool arrive(std::size_t k) {
        walk& w = walks_[k];
        if (w.steps != w.limit) {
            if (const std::size_t i = numbering_.index(w.at); is_landmark(i))
                w.known = landmarks_[i >> shift_];
            else if (!(w.at == root_))
                return false;
        }
        w.limit = w.steps - (std::min)(w.steps, trail_length);
        while (w.steps > w.limit)
            w.known = *rules_.extend(w.known, trails_[k * trail_length + --w.steps % trail_length]);
        if (w.limit != 0)
            ws_.count(&probe::long_walks);
        w.at = w.start;
        w.steps = 0;
        return w.limit == 0;
    }

    const Graph& g_;
    const Numbering& numbering_;
    const edge_positions<Graph, Numbering>& parents_;
    WeightMap weights_;
    Rules& rules_;
    workspace& ws_;
    vertex_type root_;
    unsigned shift_;
    work_vector<distance> landmarks_;
    work_vector<walk> walks_;
    work_vector<edge_t<Graph>> edges_;
    work_vector<weight> trails_;
};

} // namespace boost_succinct::detail

#endif
