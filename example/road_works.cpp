// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/adjacency_list.hpp>

#include <iostream>
#include <string>

struct town {
    std::string name;
};

struct road {
    int kilometres;
};

using graph = boost_succinct::succinct_adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                                      town, road>;

int main() {
    graph g;
    const auto ash = add_vertex({"Ash"}, g);
    const auto birch = add_vertex({"Birch"}, g);
    const auto cedar = add_vertex({"Cedar"}, g);
    add_edge(ash, birch, {12}, g);
    add_edge(birch, cedar, {7}, g);
    const auto bypass = add_edge(cedar, ash, {15}, g).first;

    clear_vertex(birch, g);
    remove_vertex(birch, g);
    g[bypass].kilometres -= 2;

    for (const auto e : boost::make_iterator_range(edges(g)))
        std::cout << g[source(e, g)].name << " to " << g[target(e, g)].name << ": "
                  << g[e].kilometres << " km\n";
}
