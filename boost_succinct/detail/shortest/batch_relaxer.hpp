// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_BATCH_RELAXER_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_BATCH_RELAXER_HPP

#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/shortest/tree_distances.hpp>

#include <cmath>

namespace boost_succinct::detail {

/// The last step of a path_tree's refill, as Elmasry, Hagerup and Kammer's Theorem 6.3 has it. It
/// needs a graph with cross pointers and sorted lists.
///
/// The step relaxes the edges that leave the vertices which have joined the tree since the last
/// refill, here called tails. Relaxing needs the distances of both ends, and there is room for only
/// a batch of distances at a time. So the tails are taken a batch at a time, and the vertex indices
/// are cut into batches too. Each tail waits at its first edge that is not relaxed yet, in a list
/// for the batch of that edge's target. Since the lists are sorted, one pass over the batches reads
/// each edge once.
template <class Graph, class Numbering, class WeightMap, class Rules>
class batch_relaxer {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;

    struct tail {
        vertex_type u;
        distance d;
        std::size_t next;  // the first out-edge that has not been relaxed
        std::size_t later; // the next tail that waits for the same batch
    };

    struct offer {
        vertex_type v;
        distance sum;
        std::size_t position;
    };

public:
    /// The size of a batch in about so many bytes.
    static std::size_t batch_in(std::size_t n, std::size_t bytes) noexcept {
        return (std::max)((std::min)(n, bytes / slot_bytes),
                          static_cast<std::size_t>(std::sqrt(n))) +
               1;
    }

    static constexpr std::size_t bytes_for(std::size_t n, std::size_t batch) noexcept {
        return batch == 0 ? 0 : batch * slot_bytes + divide_up(n, batch) * sizeof(std::size_t);
    }

    batch_relaxer(const Graph& g, const Numbering& numbering,
                  edge_positions<Graph, Numbering>& positions,
                  const inward_weights<Graph, WeightMap, Rules>& weights,
                  tree_distances<Graph, Numbering, WeightMap, Rules>& distances, Rules& rules,
                  std::size_t batch, workspace& ws)
        : g_(g), numbering_(numbering), positions_(positions), weights_(weights),
          distances_(distances), rules_(rules), ws_(ws), batch_(batch), tails_(&ws), waiting_(&ws),
          offers_(&ws), offered_(&ws) {}

    /// Brings the positions of the gray vertices up to date. `recent` has the vertices that have
    /// joined, and the gray ones that they may help. Returns false, and does nothing, if the lists
    /// are not sorted by index.
    template <class Queue>
    bool relax(const bit_plane& recent, const Queue& queue) {
        if (!is_sorted_)
            is_sorted_ = has_sorted_lists();
        if (!*is_sorted_)
            return false;
        ws_.count(&probe::ordered_passes);
        tails_.reserve(batch_);
        offers_.resize(batch_);
        offered_.reserve(batch_);
        waiting_.resize(divide_up(numbering_.size(), batch_), none);
        const auto is_wanted = [&](const vertex_type& v) {
            return recent.test(numbering_.index(v)) && queue.is_gray(v);
        };
        for (auto [u, end] = vertices(g_); u != end; ++u) {
            if (recent.test(numbering_.index(*u)) && queue.is_black(*u))
                tails_.push_back({*u, rules_.zero, 0, none});
            if (tails_.size() == batch_)
                relax_tails(is_wanted);
        }
        relax_tails(is_wanted);
        return true;
    }

private:
    static constexpr std::size_t slot_bytes =
        sizeof(tail) + sizeof(std::optional<offer>) + sizeof(std::size_t);
    static constexpr std::size_t none = ~std::size_t{0};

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

    template <class Wanted>
    void relax_tails(Wanted is_wanted) {
        measure(
            tails_.size(), [&](std::size_t k) { return tails_[k].u; },
            [&](std::size_t k, const distance& d) { tails_[k].d = d; });
        for (std::size_t k = 0; k < tails_.size(); ++k)
            advance(k, 0, is_wanted);
        for (std::size_t b = 0; b < waiting_.size(); ++b) {
            while (waiting_[b] != none)
                advance(std::exchange(waiting_[b], tails_[waiting_[b]].later), (b + 1) * batch_,
                        is_wanted);
            accept_offers();
        }
        tails_.clear();
    }

    // Relaxes tail k's edges to the indices below `limit`, and lets it wait for the batch of its
    // next.
    template <class Wanted>
    void advance(std::size_t k, std::size_t limit, Wanted is_wanted) {
        tail& t = tails_[k];
        auto [it, end] = out_edges(t.u, g_);
        for (detail::step_forward<stride::jumps>(it, t.next); it != end; ++it, ++t.next) {
            const vertex_type v = target(*it, g_);
            if (!is_wanted(v))
                continue;
            const std::size_t i = numbering_.index(v);
            if (i >= limit) {
                t.later = std::exchange(waiting_[i / batch_], k);
                return;
            }
            const std::size_t position = detail::cross_over(g_, t.u, *it, t.next);
            const auto sum = rules_.finite_sum(t.d, weights_(v, detail::arc_at(g_, v, position)));
            std::optional<offer>& best = offers_[i % batch_];
            if (sum && !best)
                offered_.push_back(i % batch_);
            if (sum && (!best || rules_.compare(*sum, best->sum)))
                best = offer{v, *sum, position};
        }
    }

    void accept(std::size_t slot) {
        positions_.set(offers_[slot]->v, offers_[slot]->position);
        offers_[slot].reset();
    }

    // An offer to a vertex that has a parent already must beat that.
    void accept_offers() {
        std::size_t contested = 0;
        for (const std::size_t slot : offered_) {
            if (positions_[offers_[slot]->v])
                offered_[contested++] = slot;
            else
                accept(slot);
        }
        const auto old_edge = [&](std::size_t k) {
            const vertex_type v = offers_[offered_[k]]->v;
            return detail::arc_at(g_, v, *positions_[v]);
        };
        measure(
            contested, [&](std::size_t k) { return detail::tail_of(g_, old_edge(k)); },
            [&](std::size_t k, const distance& d) {
                std::optional<offer>& rival = offers_[offered_[k]];
                if (const auto old = rules_.finite_sum(d, weights_(rival->v, old_edge(k)));
                    !old || rules_.compare(rival->sum, *old))
                    accept(offered_[k]);
                rival.reset();
            });
        offered_.clear();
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
    work_vector<std::size_t> waiting_;         // the first tail for each batch
    work_vector<std::optional<offer>> offers_; // by index within the batch
    work_vector<std::size_t> offered_;         // the slots in use
};

} // namespace boost_succinct::detail

#endif
