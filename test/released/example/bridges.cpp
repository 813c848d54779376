// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/undirected_dfs.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using edge = graph::edge_descriptor;

// A tree edge is a bridge if no back edge leaves the subtree below it. Each back edge adds one at
// its lower end and takes one away at its upper end, so a subtree's sum counts those that leave.
struct bridge_finder : boost::default_dfs_visitor {
    explicit bridge_finder(std::size_t n) : leaving(n) {}

    void back_edge(edge e, const graph& g) {
        ++leaving[source(e, g)];
        --leaving[target(e, g)];
    }
    void finish_vertex(std::size_t, const graph&) { returning = true; }
    void examine_edge(edge, const graph&) { returning = false; }
    void finish_edge(edge e, const graph& g) {
        if (!returning)
            return;
        if (leaving[target(e, g)] == 0)
            std::cout << source(e, g) << '-' << target(e, g) << " is a bridge\n";
        leaving[source(e, g)] += leaving[target(e, g)];
    }

    std::vector<int> leaving;
    bool returning = false;
};

int main() {
    const std::vector<std::pair<unsigned, unsigned>> edges{{0, 1}, {1, 2}, {2, 0}, {2, 3},
                                                           {3, 4}, {3, 4}, {4, 5}};
    const graph g(edges.begin(), edges.end(), 6);
    boost_succinct::succinct_undirected_dfs(boost_succinct::space::budget(2.0), g,
                                            boost::visitor(bridge_finder(6)));
}
