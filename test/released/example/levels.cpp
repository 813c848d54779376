// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

int main() {
    const std::vector<std::pair<unsigned, unsigned>> edges{{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4}};
    const boost::adjacency_list<> g(edges.begin(), edges.end(), 5);

    std::vector<int> distance(5);
    const auto vis =
        boost::make_bfs_visitor(boost::record_distances(distance.data(), boost::on_tree_edge()));
    boost_succinct::succinct_breadth_first_search(g, 0, boost::visitor(vis));

    for (std::size_t v = 0; v < distance.size(); ++v)
        std::cout << v << " is at distance " << distance[v] << '\n';
}
