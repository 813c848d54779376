// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/dijkstra_shortest_paths_no_color_map.hpp>

#include "support/color_watcher.hpp"
#include "support/probing.hpp"
#include "support/weight_oracle.hpp"

#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(bgls_distances_and_legal_events, Graph, graph_matrix) {
    probe p;
    std::size_t turn = 0;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        if (g.plain.order.empty())
            return;
        const weighting weigh = weightings.at(++turn % 4);
        p.capacity = turn % 3 + 1;
        const std::size_t s = g.plain.order[0];
        std::vector<double> distance(g.by_index.size(), unreached);
        auto parent = g.by_index;
        trace events;
        succinct_dijkstra_shortest_paths(probed(space::fast, p), *g, g.by_index[s],
                                         boost::weight_map(weigh.over(*g))
                                             .distance_map(map_over(distance, *g))
                                             .predecessor_map(map_over(parent, *g))
                                             .visitor(recorder(events)));
        BOOST_REQUIRE(distance == bgl_distances(g.plain, weigh, {s}));
        BOOST_REQUIRE_EQUAL(dijkstra_fault(g.plain, weigh, {s}, events, true), "");
        indices parents(parent.size());
        for (const std::size_t v : g.plain.order)
            parents[v] = index_of(*g, parent[v]);
        BOOST_REQUIRE_EQUAL(parent_fault(g.plain, weigh, {s}, parents), "");
    });
    BOOST_CHECK_GT(p.refills, 0U);
}

BOOST_AUTO_TEST_CASE(every_overload_fires_bgls_events) {
    // With these weights no two distances tie, so the order is BGL's too.
    const built<vec_directed> g(random_graph(40, 160, 1));
    const auto weight = boost::make_function_property_map<vec_directed::edge_descriptor>(
        [&](auto e) { return std::sqrt(static_cast<double>(2 + e.m_source * 41 + e.m_target)); });
    const auto index = get(boost::vertex_index, *g);
    const indices sources{3};
    std::vector<double> distances;
    std::vector<boost::default_color_type> colors;
    indices parents;
    const auto reset = [&] {
        distances.assign(40, unreached);
        distances[3] = 0;
        colors.assign(40, boost::white_color);
        colors[7] = boost::black_color;
        parents.assign(40, 0);
    };
    reset();
    const auto d = map_over(distances, *g);
    const auto c = map_over(colors, *g);
    const auto p = map_over(parents, *g);
    const std::less<double> less;
    const std::plus<double> plus;
    // clang-format off
#define BOTH(function, ...) {                                                                      \
        trace expected;                                                                            \
        trace found;                                                                               \
        { recorder vis(expected); reset(); boost::function(*g, __VA_ARGS__); }                     \
        const auto results = std::tuple(distances, parents, colors);                               \
        { recorder vis(found); reset(); succinct_##function(*g, __VA_ARGS__); }                    \
        BOOST_CHECK_EQUAL(difference(found, expected), "");                                        \
        BOOST_CHECK(results == std::tuple(distances, parents, colors));                            \
    }
    // clang-format on
    BOTH(dijkstra_shortest_paths, 3, boost::weight_map(weight).visitor(vis));
    BOTH(dijkstra_shortest_paths, 3, boost::weight_map(weight).predecessor_map(p));
    BOTH(dijkstra_shortest_paths, 3, p, d, weight, index, less, plus, unreached, 0, vis);
    BOTH(dijkstra_shortest_paths, 3, p, d, weight, index, less, plus, unreached, 0, vis, c);
    BOTH(dijkstra_shortest_paths, 3, p, d, weight, index, less, plus, unreached, 0, vis,
         boost::no_named_parameters());
    BOTH(dijkstra_shortest_paths, sources.begin(), sources.end(), p, d, weight, index, less, plus,
         unreached, 0, vis);
    BOTH(dijkstra_shortest_paths, sources.begin(), sources.end(), p, d, weight, index, less, plus,
         unreached, 0, vis, c);
    BOTH(dijkstra_shortest_paths_no_init, 3, p, d, weight, index, less, plus, 0, vis);
    BOTH(dijkstra_shortest_paths_no_init, 3, p, d, weight, index, less, plus, 0, vis, c);
    BOTH(dijkstra_shortest_paths_no_init, sources.begin(), sources.end(), p, d, weight, index, less,
         plus, 0, vis);
    BOTH(dijkstra_shortest_paths_no_init, sources.begin(), sources.end(), p, d, weight, index, less,
         plus, 0, vis, c);
    BOTH(dijkstra_shortest_paths_no_color_map, 3,
         boost::weight_map(weight).distance_map(d).visitor(vis));
    BOTH(dijkstra_shortest_paths_no_color_map, 3, p, d, weight, index, less, plus, unreached, 0,
         vis);
    BOTH(dijkstra_shortest_paths_no_color_map_no_init, 3, p, d, weight, index, less, plus,
         unreached, 0, vis);
#undef BOTH
}

BOOST_AUTO_TEST_CASE(several_sources_with_a_color_map) {
    const built<vec_directed> g(random_graph(300, 1200, 2));
    const indices sources{5, 100, 200};
    const indices repeated{5, 100, 5, 200};
    std::vector<boost::default_color_type> colors(300, boost::black_color);
    const auto color = map_over(colors, *g);
    probe p;
    p.capacity = 2;
    for (const weighting weigh : weightings) {
        trace events;
        succinct_dijkstra_shortest_paths(probed(space::fast, p), *g, repeated.begin(),
                                         repeated.end(),
                                         boost::weight_map(weigh.over(*g))
                                             .color_map(color)
                                             .visitor(color_watcher(events, color)));
        BOOST_CHECK_EQUAL(dijkstra_fault(g.plain, weigh, sources, events, true), "");
        events.clear();
        succinct_dijkstra_shortest_paths_no_color_map(
            probed(space::fast, p), *g, 5,
            boost::weight_map(weigh.over(*g)).visitor(recorder(events)));
        BOOST_CHECK_EQUAL(dijkstra_fault(g.plain, weigh, {5}, events, false), "");
    }
    BOOST_CHECK_GT(p.refills, 0U);
}

namespace {

struct uncounted : implicit {
    using traversal_category = boost::incidence_graph_tag;
};

} // namespace

BOOST_AUTO_TEST_CASE(no_init_needs_no_vertex_list) {
    const built<implicit> g(random_graph(300, 1200, 2));
    std::vector<double> distance(300, unreached);
    distance[0] = 0;
    const boost::typed_identity_property_map<std::uint64_t> index;
    succinct_dijkstra_shortest_paths_no_init(
        uncounted{*g}, 0, boost::dummy_property_map(), distance.data(), weightings[3].over(*g),
        index, std::less<>(), std::plus<>(), 0.0, boost::default_dijkstra_visitor());
    BOOST_CHECK(distance == bgl_distances(g.plain, weightings[3], {0}));
}
