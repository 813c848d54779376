// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// While few vertices wait, the twins fire BGL's very events. The graphs here are full of ties.

#include <boost_succinct/astar_search.hpp>
#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost_succinct/kruskal_min_spanning_tree.hpp>
#include <boost_succinct/prim_minimum_spanning_tree.hpp>
#include <boost_succinct/search_ranges.hpp>

#include "support/bfs_oracle.hpp"
#include "support/probing.hpp"
#include "support/weight_oracle.hpp"

#include <boost/test/unit_test.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

using tied_graphs = boost::mp11::mp_list<vec_directed, list_undirected>;

/// All that a call can show.
template <class Graph>
struct shown {
    explicit shown(const built<Graph>& g)
        : distance(g.by_index.size(), unreached), cost(distance), parent(g.by_index),
          color(parent.size(), boost::white_color) {
        distance[g.plain.order[0]] = cost[g.plain.order[0]] = 0;
    }

    std::vector<double> distance;
    std::vector<double> cost;
    std::vector<typename built<Graph>::vertex> parent;
    std::vector<boost::default_color_type> color;
    trace events;
};

// Calls BGL's function and its twin. The arguments may name the visitor and the maps d, r, p and c.
// clang-format off
#define SAME(function, ...) BOOST_TEST_CONTEXT(#function) {                                        \
    shown expected(g);                                                                             \
    shown found(g);                                                                                \
    for (auto* const out : {&expected, &found}) {                                                  \
        [[maybe_unused]] const recorder vis(out->events);                                          \
        [[maybe_unused]] const auto d = map_over(out->distance, *g);                               \
        [[maybe_unused]] const auto r = map_over(out->cost, *g);                                   \
        [[maybe_unused]] const auto p = map_over(out->parent, *g);                                 \
        [[maybe_unused]] const auto c = map_over(out->color, *g);                                  \
        out == &found ? succinct_##function(*g, __VA_ARGS__) : boost::function(*g, __VA_ARGS__);   \
    }                                                                                              \
    BOOST_REQUIRE_EQUAL(difference(found.events, expected.events), "");                            \
    BOOST_REQUIRE(found.distance == expected.distance && found.parent == expected.parent);         \
}
// clang-format on

/// Calls check(g, source, weights) for the samples without their loops, which BGL's Prim mistakes.
template <class Graph, class Check>
void for_each_tie(Check check) {
    std::size_t turn = 0;
    for (sample s : small_samples()) {
        s.edges.erase(std::remove_if(s.edges.begin(), s.edges.end(),
                                     [](const auto& e) { return e.first == e.second; }),
                      s.edges.end());
        const built<Graph> g(s);
        if (s.n != 0)
            BOOST_TEST_CONTEXT(s.name) {
                check(g, g.by_index[g.plain.order[0]], weightings.at(++turn % 3).over(*g));
            }
    }
}

/// The events up to the one that makes more than `most` vertices wait.
trace while_at_most(std::size_t most, trace events) {
    std::size_t waiting = 0;
    events.erase(std::find_if(events.begin(), events.end(),
                              [&](const event& e) {
                                  waiting -= e.kind == on::examine_vertex ? 1 : 0;
                                  return e.kind == on::discover_vertex && ++waiting > most;
                              }),
                 events.end());
    return events;
}

