// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/prim_minimum_spanning_tree.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include "support/stack_probe.hpp"
#include "support/weight_oracle.hpp"

using namespace boost_succinct;
using namespace test;

using edge_list = std::vector<std::pair<std::size_t, std::size_t>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_forest_as_light_as_kruskals, Graph, undirected_kinds) {
    probe p;
    p.capacity = 2;
    std::size_t turn = 0;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const weighting weigh{weightings.at(++turn % 4).levels, -0.15};
        under_both_policies(p, [&](const auto& policy) {
            std::vector<typename boost::graph_traits<Graph>::edge_descriptor> forest;
            succinct_minimum_spanning_forest(policy, *g, std::back_inserter(forest),
                                             boost::weight_map(weigh.over(*g)));
            edge_list edges;
            for (const auto& e : forest)
                edges.emplace_back(index_of(*g, source(e, *g)), index_of(*g, target(e, *g)));
            BOOST_REQUIRE_EQUAL(spanning_fault(g.plain, weigh, edges), "");
        });
    });
    BOOST_CHECK_GT(p.refills, 0U);
    BOOST_CHECK_EQUAL(p.remembered > 0, (std::is_same_v<Graph, vec_undirected> ||

                                         std::is_same_v<Graph, symmetric_csr>));
}

BOOST_AUTO_TEST_CASE(prim_with_and_without_a_distance_map) {
    probe p;
    p.capacity = 2;
    const auto policy = probed(space::fast, p);
    for_each_sample<vec_undirected>([&](const built<vec_undirected>& g) {
        const std::size_t n = g.by_index.size();
        const auto weight = weightings[n % 4].over(*g);
        indices parent(n, none);
        const auto check = [&](std::size_t root) {
            edge_list edges;
            for (std::size_t v = 0; v < n; ++v)
                if (parent[v] != v)
                    edges.emplace_back(std::exchange(parent[v], none), v);
            BOOST_REQUIRE_EQUAL(spanning_fault(g.plain, weightings[n % 4], edges, root), "");
        };
        succinct_prim_minimum_spanning_tree(policy, *g, parent.data(), boost::weight_map(weight));
        if (n == 0)
            return;
        check(0);
        std::vector<double> key(n);
        succinct_prim_minimum_spanning_tree(policy, *g, n - 1, parent.data(), key.data(), weight,
                                            get(boost::vertex_index, *g),
                                            boost::default_dijkstra_visitor());
        check(n - 1);
        succinct_prim_minimum_spanning_tree(*g, parent.data(),
                                            boost::weight_map(weight).root_vertex(n / 2).visitor(
                                                boost::default_dijkstra_visitor()));
        check(n / 2);
    });
    BOOST_CHECK_GT(p.refills, 0U);
}

namespace {

template <class Graph>
void check_tree(const built<Graph>& g, weighting weigh, probe& p) {
    const std::size_t s = g.plain.order[0];
    std::vector<double> distance(g.by_index.size(), unreached);
    indices parent(g.by_index.size());
    std::iota(parent.begin(), parent.end(), 0);
    double last = 0;
    bool orderly = true;
    succinct_shortest_path_tree(
        probed(space::fast, p), *g, g.by_index[s],
        [&](auto v, auto from, double d) {
            orderly &= std::exchange(distance[index_of(*g, v)], d) == unreached &&
                       std::exchange(last, d) <= d;
            orderly &= distance[parent[index_of(*g, v)] = index_of(*g, from)] != unreached;
        },
        boost::weight_map(weigh.over(*g)));
    BOOST_REQUIRE(orderly && distance == bgl_distances(g.plain, weigh, {s}));
    BOOST_REQUIRE_EQUAL(parent_fault(g.plain, weigh, {s}, parent), "");
}

} // namespace

// Each way to reach an in-edge from its position.
using graphs = boost::mp11::mp_list<vec_bidirectional, list_undirected, matrix_undirected,
                                    symmetric_csr, reversed, filtered>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_tree_with_bgls_distances_to_the_last_bit, Graph, graphs) {
    probe p;
    std::size_t turn = 0;
    for_each_sample<Graph>(
        [&](const built<Graph>& g) {
            p.capacity = ++turn % 3 + 1;
            p.coded_bytes = turn % 5 * 20; // for the distances that are kept
            if (!g.plain.order.empty())
                check_tree(g, weightings.at(turn % 4), p);
        },
        std::is_same_v<Graph, vec_bidirectional>);
    BOOST_CHECK(p.refills > 0 && p.class_splits > 0);
}

BOOST_AUTO_TEST_CASE(walks_longer_than_their_trail) {
    probe p;
    p.capacity = 2;
    p.coded_bytes = 1;
    check_tree(built<symmetric_csr>(shuffled(grid(6, 2000), 1)), weightings[3], p);
    BOOST_CHECK(p.long_walks > 0 && p.milestones > 0);
}

BOOST_AUTO_TEST_CASE(a_sink_can_stop_and_dijkstra_can_stream) {
    const built<vec_bidirectional> g(random_graph(200, 900, 1));
    const auto params = boost::weight_map(weightings[3].over(*g));
    int calls = 0;
    succinct_shortest_path_tree(
        *g, 0, [&](std::size_t, std::size_t, double) { return ++calls < 4; }, params);
    BOOST_CHECK_EQUAL(calls, 4);
    indices parent(200, none);
    succinct_dijkstra_shortest_paths(*g, 0, params.predecessor_map(parent.data()));
    BOOST_CHECK_EQUAL(parent_fault(g.plain, weightings[3], {0}, parent), "");
}
