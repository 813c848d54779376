// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/prim_minimum_spanning_tree.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include "support/memory_checks.hpp"
#include "support/weight_oracle.hpp"

#include <boost/container/new_allocator.hpp>
#include <boost/iterator/function_output_iterator.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

constexpr std::size_t n = 1 << 16;

// A star's leaves exceed any queue.
struct fixture {
    const built<symmetric_csr> g{star(n)};
    decltype(boost::weight_map(weightings[3].over(*g))) params =
        boost::weight_map(weightings[3].over(*g));
    probe p;

    template <class Job>
    void check(double default_bits, double budget, Job job) {
        BOOST_CHECK_LE(bits_per_vertex(n, [&] { job(probed(without_allowance, p)); }),
                       default_bits);
        BOOST_CHECK_GT(p.refills, 0U);
        check_budget(budget, n, job);
    }
};

} // namespace

BOOST_FIXTURE_TEST_CASE(dijkstra_with_a_distance_map, fixture) {
    std::vector<double> distance(n);
    check(6, 4, [&](const auto& policy) {
        succinct_dijkstra_shortest_paths(policy, *g, 0, params.distance_map(distance.data()));
    });
    BOOST_CHECK(distance == bgl_distances(g.plain, weightings[3], {0}));
    const vec_directed isolated(n);
    BOOST_CHECK_GT(check_least_budget(n,
                                      [&](const auto& policy) {
                                          succinct_dijkstra_shortest_paths(
                                              policy, isolated, 0,
                                              boost::weight_map(weightings[3].over(isolated)));
                                      }),
                   64);
}

BOOST_FIXTURE_TEST_CASE(dijkstra_by_sweeps, fixture) {
    std::vector<int> distance(n);
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_dijkstra_shortest_paths(
                                           probed(without_allowance, p), *g, 0,
                                           boost::weight_map(boost::static_property_map<int>(1))
                                               .distance_map(distance.data()));
                                   }),
                   3);
    BOOST_CHECK_GT(p.swept_arcs, n);
}

// The lists or the queue of the start have a fixed size, so they drop out of the difference.
BOOST_AUTO_TEST_CASE(the_turn_to_sweeps_takes_no_third_bit) {
    const auto peaks = [](std::size_t size) {
        const built<symmetric_csr> g(star(size));
        std::vector<int> distance(size);
        std::vector<std::uint32_t> parent(size);
        const auto peak = [&](const auto& params) {
            probe p;
            const double bits = bits_per_vertex(4 * n, [&] {
                succinct_dijkstra_shortest_paths(
                    probed(space::fast, p), *g, 0,
                    params.weight_map(boost::static_property_map<int>(1)));
            });
            BOOST_CHECK_GT(p.swept_arcs, size);
            return bits;
        };
        const auto params = boost::distance_map(distance.data());
        return std::pair(peak(params), peak(params.predecessor_map(parent.data())));
    };
    const auto small = peaks(4 * n);
    const auto large = peaks(8 * n);
    BOOST_CHECK_LE(large.first - small.first, 2.1);
    BOOST_CHECK_LE(large.second - small.second, 2.1);
}

BOOST_FIXTURE_TEST_CASE(spanning_forests, fixture) {
    std::size_t edges = 0;
    check(12, 16, [&](const auto& policy) {
        succinct_minimum_spanning_forest(
            policy, *g, boost::make_function_output_iterator([&](const auto&) { ++edges; }),
            params);
    });
    BOOST_CHECK_EQUAL(edges, 2 * (n - 1));
    std::vector<std::uint32_t> parent(n);
    check(12, 5, [&](const auto& policy) {
        succinct_prim_minimum_spanning_tree(policy, *g, parent.data(), params);
    });
}

BOOST_FIXTURE_TEST_CASE(shortest_path_trees, fixture) {
    std::size_t reached = 0;
    check(16, 14, [&](const auto& policy) {
        succinct_shortest_path_tree(
            policy, *g, 0, [&](std::uint32_t, std::uint32_t, double) { ++reached; }, params);
    });
    BOOST_CHECK_EQUAL(reached, 2 * n);
    const built<symmetric_csr> line(path(n));
    check_least_budget(n, [&](const auto& policy) {
        succinct_shortest_path_tree(
            policy, *line, 0, [](std::uint32_t, std::uint32_t, double) {},
            boost::weight_map(weightings[3].over(*line)));
    });
}
