// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/topological_sort.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <iostream>
#include <vector>

int main() {
    using namespace boost_succinct;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

    // An edge leads from a library to one that needs it.
    const std::array name{"app", "net", "log", "base"};
    const std::vector<std::pair<unsigned, unsigned>> needed_by{{3, 2}, {3, 1}, {2, 1}, {1, 0}};
    graph g(needed_by.begin(), needed_by.end(), name.size());

    std::vector<std::size_t> order;
    succinct_topological_order(g, std::back_inserter(order));
    for (const std::size_t v : order)
        std::cout << "build " << name[v] << '\n';

    add_edge(1, 2, g); // now log needs net
    try {
        succinct_topological_order(g, std::back_inserter(order));
    } catch (const cycle_error<graph>& e) {
        std::cout << name[e.source()] << " and " << name[e.target()] << " need each other\n";
    }
    succinct_for_each_strong_component(g, [&](std::size_t v, std::size_t k) {
        std::cout << "step " << k << ": " << name[v] << '\n';
    });
}
