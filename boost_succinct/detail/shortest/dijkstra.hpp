// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_DIJKSTRA_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_DIJKSTRA_HPP

// What every overload of Dijkstra's and Prim's algorithms comes down to.

#include <boost_succinct/detail/shortest/arguments.hpp>
#include <boost_succinct/detail/shortest/dijkstra_search.hpp>
#include <boost_succinct/detail/shortest/streamed_tree.hpp>
#include <boost_succinct/detail/shortest/sweep_start.hpp>
#include <boost_succinct/threads.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace boost_succinct::detail {

/// Whether nobody can tell in which order the distances are found, except by the predecessors.
template <class Graph, class Numbering, class Maps, class Rules, class Visitor>
inline constexpr bool may_sweep =
    !description<Visitor>::sees_order && !is_given<decltype(Maps::color)> &&
    Rules::template adds<value_t<decltype(Maps::weight)>> && is_dense<Graph> &&
    std::is_same_v<Numbering, arithmetic_numbering<Graph>> &&
    is_plain_map<decltype(Maps::weight)> && is_addressable<decltype(Maps::distance)> &&
    is_plain_map<decltype(Maps::predecessor)>;

template <dijkstra_form Form, colors_start Start, class Kind, class Allocator, class Graph,
          class Iterator, class Params>
void dijkstra_with_distances(const space::policy<Kind, Allocator>& policy, const Graph& g,
                             Iterator first, Iterator last, const Params& params) {

    constexpr bool has_distances = has_argument<boost::vertex_distance_t, Params>;
    detail::check_sources<Start == colors_start::white>(g, first, last);
    auto call = detail::begin_call<algorithm::dijkstra>(policy, g, params);
    auto& numbering = call.numbering;
    const std::size_t n = numbering.size();

    work_vector<length_t<Graph, Params>> own(call.for_later());
    auto maps = detail::make_search_maps(g, params, numbering, own);
    auto rules = detail::make_distance_rules<value_t<decltype(maps.distance)>>(params);
    using search_type = dijkstra_search<Form, Start, Graph, decltype(call.numbering),
                                        decltype(maps), decltype(rules)>;

    auto holder =
        detail::visitor_argument<Graph,
                                 initializing<dijkstra_events, Start == colors_start::white>>(
            params, boost::default_dijkstra_visitor());
    using visitor = unwrapped_t<decltype(holder)>;
    constexpr bool sweeps =
        Start == colors_start::white && traverses<Iterator, boost::forward_traversal_tag> &&
        may_sweep<Graph, decltype(call.numbering), decltype(maps), decltype(rules), visitor>;

    const std::size_t own_bytes =
        (has_distances ? 0 : n * sizeof(rules.inf)) +
        detail::wrapper_bytes<search_family::weighted, visitor, Graph>(numbering, call.limits());
    queue_plan plan = search_type::queue_type::plan_for(g, n, false, own_bytes, call.limits());
    [[maybe_unused]] sweep_plan swept;
    if constexpr (sweeps) {
        using start = sweep_start<Graph, decltype(call.numbering), decltype(maps), decltype(rules)>;
        swept = distance_sweep<Graph, decltype(call.numbering), decltype(maps),
                               decltype(rules)>::plan_for(n, own_bytes,
                                                          detail::argument_or<threads_t>(
                                                              params, thread_team()),
                                                          call.limits());
        // The form before the sweep lasts until that has its vertices.
        plan.bytes =
            (std::max)(plan.bytes,
                       swept.bytes + (plan.in_order != 0 ? start::bytes_for(n, call.limits()) : 0));
    }

    call.run(plan, [&](workspace& ws) {
        auto vis = detail::wrap<search_family::weighted, Graph>(holder, numbering, ws);
        if constexpr (!has_distances)
            own.assign(n, rules.inf);
        [[maybe_unused]] auto final_below = rules.zero;
        sweep_outcome so_far = sweep_outcome::suspect;
        if constexpr (sweeps) {
            if (swept.batch != 0) {
                detail::initialize_distances(g, first, last, maps, rules, vis);
                so_far = detail::search_by_sweeps<has_argument<threads_t, Params>>(
                    g, numbering, first, last, maps, rules, swept, ws, final_below);
            }
        }
        if (so_far == sweep_outcome::finished)
            return;
        search_type search(g, numbering, maps, rules, plan, ws);
        if constexpr (sweeps)
            if (so_far == sweep_outcome::unfinished)
                for (auto [v, stop] = vertices(g); v != stop; ++v)
                    if (const auto d = get(maps.distance, *v); d < rules.inf)
                        search.adopt(*v, d < final_below);
        if constexpr (Start == colors_start::white)
            if (so_far == sweep_outcome::suspect)
                detail::initialize_distances(g, first, last, maps, rules, vis);
        search.run(so_far == sweep_outcome::suspect ? first : last, last, vis);
    });
}

/// Whether a call can show nothing but predecessors, so that an engine without distances can serve
/// it.
template <class Params>
inline constexpr bool wants_only_parents =
    !has_argument<boost::vertex_distance_t, Params> &&
    !has_argument<boost::graph_visitor_t, Params> && !has_argument<boost::vertex_color_t, Params>;

template <class Graph, class PredecessorMap>
void orphan_all(const Graph& g, PredecessorMap& predecessor) {
    for (auto [it, end] = vertices(g); it != end; ++it) {
        const vertex_t<Graph> v = *it;
        put(predecessor, v, v);
    }
}

template <dijkstra_form Form, class Kind, class Allocator, class Graph, class Params>
void dijkstra(const space::policy<Kind, Allocator>& policy, const Graph& g,
              const vertex_t<Graph>& s, const Params& params) {
    if constexpr (wants_only_parents<Params> && has_in_edges<Graph> &&
                  is_memory_first<Kind, Allocator>) {
        if (forgoes_distances(detail::vertex_count(g), sizeof(length_t<Graph, Params>),
                              detail::limits_of(policy))) {
            detail::check_source_fully(g, s);
            auto predecessor = detail::argument_or<boost::vertex_predecessor_t>(
                params, boost::dummy_property_map());
            auto sink = [&](const vertex_t<Graph>& v, const vertex_t<Graph>& parent, const auto&) {
                if (!(v == parent))
                    put(predecessor, v, parent);
            };
            return detail::run_shortest_path_tree<length_t<Graph, Params>>(
                policy, g, s, sink, params, [&] { detail::orphan_all(g, predecessor); });
        }
    }
    detail::dijkstra_with_distances<Form, colors_start::white>(policy, g, std::addressof(s),
                                                               std::addressof(s) + 1, params);
}

} // namespace boost_succinct::detail

#endif
