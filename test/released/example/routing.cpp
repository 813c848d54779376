// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <iostream>
#include <vector>

int main() {
    using namespace boost_succinct;
    using graph =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;

    const std::array place{"depot", "mill", "bridge", "market", "harbour"};
    const std::vector<std::pair<unsigned, unsigned>> roads{{0, 1}, {0, 2}, {1, 2},
                                                           {1, 3}, {2, 3}, {3, 4}};
    const std::vector<int> minutes{4, 9, 3, 12, 5, 6};
    const graph g(roads.begin(), roads.end(), minutes.begin(), place.size());

    std::vector<int> distance(place.size());
    std::vector<std::size_t> previous(place.size());
    succinct_dijkstra_shortest_paths(
        g, 0, boost::distance_map(distance.data()).predecessor_map(previous.data()));
    for (std::size_t v = 4; v != 0; v = previous[v])
        std::cout << place[v] << " <- ";
    std::cout << place[0] << ": " << distance[4] << " minutes\n";

    // No arrays at all, and only as far as needed.
    succinct_shortest_path_tree(g, 0, [&](std::size_t v, std::size_t, int d) {
        if (d <= 10)
            std::cout << place[v] << " is within 10 minutes\n";
        return d <= 10;
    });

    std::vector<graph::edge_descriptor> cleared;
    succinct_minimum_spanning_forest(g, std::back_inserter(cleared));
    for (const auto& e : cleared)
        std::cout << "clear the snow from " << place[target(e, g)] << " to " << place[source(e, g)]
                  << '\n';
}
