// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_FOREST_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_FOREST_CHECKS_HPP

#include "bfs_oracle.hpp"
#include "graph_matrix.hpp"

#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/reachable.hpp>

#include <algorithm>

namespace test {

struct tree_entry {
    std::size_t v;
    std::size_t parent;
    std::size_t distance;
};

/// Empty if `entries` are, top-down, BFS trees from each root in turn that is not yet reached; else
/// the first fault.
std::string forest_fault(const plain_graph& g, const indices& roots,
                         const std::vector<tree_entry>& entries);

/// Compares components, the BFS forest and reachability under one policy with BGL.
template <class Policy, class Graph>
void check_forests(const Policy& policy, const built<Graph>& g) {
    using vertex = typename built<Graph>::vertex;
    const indices expected = bgl_components(g.plain);
    indices component(g.by_index.size(), none);
    const std::size_t count =
        boost_succinct::succinct_connected_components(policy, *g, map_over(component, *g));
    BOOST_REQUIRE(component == expected);
    std::size_t bgl_count = 0;
    for (const std::size_t v : g.plain.order)
        bgl_count = std::max(bgl_count, expected[v] + 1);
    BOOST_REQUIRE_EQUAL(count, bgl_count);
    if (count == 0)
        return;

    const indices roots(g.plain.order.rbegin(), g.plain.order.rend());
    std::vector<vertex> root_vertices;
    for (const std::size_t r : roots)
        root_vertices.push_back(g.by_index[r]);
    std::vector<tree_entry> entries;
    boost_succinct::succinct_breadth_first_forest(
        policy, *g, root_vertices, [&](vertex v, vertex parent, std::size_t distance) {
            entries.push_back({index_of(*g, v), index_of(*g, parent), distance});
        });
    BOOST_REQUIRE_EQUAL(forest_fault(g.plain, roots, entries), "");

    boost::dynamic_bitset<> reach;
    for (const std::size_t distance : bfs_distances(g.plain, {roots.back()}))
        reach.push_back(distance != none);
    BOOST_REQUIRE(boost_succinct::succinct_reachable(policy, *g, root_vertices.back()) == reach);
}

} // namespace test

#endif
