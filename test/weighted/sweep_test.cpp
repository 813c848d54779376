// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Dijkstra's twin where nobody watches, so that it sweeps.

#include <boost_succinct/dijkstra_shortest_paths.hpp>

#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/weight_oracle.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <random>

using namespace boost_succinct;
using namespace test;

namespace {

const auto at_once = space::budget(1e6);

/// Checks the distances against BGL's to the last bit, and that the predecessors lead to the source
/// along edges that add up to them.
template <class Policy, class Weight>
probe check_tree(const Policy& policy, const csr& g, const std::vector<Weight>& weights, int team,
                 std::size_t capacity) {
    const std::size_t n = num_vertices(g);
    const auto weight =
        boost::make_iterator_property_map(weights.data(), get(boost::edge_index, g));
    std::vector<Weight> ours(n), theirs(n);
    std::vector<std::uint32_t> parent(n);
    probe p;
    p.least_swept = 1;
    p.capacity = capacity;
    succinct_dijkstra_shortest_paths(probed(policy, p), g, 0,
                                     threads(team)
                                         .weight_map(weight)
                                         .distance_map(map_over(ours, g))
                                         .predecessor_map(map_over(parent, g)));
    boost::dijkstra_shortest_paths(g, 0,
                                   boost::weight_map(weight).distance_map(map_over(theirs, g)));
    BOOST_REQUIRE(ours == theirs);

    std::vector<char> in_tree(n);
    std::vector<std::uint32_t> tree{0};
    in_tree[0] = 1;
    for (std::size_t k = 0; k < tree.size(); ++k)
        for (const auto e : boost::make_iterator_range(out_edges(tree[k], g)))
            if (const auto v = target(e, g); parent[v] == tree[k] &&
                                             ours[v] == ours[tree[k]] + weight[e] &&
                                             std::exchange(in_tree[v], 1) == 0)
                tree.push_back(v);
    BOOST_REQUIRE_EQUAL(
        tree.size() + static_cast<std::size_t>(
                          std::count(ours.begin(), ours.end(), std::numeric_limits<Weight>::max())),
        n);
    return p;
}

/// The same where the sweep follows BGL's order or the plain lists, and where it starts at once.
/// The probe is of the last.
template <class Weight>
probe check_sweep(const csr& g, const std::vector<Weight>& weights, int team,
                  std::size_t capacity) {
    check_tree(space::fast, g, weights, team, capacity);
    std::vector<Weight> ours(num_vertices(g)), theirs(ours);
    const auto params = boost::weight_map(
        boost::make_iterator_property_map(weights.data(), get(boost::edge_index, g)));
    probe p;
    p.capacity = capacity;
    succinct_dijkstra_shortest_paths(probed(space::fast, p), g, 0,
                                     params.distance_map(ours.data()));
    boost::dijkstra_shortest_paths(g, 0, params.distance_map(theirs.data()));
    BOOST_REQUIRE(ours == theirs);
    BOOST_CHECK_LE(p.swept_arcs, 3 * num_edges(g) + num_vertices(g));
    return check_tree(at_once, g, weights, team, capacity);
}

template <class Weight, class Draw>
std::vector<Weight> drawn(const csr& g, Draw draw) {
    std::mt19937_64 random(1);
    std::vector<Weight> weights(num_edges(g));
    for (Weight& w : weights)
        w = static_cast<Weight>(draw(random()));
    return weights;
}

} // namespace

BOOST_AUTO_TEST_CASE(bgls_distances_on_all_small_graphs) {
    std::size_t turn = 0;
    std::size_t swept = 0;
    std::size_t shared = 0;
    for (const sample& s : all_samples(true)) {
        if (s.n == 0)
            continue;
        const built<csr> g(s);
        const unsigned levels = weightings.at(++turn % 4).levels;
        const auto weights = drawn<double>(
            *g, [&](std::uint64_t x) { return 0.1 * static_cast<double>(x % levels); });
        const probe p = check_sweep(*g, weights, 1 + static_cast<int>(turn % 3), turn % 5);
        swept += p.swept_arcs != 0 && p.handovers == 0 ? 1U : 0U;
        shared += p.parallel_steps;
    }
    BOOST_CHECK_GT(swept, all_samples(true).size() / 2);
    BOOST_CHECK_EQUAL(shared > 0, has_threads);
}

BOOST_AUTO_TEST_CASE(at_most_three_readings_before_the_queue_takes_over) {
    for (const std::size_t n : {3000U, 30000U}) {
        for (const sample& s : families(n, 1)) {
            const built<csr> g(with_both_arcs(s));
            for (const int bits : {0, 8, 40}) {
                BOOST_TEST_CONTEXT(s.name << " of " << n << ", " << bits << " bits") {
                    const auto weights = drawn<long long>(*g, [&](std::uint64_t x) {
                        return bits == 0 ? 0 : x >> (64 - bits) >> x % static_cast<unsigned>(bits);
                    });
                    BOOST_CHECK_LE(check_sweep(*g, weights, bits == 8 ? 2 : 1, 0).swept_arcs,
                                   3 * num_edges(*g) + n);
                }
            }
        }
    }
}

