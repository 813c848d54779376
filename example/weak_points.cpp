// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/biconnected_components.hpp>
#include <boost_succinct/bipartite.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main() {
    using namespace boost_succinct;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

    // A triangle and a square, joined by one edge.
    const std::vector<std::pair<unsigned, unsigned>> links{{0, 1}, {1, 2}, {2, 0}, {2, 3},
                                                           {3, 4}, {4, 5}, {5, 6}, {6, 3}};
    const graph g(links.begin(), links.end(), 7);
    const std::ostream_iterator<std::size_t> print(std::cout, " ");

    std::cout << "articulation points: ";
    succinct_articulation_points(g, print);

    std::vector<graph::edge_descriptor> bridges;
    succinct_bridges(g, std::back_inserter(bridges));
    std::cout << "\nbridge: " << bridges.at(0) << '\n';

    succinct_for_each_biconnected_component(g, [](graph::edge_descriptor e, std::size_t k) {
        std::cout << e << " is in block " << k << '\n';
    });

    std::cout << "odd cycle: ";
    succinct_find_odd_cycle(g, print);
    std::cout << '\n';
}
