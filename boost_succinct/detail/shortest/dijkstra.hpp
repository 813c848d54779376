// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_DIJKSTRA_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_DIJKSTRA_HPP

// What every overload of Dijkstra's and Prim's algorithms comes down to.

#include <boost_succinct/detail/shortest/arguments.hpp>
#include <boost_succinct/detail/shortest/dijkstra_search.hpp>
#include <boost_succinct/detail/shortest/near_and_far.hpp>
#include <boost_succinct/detail/shortest/streamed_tree.hpp>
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

/// Whether a call's sweeps start in the lists of near_and_far. One that shows predecessors starts
/// in the queue instead, which has BGL's ties.
template <class Maps>
inline constexpr bool starts_in_lists =
    std::is_same_v<decltype(Maps::predecessor), boost::dummy_property_map>;

/// Goes on from the distances in the map. If the search is unfinished, `final_below` is as
/// distance_sweep has it.
template <bool MayShare, class Graph, class Numbering, class Iterator, class Maps, class Rules>
sweep_outcome search_by_sweeps(const Graph& g, const Numbering& numbering, Iterator first,
                               Iterator last, Maps maps, Rules rules, const sweep_plan& plan,
                               workspace& ws, typename Rules::distance& final_below) {
    std::optional<near_and_far<Graph, Numbering, Maps, Rules>> lists;
    if constexpr (starts_in_lists<Maps>)
        if (!ws.is_memory_first() && lists.emplace(g, numbering, maps, rules, ws).run(first, last))
            return sweep_outcome::finished;
    distance_sweep<Graph, Numbering, Maps, Rules> sweep(g, numbering, maps, rules, plan, ws);
    const auto wait = [&](const auto& v) { sweep.add_waiting(static_cast<vertex_t<Graph>>(v)); };
    std::for_each(first, last, wait);
    const sweep_account work = lists ? lists->work() : sweep_account();
    if (lists)
        lists->for_each_waiting(wait);
    else if (!ws.is_memory_first()) // also those that the queue has settled, for their overflows
        for (auto [v, end] = vertices(g); v != end; ++v)
            if (get(maps.distance, *v) < rules.inf)
                wait(*v);
    lists.reset();
    const sweep_outcome end = sweep.template run<MayShare>(work);
    final_below = sweep.final_below();
    return end;
}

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
        using lists =
            near_and_far<Graph, decltype(call.numbering), decltype(maps), decltype(rules)>;
        swept = distance_sweep<Graph, decltype(call.numbering), decltype(maps),
                               decltype(rules)>::plan_for(n, own_bytes,
                                                          detail::argument_or<threads_t>(
                                                              params, thread_team()),
                                                          call.limits());
        const bool has_lists = starts_in_lists<decltype(maps)> && plan.in_order != 0;
        plan.bytes = (std::max)(plan.bytes,
                                swept.bytes + (has_lists ? lists::bytes_for(n, call.limits()) : 0));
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
                if (!starts_in_lists<decltype(maps)> && plan.in_order != 0 &&
                    search_type(g, numbering, maps, rules, plan, ws)
                        .run(first, last, vis, until::queue_is_full))
                    return;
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
