// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Runs one program three times: with BGL, with its calls renamed, and with its graph renamed too.
// The program builds a grid of streets, closes some, and asks for distances and components.
// Usage: beside_bgl [SIDE]

#include "support/measure.hpp"
#include "support/table_row.hpp"

#include <boost_succinct/adjacency_list.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/lexical_cast.hpp>

#include <cstddef>
#include <iostream>
#include <stdexcept>
#include <vector>

namespace {

struct street {
    int seconds;
};

using bgl_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, street>;
using small_graph =
    boost_succinct::succinct_adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                            boost::no_property, street>;

struct outcome {
    std::size_t streets = 0;
    int components = 0;
    int across = 0;
    support::cost cost;
};

template <class Graph>
void build(Graph& g, std::size_t side) {
    for (std::size_t v = 0; v < side * side; ++v) {
        const street next{static_cast<int>(10 + v * v % 47)};
        if (v % side != 0)
            add_edge(v - 1, v, next, g);
        if (v >= side)
            add_edge(v - side, v, next, g);
    }
    for (std::size_t k = 1; k + 1 < side; k += 10)
        clear_vertex(k * side + k, g);
}

template <class Graph, bool RenamesCalls>
outcome run_program(std::size_t side) {
    outcome result;
    result.cost = support::measure([&] {
        Graph g(side * side);
        build(g, side);
        std::vector<int> seconds(num_vertices(g));
        std::vector<int> component(num_vertices(g));
        const auto weights = boost::weight_map(get(&street::seconds, g));
        if constexpr (RenamesCalls) {
            boost_succinct::succinct_dijkstra_shortest_paths(g, 0,
                                                             weights.distance_map(seconds.data()));
            result.components = boost_succinct::succinct_connected_components(g, component.data());
        } else {
            boost::dijkstra_shortest_paths(g, 0, weights.distance_map(seconds.data()));
            result.components = boost::connected_components(g, component.data());
        }
        result.streets = num_edges(g);
        result.across = seconds.back();
    });
    return result;
}

template <class... Outcomes>
void compare(const outcome& bgl, const Outcomes&... ours) {
    using support::row;
    row("", "BGL", "calls renamed", "graph too");
    row("streets", bgl.streets, ours.streets...);
    row("components", bgl.components, ours.components...);
    row("corner to corner", bgl.across, ours.across...);
    std::cout << '\n';
    row("seconds", bgl.cost.seconds, ours.cost.seconds...);
    row("peak heap, MB", bgl.cost.bytes / 1000000, ours.cost.bytes / 1000000 ...);
    if (((ours.streets != bgl.streets || ours.components != bgl.components ||
          ours.across != bgl.across) ||
         ...))
        throw std::logic_error("the programs disagree");
}

} // namespace

int main(int argc, char** argv) try {
    const std::size_t side = argc > 1 ? boost::lexical_cast<std::size_t>(argv[1]) : 710;
    if (side == 0 || side > 10000)
        throw std::invalid_argument("the side must be from 1 to 10000");
    const outcome bgl = run_program<bgl_graph, false>(side);
    const outcome calls = run_program<bgl_graph, true>(side);
    const outcome both = run_program<small_graph, true>(side);
    std::cout << "A town of " << side << " by " << side << " junctions\n\n";
    compare(bgl, calls, both);
} catch (const std::exception& e) {
    std::cerr << "beside_bgl: " << e.what() << "\nUsage: beside_bgl [SIDE]\n";
    return 1;
}
