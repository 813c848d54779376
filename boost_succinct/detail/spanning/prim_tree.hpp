// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SPANNING_PRIM_TREE_HPP
#define BOOST_SUCCINCT_DETAIL_SPANNING_PRIM_TREE_HPP

// Prim's algorithm with no array of keys, for a twin. Unlike the spanning forest it reads an edge
// only from its end in the tree, as BGL does, so a weight may depend on the direction.

#include <boost_succinct/detail/queue/distance_rules.hpp>
#include <boost_succinct/detail/queue/gray_queue.hpp>
#include <boost_succinct/detail/queue/plan.hpp>

namespace boost_succinct::detail {

template <class Graph, class Numbering, class WeightMap, class Rules>
class prim_tree {
    using vertex_type = vertex_t<Graph>;
    using weight = value_t<WeightMap>;

public:
    using queue_type =
        gray_queue<Graph, Numbering, weight, typename Rules::compare_type, vertex_type>;

    prim_tree(const Graph& g, Numbering& numbering, WeightMap weights, Rules rules,
              const queue_plan& plan, workspace& ws)
        : g_(g), numbering_(numbering), weights_(weights), rules_(rules),
          queue_(g, numbering, rules.compare, plan, ws) {}

    template <class PredecessorMap>
    void grow(const vertex_type& root, PredecessorMap& predecessor) {
        // A tree vertex stays among the gray ones for as long as it has an edge that leaves the
        // tree.
        const auto refill = [&] {
            queue_.for_each_gray([&](const vertex_type& u) {
                if (queue_.is_black(u) && !offer_edges(u))
                    queue_.leave(numbering_.index(u));
            });
        };
        queue_.offer(root, rules_.zero, root);
        while (const auto* const nearest = queue_.take(refill)) {
            const auto& [u, key, parent] = *nearest;
            queue_.prefetch(weights_);
            if (!(u == root) && rules_.compare(key, rules_.inf))
                put(predecessor, u, parent);
            if (offer_edges(u))
                queue_.reach(u);
        }
    }

private:
    // Returns whether any leaves the tree.
    bool offer_edges(const vertex_type& u) {
        bool any = false;
        for (auto [it, end] = out_edges(u, g_); it != end; ++it) {
            const edge_t<Graph> e = *it;
            const weight w = get(weights_, e);
            rules_.check(w);
            if (const vertex_type v = target(e, g_); !queue_.is_black(v)) {
                queue_.offer(v, w, u);
                any = true;
            }
        }
        return any;
    }

    const Graph& g_;
    const Numbering& numbering_;
    WeightMap weights_;
    Rules rules_;
    queue_type queue_;
};

} // namespace boost_succinct::detail

#endif
