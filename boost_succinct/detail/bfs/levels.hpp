// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_LEVELS_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_LEVELS_HPP

#include <boost_succinct/detail/bfs/reachable.hpp>
#include <boost_succinct/detail/bgl/maps/fitted_number.hpp>

namespace boost_succinct::detail {

/// Hands each level to the sink, and fills the maps that are not absent.
template <class Sink, class DistanceMap, class PredecessorMap>
struct level_reporter : forest_visitor {
    static constexpr bool wants_frontiers = true;
    static constexpr bool wants_only_ends = true;
    // Threads may write to different vertices of a map only if it is plain memory.
    static constexpr bool takes_threads =
        !is_given<PredecessorMap> || is_addressable<PredecessorMap>;

    level_reporter(Sink& s, DistanceMap d, PredecessorMap p)
        : sink(s), distance(d), predecessor(p) {}

    template <class Frontier>
    void visit_frontier(std::size_t level, const Frontier& vertices) {
        if constexpr (is_given<DistanceMap>) {
            const auto d = detail::fitted_number<DistanceMap>(
                level, "the distance %ju does not fit the distance map's value type");
            for (const auto v : vertices)
                put(distance, v, d);
        }
        if constexpr (is_given<PredecessorMap>)
            if (level == 0)
                for (const auto v : vertices)
                    put(predecessor, v, v);
        last_level = level;
        sink(level, vertices);
    }

    template <class Edge, class Graph>
    void tree_edge([[maybe_unused]] const Edge& e, [[maybe_unused]] const Graph& g) const {
        if constexpr (is_given<PredecessorMap>)
            put(predecessor, target(e, g), source(e, g));
    }

    bool stopped() const noexcept { return sink.stopped(); }

    sink_caller<Sink> sink;
    DistanceMap distance;
    PredecessorMap predecessor;
    std::size_t last_level = 0;
};

template <class Sink, class DistanceMap, class Graph>
inline constexpr bool
    has_no_handler<level_reporter<Sink, DistanceMap, absent>, event::tree_edge, Graph> = true;

template <class Result, class Kind, class Allocator, class Graph, class Iterator, class Sink,
          class Params>
Result run_breadth_first_levels(const space::policy<Kind, Allocator>& policy, const Graph& g,
                                Iterator first, Iterator last, Sink& sink, const Params& params) {
    detail::check_visible_sources(g, first, last);
    level_reporter<Sink, argument_t<boost::vertex_distance_t, Params>,
                   argument_t<boost::vertex_predecessor_t, Params>>
        vis(sink, detail::argument<boost::vertex_distance_t>(params),
            detail::argument<boost::vertex_predecessor_t>(params));
    boost::dynamic_bitset<> reached = detail::reachable(policy, g, first, last, vis, params);
    return {std::move(reached), vis.last_level, vis.stopped()};
}

} // namespace boost_succinct::detail

#endif
