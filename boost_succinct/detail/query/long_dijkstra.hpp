// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUERY_LONG_DIJKSTRA_HPP
#define BOOST_SUCCINCT_DETAIL_QUERY_LONG_DIJKSTRA_HPP

#include <boost_succinct/detail/shortest/arguments.hpp>
#include <boost_succinct/detail/shortest/dijkstra_search.hpp>

namespace boost_succinct::detail {

/// Dijkstra's algorithm for a query that reaches much of the graph. It is the twin's engine on an
/// array of distances of its own, and with Parents on an array of predecessors too. A query starts
/// as a short_dijkstra, and comes here when hash tables would no longer be smaller than these
/// arrays.
template <class Graph, class Numbering, class Weighing, bool Parents>
class long_dijkstra {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Weighing::distance;
    using parent_map =
        std::conditional_t<Parents, own_map<Numbering, vertex_type>, boost::dummy_property_map>;
    using maps_type = search_maps<typename Weighing::weight_map, own_map<Numbering, distance>,
                                  parent_map, absent, absent>;

public:
    using search_type = dijkstra_search<dijkstra_form::colored, colors_start::white, Graph,
                                        Numbering, maps_type, typename Weighing::rules_type>;

    /// It stays far below the largest number, so that more can be added.
    static std::size_t array_bytes(std::size_t n) noexcept {
        constexpr std::size_t each = sizeof(distance) + (Parents ? sizeof(vertex_type) : 0);
        return (std::min)(n, workspace::unlimited / 4 / each) * each;
    }

    long_dijkstra(const Graph& g, Numbering& numbering, const Weighing& by, const queue_plan& plan,
                  workspace& ws)
        : rules_(by.rules), distances_(numbering.size(), by.rules.inf, &ws),
          parents_(Parents ? numbering.size() : 0, vertex_type(), &ws),
          maps{by.weights, {&numbering, &distances_}, parent_map_for(numbering), {}, {}},
          search(std::in_place, g, numbering, maps, by.rules, plan, ws) {
        ws.count(&probe::handovers);
    }

    void add_source(const vertex_type& s) {
        put(maps.distance, s, rules_.zero);
        put(maps.predecessor, s, s);
        search->adopt(s, false);
    }

    /// Null once no vertex waits at a finite distance. The twin goes on to the others, as BGL does.
    BOOST_FORCEINLINE const auto* take_nearest() {
        const auto* const nearest = search->take_nearest();
        return nearest != nullptr && rules_.compare(nearest->key, rules_.inf) ? nearest : nullptr;
    }

    /// Goes on from where a short_dijkstra has run out of room.
    template <class Short>
    void take_over(Short& few, workspace& ws) {
        using place = typename Short::place;
        bit_plane waits(few.size(), ws);
        few.for_each_waiting([&](place p) { waits.set(p); });
        for (place p = 0; p < few.size(); ++p) {
            put(maps.distance, few.vertex(p), few[p].from[0]);
            if (const place parent = few[p].parent[0]; parent != Short::too_far)
                put(maps.predecessor, few.vertex(p), few.vertex(parent));
            if (!waits.test(p))
                search->adopt(few.vertex(p), true);
        }
        // Pushed in the order of their places in the heap, they get the same places again.
        few.for_each_waiting([&](place p) { search->adopt(few.vertex(p), false); });
    }

private:
    parent_map parent_map_for([[maybe_unused]] const Numbering& numbering) noexcept {
        if constexpr (Parents)
            return {&numbering, &parents_};
        else
            return {};
    }

    typename Weighing::rules_type rules_;
    work_vector<distance> distances_;
    work_vector<vertex_type> parents_;

public:
    maps_type maps;
    std::optional<search_type> search;
};

} // namespace boost_succinct::detail

#endif
