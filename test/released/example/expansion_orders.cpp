// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_depth_search.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

struct printer : boost::default_dfs_visitor {
    template <class Vertex, class Graph>
    void examine_vertex(Vertex v, const Graph&) {
        std::cout << ' ' << v;
    }
};

int main() {
    using namespace boost_succinct;
    const std::vector<std::pair<unsigned, unsigned>> edges{{0, 1}, {0, 2}, {0, 3}, {3, 1}, {3, 4}};
    const boost::adjacency_list<> g(edges.begin(), edges.end(), 5);

    std::cout << "Jiang:";
    breadth_depth_search(g, jiang, boost::visitor(printer()));
    std::cout << "\nHorowitz and Sahni:";
    breadth_depth_search(g, horowitz_sahni, boost::visitor(printer()));
    std::cout << '\n';
}
