// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/bgl_graph.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"
#include "support/trace.hpp"
#include "support/weight_oracle.hpp"

#include <boost_succinct/dag_shortest_paths.hpp>

#include <boost/graph/dag_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <map>
#include <optional>
#include <tuple>

using namespace boost_succinct;
using namespace test;

namespace {

const weighting signed_weights{9973, -400};

/// Nothing if BGL finds a cycle.
std::optional<std::pair<trace, std::vector<double>>> bgl_dag_paths(const plain_graph& plain,
                                                                   std::size_t s) {
    bgl_graph::type g(plain.out.size());
    for (const std::size_t u : plain.order)
        for (const std::size_t v : plain.out[u])
            add_edge(u, v, g);
    trace events;
    std::vector<double> distance(plain.out.size());
    try {
        boost::dag_shortest_paths(g, s,
                                  boost::weight_map(signed_weights.over(g))
                                      .distance_map(map_over(distance, g))
                                      .visitor(recorder(events)));
    } catch (const boost::not_a_dag&) {
        return std::nullopt;
    }
    return std::pair(events, distance);
}

// With and without a table of the vertices.
using dag_graphs = boost::mp11::mp_list<vec_directed, list_directed>;

BOOST_AUTO_TEST_CASE_TEMPLATE(bgls_events_and_distances, Graph, dag_graphs) {
    probe p = tiny_stacks();
    std::size_t refused = 0;
    for (const sample& given :
         std::is_same_v<Graph, vec_directed> ? all_samples(true) : small_samples()) {
        for (const sample& s : {given, acyclic(given)}) {
            if (s.n == 0)
                continue;
            const built<Graph> g(s);
            trace events;
            std::vector<double> distance(s.n);
            const auto run = [&] {
                succinct_dag_shortest_paths(probed(space::budget(2000), p), *g,
                                            g.by_index[g.plain.order[0]],
                                            boost::weight_map(signed_weights.over(*g))
                                                .distance_map(map_over(distance, *g))
                                                .visitor(recorder(events)));
            };
            if (const auto expected = bgl_dag_paths(g.plain, g.plain.order[0])) {
                run();
                BOOST_REQUIRE_EQUAL(difference(events, expected->first), "");
                BOOST_REQUIRE(distance == expected->second);
            } else {
                ++refused;
                BOOST_REQUIRE_THROW(run(), boost::not_a_dag);
                BOOST_REQUIRE(events.empty() && distance == std::vector<double>(s.n));
            }
        }
    }
    BOOST_CHECK(refused > 0 && p.replays > 0);
}

BOOST_AUTO_TEST_CASE(the_callers_colors_bar_the_way) {
    constexpr std::size_t n = 3000;
    sample s = acyclic(random_graph(n, 4 * n, 1));
    for (std::size_t v = 0; v + 1 < n; ++v)
        s.edges.emplace_back(v, v + 1);
    const built<vec_directed> g(s);
    const auto run = [&](boost::default_color_type barrier, auto algorithm) {
        std::vector<boost::default_color_type> colors(n, boost::white_color);
        colors[0] = colors[40] = colors[900] = barrier;
        std::vector<double> distance(n);
        indices parent(n);
        trace events;
        algorithm(*g, std::size_t{0}, map_over(distance, *g), signed_weights.over(*g),
                  map_over(colors, *g), map_over(parent, *g), recorder(events), std::greater<>(),
                  std::plus<>(), -1e18, 0.0);
        return std::tuple(colors, distance, parent, events);
    };
    const auto expected =
        run(boost::black_color, [](const auto&... all) { boost::dag_shortest_paths(all...); });
    probe p = tiny_stacks();
    under_both_policies(p, [&](const auto& policy) {
        const auto twin = [&](const auto&... all) { succinct_dag_shortest_paths(policy, all...); };
        BOOST_CHECK(run(boost::black_color, twin) == expected);
        BOOST_CHECK_THROW(run(boost::gray_color, twin), boost::not_a_dag);
    });
    BOOST_CHECK_GT(p.reruns, 0U);
}

BOOST_AUTO_TEST_CASE(with_all_maps_given_no_index_is_needed) {
    using graph =
        boost::adjacency_list<boost::listS, boost::listS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;
    graph g;
    const std::array v{add_vertex(g), add_vertex(g), add_vertex(g)};
    add_edge(v[0], v[2], 1, g);
    add_edge(v[0], v[1], 4, g);
    add_edge(v[1], v[2], -5, g);
    std::map<void*, int> distance;
    std::map<void*, boost::default_color_type> color;
    succinct_dag_shortest_paths(g, v[0], boost::make_assoc_property_map(distance),
                                get(boost::edge_weight, g), boost::make_assoc_property_map(color),
                                boost::dummy_property_map(), boost::default_dijkstra_visitor(),
                                std::less<>(), std::plus<>(), 1000, 0);
    BOOST_CHECK_EQUAL(distance[v[2]], -1);
}

} // namespace

BOOST_AUTO_TEST_CASE(indices_in_topological_order_spare_the_depth_first_search) {
    const sample rising = acyclic(random_graph(3000, 12000, 1));
    sample cyclic = rising;
    cyclic.edges.insert(cyclic.edges.end(), {{0, 2999}, {2999, 2999}});
    for (const sample& s : {rising, shuffled(rising, 1), cyclic}) {
        const built<csr> g(s);
        std::vector<int> weights;
        for (std::size_t k = 0; k < s.edges.size(); ++k)
            weights.push_back(static_cast<int>(k * 7 % 11) - 3);
        std::vector<int> ours(s.n, 77), theirs(s.n);
        const auto params = boost::weight_map(
            boost::make_iterator_property_map(weights.data(), get(boost::edge_index, *g)));
        probe p;
        const auto busiest = [&](auto u, auto v) { return out_degree(u, *g) < out_degree(v, *g); };
        const auto start =
            s.edges == cyclic.edges
                ? 0
                : *std::max_element(vertices(*g).first, vertices(*g).second, busiest);
        const auto search = [&] {
            succinct_dag_shortest_paths(probed(space::fast, p), *g, start,
                                        params.distance_map(ours.data()));
        };
        if (s.edges == cyclic.edges) {
            BOOST_CHECK_THROW(search(), boost::not_a_dag);
            BOOST_CHECK(ours == std::vector<int>(s.n, 77));
        } else {
            search();
            boost::dag_shortest_paths(*g, start, params.distance_map(theirs.data()));
            BOOST_CHECK(ours == theirs);
            BOOST_CHECK_EQUAL(p.ordered_passes, s.edges == rising.edges ? 1U : 0U);
        }
    }
}
