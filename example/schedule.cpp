// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dag_shortest_paths.hpp>
#include <boost_succinct/kruskal_min_spanning_tree.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <functional>
#include <iostream>
#include <iterator>
#include <vector>

int main() {
    using namespace boost_succinct;
    using graph =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;

    const std::vector<std::pair<unsigned, unsigned>> tasks{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}};
    const std::vector<int> days{4, 5, 3, 6, 2};
    const graph g(tasks.begin(), tasks.end(), days.begin(), 4);

    // Turning the comparison round gives the longest paths.
    std::vector<int> ready(4);
    succinct_dag_shortest_paths(
        g, 0,
        boost::distance_map(ready.data()).distance_compare(std::greater<>()).distance_inf(-1));
    std::cout << "the work takes " << ready[3] << " days\n";

    std::cout << "the lightest tree, directions ignored: ";
    succinct_kruskal_minimum_spanning_tree(
        g, std::ostream_iterator<graph::edge_descriptor>(std::cout));
    std::cout << '\n';
}
