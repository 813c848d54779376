// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/adjacency_list.hpp>          // was <boost/graph/...>
#include <boost_succinct/dijkstra_shortest_paths.hpp> // likewise

#include <iostream>
#include <vector>

struct road {
    int minutes;
};

// The first rename: this was boost::adjacency_list.
using graph = boost_succinct::succinct_adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                                      boost::no_property, road>;

int main() {
    graph g;
    add_edge(0, 1, {7}, g);
    add_edge(1, 2, {4}, g);
    add_edge(0, 2, {15}, g);

    // The second: this was boost::dijkstra_shortest_paths.
    std::vector<int> minutes(num_vertices(g));
    boost_succinct::succinct_dijkstra_shortest_paths(
        g, 0, boost::weight_map(get(&road::minutes, g)).distance_map(minutes.data()));
    std::cout << minutes[2] << " minutes\n"; // 11 minutes
}
