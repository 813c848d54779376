// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/graph_matrix.hpp"
#include "support/memory_checks.hpp"
#include "support/weight_oracle.hpp"

#include <boost_succinct/all.hpp>

#include <boost/test/unit_test.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

constexpr std::size_t n = 1 << 18;

const built<symmetric_csr>& uniform() {
    static const built<symmetric_csr> g(random_graph(n, 4 * n, 1));
    return g;
}

const auto nowhere = boost::make_function_output_iterator([](const auto&) {});

BOOST_AUTO_TEST_CASE(cuts) {
    const symmetric_csr& g = *uniform();
    std::vector<std::uint32_t> numbers(num_edges(g.base()));
    const auto map =
        boost::make_iterator_property_map(numbers.data(), get(boost::edge_index, g.base()));
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { succinct_articulation_points(g, nowhere); }), 12);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { succinct_biconnected_components(g.base(), map); }),
                   12 + 64.0 * 1024 * 8 / n);
    check_budget(12, n, [&](const auto& policy) { succinct_bridges(policy, g, nowhere); });

    // Half of the vertices hold a count at once: each has a child that also leads back to the root.
    sample s{"tied comb", n / 4, {}};
    for (std::size_t v = 0; v + 2 < s.n; v += 2)
        s.edges.insert(s.edges.end(), {{v, v + 1}, {v, v + 2}});
    for (std::size_t v = 1; v + 2 < s.n; v += 2)
        s.edges.insert(s.edges.end(), 3, {v, 0});
    const built<symmetric_csr> comb(s);
    check_least_budget(s.n, [&](const auto& policy) { succinct_bridges(policy, *comb, nowhere); });
}

struct stop_soon : boost::default_astar_visitor {
    template <class Vertex, class Graph>
    void examine_vertex(const Vertex&, const Graph&) {
        if (--turns == 0)
            throw *this;
    }

    int turns = 5;
};

BOOST_AUTO_TEST_CASE(a_star) {
    const symmetric_csr& g = *uniform();
    std::vector<double> distance(n, unreached);
    const auto params = boost::weight_map(weightings[3].over(g)).distance_map(distance.data());
    const auto h = [](std::size_t) { return 0.0; };
    distance[0] = 0;
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       BOOST_CHECK_THROW(succinct_astar_search_no_init(
                                                             g, 0, h, params.visitor(stop_soon())),
                                                         stop_soon);
                                   }),
                   0.25);

    std::fill(distance.begin() + 1, distance.end(), unreached);
    probe p;
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_astar_search_no_init(probed(without_allowance, p),
                                                                     g, 0, h, params);
                                   }),
                   6);
    BOOST_CHECK(p.handovers == 1 && p.refills > 0 &&
                distance == bgl_distances(uniform().plain, weightings[3], {0}));
    check_budget(5, n, [&](const auto& policy) { succinct_astar_search(policy, g, 0, h, params); });
}

BOOST_AUTO_TEST_CASE(kruskal) {
    const built<csr> arcs(with_both_arcs(random_graph(n / 2, n, 1)));
    BOOST_CHECK_LE(bits_per_vertex(n / 2,
                                   [&] {
                                       succinct_kruskal_minimum_spanning_tree(
                                           without_allowance, *arcs, nowhere,
                                           boost::weight_map(weightings[3].over(*arcs)));
                                   }),
                   12);
    // Few edges take BGL's order, and no word for a vertex that has none.
    sample cluster = random_graph(100, 300, 1);
    cluster.n = n;
    const built<vec_undirected> few(cluster);
    const auto weights = boost::weight_map(weightings[2].over(*few));
    std::vector<vec_undirected::edge_descriptor> ours, theirs;
    boost::kruskal_minimum_spanning_tree(*few, std::back_inserter(theirs), weights);
    ours.reserve(theirs.size());
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_kruskal_minimum_spanning_tree(
                                           *few, std::back_inserter(ours), weights);
                                   }),
                   1);
    BOOST_CHECK(ours == theirs);
    // Lists that show one end only take words per vertex, and a budget says so.
    const built<csr> one_way(random_graph(n / 16, n / 4, 1));
    BOOST_CHECK_GT(check_least_budget(n / 16,
                                      [&](const auto& policy) {
                                          succinct_kruskal_minimum_spanning_tree(
                                              policy, *one_way, nowhere,
                                              boost::weight_map(weightings[3].over(*one_way)));
                                      }),
                   64);
}

BOOST_AUTO_TEST_CASE(paths_in_a_dag) {
    const built<csr> g(acyclic(grid(512, n / 512)));
    std::vector<double> distance(n);
    const auto run = [&](const auto& policy) {
        succinct_dag_shortest_paths(
            policy, *g, 0, boost::weight_map(weightings[3].over(*g)).distance_map(distance.data()));
    };
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { run(space::fast); }), 8);
    check_budget(2.5, n, run);
}

BOOST_AUTO_TEST_CASE(paths_tables_and_the_diameter) {
    const built<csr> g(with_both_arcs(broom(n)));
    const auto view = make_symmetric_view(*g);
    const double result = 32.0 * (n / 2.0 + 2) / n;
    probe p;
    BOOST_CHECK_LE(
        bits_per_vertex(n, [&] { succinct_find_path(probed(space::fast, p), view, 0, n - 1); }),
        4.2 + result);
    BOOST_CHECK_LE(
        bits_per_vertex(n, [&] { succinct_find_path(probed(without_allowance, p), *g, 0, n - 1); }),
        4.2 + result);
    BOOST_CHECK_EQUAL(p.handovers, 2U);
    const built<csr> hub(with_both_arcs(star(n)));
    check_least_budget(n, [&](const auto& policy) { succinct_find_path(policy, *hub, 1, n - 1); });

    BOOST_CHECK_LE(
        bits_per_vertex(n, [&] { make_distance_table(without_allowance, *uniform(), 0); }),
        2 + 2.2);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { make_distance_table(space::ternary, *uniform(), 0); }),
                   1.6 + 1.7);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { succinct_diameter(view); }), 5.3);
    check_least_budget(n, [&](const auto& policy) { succinct_diameter(policy, view); });
}

} // namespace
