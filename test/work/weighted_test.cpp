// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Time bounds, by counting: four times BGL's work by default, and the manual's formulas for the
// engines without distances.

#include <boost_succinct/all.hpp>
#include <boost_succinct/astar_search.hpp>

#include "support/probing.hpp"
#include "support/work_checks.hpp"

#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

/// log n / s for s spare bits per vertex, with the 64 bits of a word for log n.
double refills(double spare_bits) {
    return 1 + 64 / spare_bits;
}

const auto ignore = [](const auto&...) {};

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(on_every_family, Graph, counted_graphs<boost::undirected_tag>) {
    probe p;
    for_each_family([&](const sample& s) {
        const Graph g(s);
        indices parent(s.n);
        std::vector<long> distance(s.n);
        const auto weights = boost::weight_map(g.weights());
        const auto parents = weights.predecessor_map(parent.data());
        const auto both = parents.distance_map(distance.data());
        const auto dijkstra = [&] { boost::dijkstra_shortest_paths(g, 0, parents); };
        const auto all_edges = [&] {
            for (std::size_t v = 0; v < s.n; ++v)
                for (auto [e, end] = out_edges(v, g); e != end; ++e)
                    get(g.weights(), *e);
        };
        const auto check = [&](const auto& policy, double with_distances, double tree,
                               double paths) {
            check_work(
                "Dijkstra", g, with_distances,
                [&] { succinct_dijkstra_shortest_paths(policy, g, 0, both); }, dijkstra);
            check_work(
                "no colour map", g, with_distances,
                [&] { succinct_dijkstra_shortest_paths_no_color_map(policy, g, 0, both); },
                dijkstra);
            check_work(
                "parents", g, paths,
                [&] { succinct_dijkstra_shortest_paths(policy, g, 0, parents); }, all_edges);
            check_work(
                "Prim", g, tree,
                [&] { succinct_prim_minimum_spanning_tree(policy, g, parent.data(), weights); },
                all_edges);
        };
        check(space::fast, 4, 4, 4);
        check(probed(space::budget(20), p), 4, 2 * refills(8), 6 * refills(8) * refills(8));
        check_work(
            "forest", g, 2 * refills(8),
            [&] {
                succinct_minimum_spanning_forest(g, boost::make_function_output_iterator(ignore),
                                                 weights);
            },
            all_edges);
        check_work(
            "tree", g, 6 * refills(8) * refills(8),
            [&] { succinct_shortest_path_tree(g, 0, ignore, weights); }, all_edges);
    });
    BOOST_CHECK_GT(p.refills, 0U);
}

// The way from each leaf to the source leads through the far end of the hub's list.
BOOST_AUTO_TEST_CASE(a_hub_in_a_list_that_cannot_jump) {
    for (const std::size_t n : {3000U, 30000U}) {
        sample s = star(n / 2);
        for (; s.n < n; ++s.n)
            s.edges.emplace_back(s.n - n / 2, s.n);
        const counted_graph<boost::undirected_tag, false> g(s);
        probe p;
        p.coded_bytes = 1; // the fewest milestones
        const work done = g.count([&] {
            succinct_shortest_path_tree(probed(space::fast, p), g, n / 2 - 1, ignore,
                                        boost::weight_map(g.weights()));
        });
        BOOST_CHECK_LE(done.total(), 1000 * n);
        BOOST_CHECK(p.milestones > 0 ||
                    n > 3000); // the larger one has room to cache the hub's distance
    }
}

// Landmarks are few. A hub's neighbours in the numbering must not use them up before a long road
// needs them.
BOOST_AUTO_TEST_CASE(only_a_costly_vertex_becomes_a_milestone_for_its_cost) {
    for (const std::size_t n : {4000U, 40000U}) {
        sample s{"hub beside others", n, {}};
        for (std::size_t v = 1; v < 15; ++v)
            s.edges.emplace_back(0, v);
        for (std::size_t v = 16; v < n; ++v)
            s.edges.insert(s.edges.end(), {{1 + v % 14, v}, {v, 15}});
        const counted_graph<boost::bidirectional_tag, false> g(s);
        probe p;
        p.coded_bytes = 1;
        succinct_shortest_path_tree(probed(space::fast, p), g, 0, ignore,
                                    boost::weight_map(g.weights()));
        BOOST_CHECK_GT(p.refills, 0U);
        BOOST_CHECK_LE(p.milestones, 1U);
    }
}

BOOST_AUTO_TEST_CASE(a_refill_among_ties_reads_only_what_it_keeps) {
    for (const std::size_t n : {4000U, 40000U}) {
        const counted_graph<boost::bidirectional_tag, true> g(star(n));
        std::size_t estimates = 0;
        probe p;
        p.capacity = 100;
        succinct_astar_search(
            probed(space::fast, p), g, 0, [&](std::size_t) { return ++estimates, 0L; },
            boost::weight_map(boost::static_property_map<long>(1)));
        BOOST_CHECK(p.refills > n / 400 && estimates < 4 * n);
    }
}

BOOST_AUTO_TEST_CASE(all_keys_lie_beyond_a_long_path) {
    for (const std::size_t n : {4000U, 40000U}) {
        sample s = broom(n / 2);
        for (std::size_t leaf = n / 4 + 1; leaf < n / 2; ++leaf)
            s.edges.emplace_back(leaf, s.n++);
        const counted_graph<boost::bidirectional_tag, true> g(s);
        probe p;
        p.coded_bytes = 1;
        long sum = 0;
        const work done = g.count([&] {
            succinct_shortest_path_tree(
                probed(space::fast, p), g, 0, [&](std::size_t, std::size_t, long d) { sum += d; },
                boost::weight_map(g.weights()));
        });
        std::vector<long> distance(s.n);
        boost::dijkstra_shortest_paths(
            g, 0, boost::weight_map(g.weights()).distance_map(distance.data()));
        BOOST_CHECK_EQUAL(sum, std::accumulate(distance.begin(), distance.end(), 0L));
        BOOST_CHECK_LE(done.total(), 1000 * n);
        BOOST_CHECK_GT(p.milestones, 0U);
    }
}
