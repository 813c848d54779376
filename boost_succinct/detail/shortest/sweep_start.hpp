// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_SWEEP_START_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_SWEEP_START_HPP

#include <boost_succinct/detail/queue/sparse_queue.hpp>
#include <boost_succinct/detail/shortest/near_and_far.hpp>

namespace boost_succinct::detail {

/// What comes before a distance_sweep if the call wants predecessors too: Dijkstra's algorithm with
/// BGL's ties, while few vertices wait. Nobody else writes the distances, so they tell the colours.
template <class Graph, class Numbering, class Maps, class Rules>
class nearest_in_order {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;
    using queue_type =
        sparse_queue<vertex_type, distance, typename Rules::compare_type, vertex_hash<Numbering>>;

public:
    static std::size_t bytes_for(std::size_t n, const memory_limits& limits) noexcept {
        return queue_type::bytes_for((std::min)(n, limits.capacity(limits.most_in_order())));
    }

    nearest_in_order(const Graph& g, const Numbering& numbering, Maps maps, Rules rules,
                     workspace& ws)
        : g_(g), maps_(maps), rules_(rules), most_(ws.capacity(ws.most_in_order())),
          queue_(rules.compare, ws, {&numbering}) {}

    /// Requires initialized maps. An edge that gives no finite distance makes the result suspect,
    /// since BGL queues its target all the same.
    template <class Iterator>
    BOOST_NOINLINE sweep_outcome run(Iterator first, Iterator last) {
        const Maps maps = maps_;
        Rules rules = rules_;
        for (; first != last; ++first)
            if (const auto s = static_cast<vertex_type>(*first); queue_.size() == most_)
                return sweep_outcome::unfinished;
            else if (!queue_.contains(s))
                queue_.offer(s, rules.zero);
        while (!queue_.empty()) {
            const vertex_type u = queue_.top().v;
            const distance d = queue_.top().key;
            queue_.pop();
            for (auto [it, end] = out_edges(u, g_); it != end; ++it) {
                const edge_t<Graph> e = *it;
                const value_t<decltype(Maps::weight)> w = get(maps.weight, e);
                distance sum{};
                if (BOOST_UNLIKELY(!rules.try_sum(d, w, sum)))
                    return sweep_outcome::suspect;
                const vertex_type v = target(e, g_);
                const distance old = get(maps.distance, v);
                if (!(sum < old))
                    continue;
                if (old < rules.inf) {
                    queue_.lower(v, sum);
                } else if (BOOST_UNLIKELY(queue_.size() == most_)) {
                    return cut_short_ = u, sweep_outcome::unfinished;
                } else {
                    detail::prefetch_edges(g_, v);
                    detail::prefetch_weights(g_, v, maps.weight);
                    queue_.offer(v, sum);
                }
                put(maps.distance, v, sum);
                put(maps.predecessor, v, u);
            }
        }
        return sweep_outcome::finished;
    }

    /// These two are as near_and_far's.
    template <class F>
    void for_each_waiting(F f) const {
        for (const auto& waiting : queue_)
            f(waiting.v);
        if (cut_short_)
            f(*cut_short_);
    }

    static sweep_account work() noexcept { return {}; }

private:
    const Graph& g_;
    Maps maps_;
    Rules rules_;
    std::size_t most_;
    queue_type queue_;
    std::optional<vertex_type> cut_short_;
};

/// The form in which a search by sweeps starts.
template <class Graph, class Numbering, class Maps, class Rules>
using sweep_start =
    std::conditional_t<std::is_same_v<decltype(Maps::predecessor), boost::dummy_property_map>,
                       near_and_far<Graph, Numbering, Maps, Rules>,
                       nearest_in_order<Graph, Numbering, Maps, Rules>>;

/// Runs that form, unless memory comes first, and then the sweeps. Requires initialized maps. If
/// the search is unfinished, `final_below` is as distance_sweep has it.
template <bool MayShare, class Graph, class Numbering, class Iterator, class Maps, class Rules>
sweep_outcome search_by_sweeps(const Graph& g, const Numbering& numbering, Iterator first,
                               Iterator last, Maps maps, Rules rules, const sweep_plan& plan,
                               workspace& ws, typename Rules::distance& final_below) {
    std::optional<sweep_start<Graph, Numbering, Maps, Rules>> start;
    if (!ws.is_memory_first())
        if (const sweep_outcome end = start.emplace(g, numbering, maps, rules, ws).run(first, last);
            end != sweep_outcome::unfinished)
            return end;
    distance_sweep<Graph, Numbering, Maps, Rules> sweep(g, numbering, maps, rules, plan, ws);
    const auto wait = [&](const auto& v) { sweep.add_waiting(static_cast<vertex_t<Graph>>(v)); };
    std::for_each(first, last, wait);
    const sweep_account work = start ? start->work() : sweep_account();
    if (start)
        start->for_each_waiting(wait);
    start.reset();
    const sweep_outcome end = sweep.template run<MayShare>(work);
    final_below = sweep.final_below();
    return end;
}

} // namespace boost_succinct::detail

#endif