template <class Steps>
trace tree_of(Steps steps) {
    trace edges;
    for (const auto& step : steps)
        if (step.vertex != step.parent)
            edges.push_back({on::tree_edge, step.parent, step.vertex});
    return edges;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(breadth_first_search_and_dijkstra, Graph, tied_graphs) {
    for_each_tie<Graph>([](const auto& g, auto s, auto w) {
        const auto index = get(boost::vertex_index, *g);
        SAME(breadth_first_search, s, boost::visitor(vis));
        SAME(breadth_first_search, s, boost::visitor(vis).color_map(c));
        SAME(
            breadth_first_search, s,
            boost::visitor(boost::make_bfs_visitor(record_predecessors(p, boost::on_tree_edge()))));
        SAME(dijkstra_shortest_paths, s, boost::weight_map(w).distance_map(d).visitor(vis));
        SAME(dijkstra_shortest_paths, s, boost::weight_map(w).predecessor_map(p));
        SAME(dijkstra_shortest_paths_no_color_map, s,
             boost::weight_map(w).distance_map(d).predecessor_map(p).visitor(vis));
        SAME(dijkstra_shortest_paths_no_init, s, p, d, w, index, std::less<>(), std::plus<>(), 0.0,
             vis, c);
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(astar, Graph, tied_graphs) {
    for_each_tie<Graph>([](const auto& g, auto s, auto w) {
        // BGL relaxes an undirected edge both ways, which only a consistent heuristic makes idle.
        const auto h = [&](auto v) {
            return boost::is_directed_graph<Graph>::value ? double(index_of(*g, v) % 3) : 1.0;
        };
        SAME(astar_search, s, h,
             boost::weight_map(w).distance_map(d).predecessor_map(p).visitor(vis));
        SAME(astar_search_no_init, s, h, vis, p, r, d, w, c, get(boost::vertex_index, *g),
             std::less<>(), boost::closed_plus<double>(), unreached, 0.0);
        SAME(astar_search_tree, s, h,
             boost::weight_map(w).distance_map(d).rank_map(r).predecessor_map(p).visitor(vis));
    });
}

BOOST_AUTO_TEST_CASE(spanning_trees) {
    for_each_tie<vec_undirected>([](const auto& g, auto s, auto w) {
        SAME(prim_minimum_spanning_tree, s, p, d, w, get(boost::vertex_index, *g), vis);
        SAME(prim_minimum_spanning_tree, p, boost::weight_map(w));
        std::array<std::vector<vec_undirected::edge_descriptor>, 2> forests;
        SAME(kruskal_minimum_spanning_tree, std::back_inserter(forests[out == &found]),
             boost::weight_map(w));
        BOOST_REQUIRE(forests[0] == forests[1]);
    });
}

BOOST_AUTO_TEST_CASE(ranges) {
    for_each_tie<vec_directed>([](const auto& g, auto s, auto w) {
        trace events;
        boost::breadth_first_search(*g, s, boost::visitor(recorder(events)));
        BOOST_REQUIRE_EQUAL(
            difference(tree_of(breadth_first_range(*g, s)), only(events, {on::tree_edge})), "");

        shown bgl(g);
        boost::dijkstra_shortest_paths(
            *g, s,
            boost::weight_map(w).predecessor_map(bgl.parent.data()).visitor(recorder(bgl.events)));
        trace expected;
        for (const event& e : only(bgl.events, {on::examine_vertex}))
            if (e.u != s)
                expected.push_back({on::tree_edge, bgl.parent[e.u], e.u});
        BOOST_REQUIRE_EQUAL(
            difference(tree_of(nearest_first_range(*g, s, boost::weight_map(w))), expected), "");
    });
}

// The hub's list makes exactly so many vertices wait. Their order decides the parents of the rest.
BOOST_AUTO_TEST_CASE(the_order_holds_up_to_the_documented_number) {
    constexpr std::size_t most = 16384;
    sample s{"fan", 3 * most, {}};
    for (std::size_t k = 0; k < most; ++k) {
        s.edges.emplace_back(0, 1 + k * 7919 % most);
        s.edges.emplace_back(1 + k, 1 + most + k / 3);
    }
    const built<csr> g(s);
    const std::vector<double> ones(s.edges.size(), 1.0);
    const auto w = boost::make_iterator_property_map(ones.data(), get(boost::edge_index, *g));
    SAME(breadth_first_search, 0, boost::visitor(vis));
    SAME(breadth_first_search, 0,
         boost::visitor(boost::make_bfs_visitor(record_predecessors(p, boost::on_tree_edge()))));
    SAME(dijkstra_shortest_paths, 0, boost::weight_map(w).distance_map(d).predecessor_map(p));
}

// Each capacity, from each source, lets the queue change its form at another step.
BOOST_AUTO_TEST_CASE(the_search_goes_on_wherever_the_form_changes) {
    const built<vec_undirected> g(random_graph(60, 150, 1));
    const weighting weigh = weightings[2];
    const auto check_start = [](const trace& found, const trace& expected) {
        BOOST_REQUIRE(found.size() >= expected.size() &&
                      std::equal(expected.begin(), expected.end(), found.begin()));
    };
    probe p;
    for (std::size_t s = 0; s < 60; s += 4) {
        trace by_levels;
        trace by_distance;
        boost::breadth_first_search(*g, s, boost::visitor(recorder(by_levels)));
        boost::dijkstra_shortest_paths(
            *g, s, boost::weight_map(weigh.over(*g)).visitor(recorder(by_distance)));
        for (p.capacity = 1; p.capacity <= 32; ++p.capacity) {
            trace events;
            succinct_dijkstra_shortest_paths(
                probed(space::fast, p), *g, s,
                boost::weight_map(weigh.over(*g)).visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(dijkstra_fault(g.plain, weigh, {s}, events, true), "");
            check_start(events, while_at_most(p.capacity, by_distance));

            events.clear();
            succinct_breadth_first_search(probed(space::fast, p), *g, s,
                                          boost::visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, {s}, events), "");
            if ((p.capacity & (p.capacity - 1)) == 0) // the ring's length is a power of two
                check_start(events, while_at_most(p.capacity, by_levels));
        }
    }
    BOOST_CHECK(p.handovers > 200 && p.widenings > 200);
}

#undef SAME
