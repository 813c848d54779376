// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WEIGHTED_EDGE_SWEEP_HPP
#define BOOST_SUCCINCT_DETAIL_WEIGHTED_EDGE_SWEEP_HPP

#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/weighted/tree_distances.hpp>

namespace boost_succinct::detail {

/// The last step of a refill in Elmasry, Hagerup and Kammer's Theorem 6.3, for a graph with cross
/// pointers and sorted lists: the edges out of the vertices that have joined the tree are relaxed
/// batch by batch of their targets, so that each is read once.
template <class Graph, class Numbering, class WeightMap, class Rules>
class edge_sweep {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;

    struct tail {
        vertex_type u;
        distance d;
        std::size_t next; // the first out-edge that has not been relaxed
    };

    struct offer {
        vertex_type v;
        distance sum;
        std::size_t position;
    };

public:
    /// For each vertex of a batch.
    static constexpr std::size_t slot_bytes =
        sizeof(tail) + sizeof(std::optional<offer>) + sizeof(std::size_t);

    edge_sweep(const Graph& g, const Numbering& numbering,
               edge_positions<Graph, Numbering>& positions,
               const inward_weights<Graph, WeightMap, Rules>& weights,
               tree_distances<Graph, Numbering, WeightMap, Rules>& distances, Rules& rules,
               std::size_t batch, workspace& ws)
        : g_(g), numbering_(numbering), positions_(positions), weights_(weights),
          distances_(distances), rules_(rules), ws_(ws), batch_(batch), tails_(&ws), offers_(&ws),
          contested_(&ws) {}

    /// Brings the positions of the gray vertices up to date. Returns false, and does nothing, if
    /// the lists are not sorted by index.
    template <class Queue>
    bool relax(const bit_plane& recent, const Queue& queue) {
        if (!is_sorted_)
            is_sorted_ = has_sorted_lists();
        if (!*is_sorted_)
            return false;
        ws_.count(&probe::sweeps);
        tails_.reserve(batch_);
        offers_.resize(batch_);
        contested_.reserve(batch_);
        for (auto [u, end] = vertices(g_); u != end; ++u) {
            if (recent.test(numbering_.index(*u)) && queue.is_black(*u))
                tails_.push_back({*u, rules_.zero, 0});
            if (tails_.size() == batch_)
                sweep(queue);
        }
        sweep(queue);
        return true;
    }

private:
    std::size_t head(const edge_t<Graph>& e) const { return numbering_.index(target(e, g_)); }

    bool has_sorted_lists() const {
        for (auto [u, end] = vertices(g_); u != end; ++u)
            if (const auto [first, last] = out_edges(*u, g_); !std::is_sorted(
                    first, last, [&](const auto& a, const auto& b) { return head(a) < head(b); }))
                return false;
        return true;
    }

    // Calls answer(k, the distance of vertex_of(k)) for each k below the count.
    template <class VertexOf, class Answer>
    void measure(std::size_t count, VertexOf vertex_of, Answer answer) {
        for (std::size_t first = 0, k = 0; k < count; ++k) {
            if (distances_.ask(vertex_of(k)) || k + 1 == count) {
                distances_.resolve([&](std::size_t j, const distance& d) { answer(first + j, d); });
                first = k + 1;
            }
        }
    }

    template <class Queue>
    void sweep(const Queue& queue) {
        measure(
            tails_.size(), [&](std::size_t k) { return tails_[k].u; },
            [&](std::size_t k, const distance& d) { tails_[k].d = d; });
        for (std::size_t first = 0; first < numbering_.size() && !tails_.empty(); first += batch_) {
            for (tail& t : tails_)
                collect(t, first, queue);
            accept_offers();
        }
        tails_.clear();
    }

    template <class Queue>
    void collect(tail& t, std::size_t first, const Queue& queue) {
        auto [it, end] = out_edges(t.u, g_);
        for (detail::step_forward<stride::jumps>(it, t.next);
             it != end && head(*it) - first < batch_; ++it, ++t.next) {
            const vertex_type v = target(*it, g_);
            if (!queue.is_gray(v))
                continue;
            const std::size_t position = detail::cross_over(g_, t.u, *it, t.next);
            std::optional<offer>& best = offers_[numbering_.index(v) - first];
            if (const auto sum =
                    rules_.finite_sum(t.d, weights_(v, detail::arc_at(g_, v, position)));
                sum && (!best || rules_.compare(*sum, best->sum)))
                best = offer{v, *sum, position};
        }
    }

    void accept_offers() {
        for (std::size_t slot = 0; slot < batch_; ++slot) {
            if (offers_[slot] && positions_[offers_[slot]->v])
                contested_.push_back(slot);
        }
        const auto old_edge = [&](std::size_t k) {
            const vertex_type v = offers_[contested_[k]]->v;
            return detail::arc_at(g_, v, *positions_[v]);
        };
        measure(
            contested_.size(), [&](std::size_t k) { return detail::tail_of(g_, old_edge(k)); },
            [&](std::size_t k, const distance& d) {
                std::optional<offer>& rival = offers_[contested_[k]];
                if (const auto old = rules_.finite_sum(d, weights_(rival->v, old_edge(k)));
                    old && !rules_.compare(rival->sum, *old))
                    rival.reset();
            });
        contested_.clear();
        for (std::optional<offer>& winner : offers_) {
            if (winner)
                positions_.set(winner->v, winner->position);
            winner.reset();
        }
    }

    const Graph& g_;
    const Numbering& numbering_;
    edge_positions<Graph, Numbering>& positions_;
    const inward_weights<Graph, WeightMap, Rules>& weights_;
    tree_distances<Graph, Numbering, WeightMap, Rules>& distances_;
    Rules& rules_;
    workspace& ws_;
    std::size_t batch_;
    std::optional<bool> is_sorted_;
    work_vector<tail> tails_;
    work_vector<std::optional<offer>> offers_; // by index within the batch
    work_vector<std::size_t> contested_; // the slots of those whose vertex has a parent already
};

} // namespace boost_succinct::detail

#endif
