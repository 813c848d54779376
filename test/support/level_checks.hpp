// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_LEVEL_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_LEVEL_CHECKS_HPP

#include "bfs_oracle.hpp"
#include "graph_matrix.hpp"

#include <boost_succinct/breadth_first_levels.hpp>

#include <thread>

namespace test {

/// Compares everything that a level search from every 150th vertex gives with BGL.
template <class Policy, class Graph, class Params>
void check_levels(const Policy& policy, const built<Graph>& g, const Params& params) {
    indices sources;
    std::vector<typename built<Graph>::vertex> starts;
    for (std::size_t i = 0; i < g.plain.order.size() && sources.size() < 3; i += 150)
        starts.push_back(g.by_index[sources.emplace_back(g.plain.order[i])]);
    const indices expected = bfs_distances(g.plain, sources);

    indices levels(expected.size(), none);
    indices distance = levels;
    auto parent = g.by_index;
    std::size_t calls = 0;
    bool sound = true;
    const auto sink = [&, caller = std::this_thread::get_id()](std::size_t level,
                                                               const auto& frontier) {
        std::size_t count = 0;
        for (const auto v : frontier)
            count += std::exchange(levels[index_of(*g, v)], level) == none ? 1U : 2U;
        sound &= level == calls++ && count == frontier.size() && count > 0 &&
                 std::this_thread::get_id() == caller;
    };
    const auto result = boost_succinct::succinct_breadth_first_levels(
        policy, *g, starts.begin(), starts.end(), sink,
        params.distance_map(map_over(distance, *g)).predecessor_map(map_over(parent, *g)));
    BOOST_REQUIRE(sound && levels == expected && distance == expected);
    BOOST_REQUIRE(!result.stopped && result.eccentricity + 1 == std::max<std::size_t>(calls, 1));

    for (const std::size_t v : g.plain.order) {
        const std::size_t u = index_of(*g, parent[v]);
        sound &= result.reachable[v] == (expected[v] != none);
        sound &= expected[v] == 0 || expected[v] == none
                     ? u == v
                     : expected[u] + 1 == expected[v] &&
                           std::count(g.plain.out[u].begin(), g.plain.out[u].end(), v) != 0;
    }
    BOOST_REQUIRE(sound && result.reachable.count() ==
                               expected.size() - static_cast<std::size_t>(std::count(
                                                     expected.begin(), expected.end(), none)));
}

} // namespace test

#endif