// A chain of light edges lets the horizon move far out. Then each vertex of a second chain lowers
// the distance of a hub.
BOOST_AUTO_TEST_CASE(an_input_against_the_sweep_is_handed_over) {
    for (const std::size_t n : {900U, 9000U}) {
        constexpr std::size_t lure = 40;
        sample s = path(n / 3);
        const std::size_t hub = s.n;
        for (std::size_t v = lure; v < hub; ++v)
            s.edges.emplace_back(v, hub);
        for (s.n = hub + 1; s.n < n; ++s.n)
            s.edges.emplace_back(hub, s.n);
        const built<csr> g(s);
        std::vector<long> weights;
        for (const auto e : boost::make_iterator_range(edges(*g))) {
            const std::size_t u = source(e, *g);
            weights.push_back(u < lure               ? 1000000
                              : target(e, *g) == hub ? 100000 - static_cast<long>(u)
                                                     : 0);
        }
        const probe p = check_sweep(*g, weights, 1, 0);
        BOOST_CHECK(p.handovers == 1 && p.swept_arcs <= 3 * num_edges(*g) + n);
    }
    BOOST_CHECK_EQUAL(
        check_sweep(*built<csr>(path(5000)), std::vector<int>(4999, 1), 1, 0).handovers, 1U);
}

BOOST_AUTO_TEST_CASE(the_errors_are_the_queues) {
    const built<csr> g(path(4));
    const auto search = [&](auto last) {
        probe p;
        p.least_swept = 1;
        const std::array<decltype(last), 3> weights{1, 1, last};
        std::array<decltype(last), 4> distance{};
        succinct_dijkstra_shortest_paths(
            probed(space::fast, p), *g, 0,
            boost::weight_map(
                boost::make_iterator_property_map(weights.data(), get(boost::edge_index, *g)))
                .distance_map(distance.data()));
        BOOST_CHECK_EQUAL(p.handovers, 0U); // every other one throws
        return distance[3];
    };
    BOOST_CHECK_THROW(search(-1), boost::negative_edge);
    BOOST_CHECK_THROW(search(std::numeric_limits<int>::max() - 1), std::overflow_error);
    BOOST_CHECK_EQUAL(search(std::numeric_limits<int>::max()), std::numeric_limits<int>::max());
    BOOST_CHECK_EXCEPTION(search(std::nan("")), boost::bad_graph, says("NaN"));
}

BOOST_AUTO_TEST_CASE(an_overflow_from_before_the_sweep_is_reported) {
    // Vertex 1 is settled, and its edge to 2 has overflowed, before the hub 3 fills the queue.
    sample s{"hub", 40, {{0, 1}, {1, 2}, {1, 3}}};
    for (std::size_t leaf = 4; leaf < s.n; ++leaf)
        s.edges.emplace_back(3, leaf);
    const built<csr> g(s);
    std::vector<int> weights(s.edges.size(), 2);
    BOOST_CHECK_GT(check_tree(space::fast, *g, weights, 1, 8).swept_arcs, 0U);
    weights[1] = std::numeric_limits<int>::max() - 1;
    BOOST_CHECK_THROW(check_tree(space::fast, *g, weights, 1, 8), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_queue_goes_on_where_the_graph_turns_thin) {
    for (const std::size_t bristles : {0U, 5000U}) {
        sample s = random_graph(bristles + 1, 4 * bristles, 1);
        for (s.n = bristles + 1; s.n < 20000; ++s.n)
            s.edges.emplace_back(s.n - 1, s.n);
        const built<csr> g(with_both_arcs(s));
        const probe p =
            check_sweep(*g, drawn<int>(*g, [](std::uint64_t x) { return x % 9; }), 1, 0);
        BOOST_CHECK(p.handovers == 1 && p.swept_arcs <= 24 * bristles + 5000);
    }
}

BOOST_AUTO_TEST_CASE(closed_roads_and_a_horizon_do_not_end_the_sweep) {
    const built<csr> g(with_both_arcs(random_graph(3000, 5000, 1)));
    std::vector<double> weights = drawn<double>(*g, [](std::uint64_t x) {
        return x % 5 == 0 ? std::numeric_limits<double>::infinity() : static_cast<double>(x % 9);
    });
    BOOST_CHECK_EQUAL(check_sweep(*g, weights, 1, 0).handovers, 0U);

    std::vector<double> ours(3000), theirs(3000);
    const auto params = boost::weight_map(boost::make_iterator_property_map(
                                              weights.data(), get(boost::edge_index, *g)))
                            .distance_inf(25.0);
    probe p;
    p.least_swept = 1;
    const auto search = [&] {
        succinct_dijkstra_shortest_paths(probed(space::fast, p), *g, 0,
                                         params.distance_map(ours.data()));
    };
    search();
    boost::dijkstra_shortest_paths(*g, 0, params.distance_map(theirs.data()));
    BOOST_CHECK(ours == theirs && p.handovers == 0 && p.swept_arcs > 0);

    // BGL also looks at the edges beyond the horizon.
    for (const auto e : boost::make_iterator_range(edges(*g)))
        if (ours[source(e, *g)] == 25)
            weights[get(boost::edge_index, *g, e)] = -1;
    BOOST_CHECK_THROW(search(), boost::negative_edge);
}
