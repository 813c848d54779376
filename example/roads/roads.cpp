// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// A routing service on adjacency_list. The patches beside it move it onto smaller graphs.

#include "feed.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <iostream>
#include <string>
#include <unordered_map>
#include <vector>

struct junction {
    std::string name;
};

using graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, junction, road>;

std::unordered_map<std::string, std::size_t> numbers;

std::size_t number_of(const std::string& name) {
    return numbers.try_emplace(name, numbers.size()).first->second;
}

graph load(unsigned side) {
    graph g;
    for_each_road(side, [&](const std::string& from, const std::string& to, const road& r) {
        const std::size_t u = number_of(from);
        add_edge(u, number_of(to), r, g);
    });
    for (const auto& [name, v] : numbers)
        g[v].name = name;
    return g;
}

template <class Graph>
std::vector<unsigned> metres_from(const Graph& g, const std::string& name) {
    std::vector<unsigned> metres(num_vertices(g));
    const auto params = boost::weight_map(get(&road::metres, g))
                            .distance_map(boost::make_iterator_property_map(
                                metres.data(), get(boost::vertex_index, g)));
    boost::dijkstra_shortest_paths(g, numbers.at(name), params);
    return metres;
}

int main(int argc, char** argv) {
    const unsigned side = argc > 1 ? static_cast<unsigned>(std::stoul(argv[1])) : 60;
    const graph g = load(side);

    const std::size_t depot = numbers.at(junction_name(side / 2, side / 2));
    for (unsigned k = 1; k <= 5; ++k) {
        const std::string shop = junction_name(k * side / 6, side / 7);
        std::cout << shop << ": " << metres_from(g, shop)[depot] << " m to the depot, "
                  << metres_from(boost::make_reverse_graph(g), shop)[depot] << " m back\n";
    }
    for (const auto e : boost::make_iterator_range(in_edges(depot, g)))
        if (g[e].has_toll)
            std::cout << "toll from " << g[source(e, g)].name << '\n';

    std::vector<unsigned> district(num_vertices(g));
    const auto districts =
        boost::make_iterator_property_map(district.data(), get(boost::vertex_index, g));
    std::cout << boost::strong_components(g, districts) << " districts\n";
}
