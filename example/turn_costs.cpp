// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/path_edges.hpp>
#include <boost_succinct/path_finder.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <cstdint>
#include <iostream>

// The streets are a grid that wraps round. A vertex is 4 * junction + the heading on arrival, so
// the cost of an edge can depend on the turn. Its position is the new heading.
constexpr std::uint64_t side = 100;
constexpr std::uint64_t east[] = {0, 1, 0, side - 1};
constexpr std::uint64_t north[] = {1, 0, side - 1, 0};

std::uint64_t drive(std::uint64_t state, std::uint64_t heading) {
    const std::uint64_t x = (state / 4 % side + east[heading]) % side;
    const std::uint64_t y = (state / 4 / side + north[heading]) % side;
    return 4 * (y * side + x) + heading;
}

int main() {
    const auto g = boost_succinct::make_implicit_graph(4 * side * side, 4, drive);
    using edge = decltype(g)::edge_descriptor;
    const auto seconds =
        boost::weight_map(boost::make_function_property_map<edge>([](const edge& e) {
            constexpr int turn[] = {0, 5, 60, 20}; // straight on, right, back, left
            return 30 + turn[(4 + e.position - e.source % 4) % 4];
        }));

    // The car may set out facing any way, and arrive facing any way.
    auto finder = boost_succinct::make_path_finder(g, seconds);
    const auto found =
        finder.until({0, 1, 2, 3}, [](std::uint64_t state) { return state / 4 == 3 * side + 2; });
    for (const edge& e : boost_succinct::path_edges(g, found))
        std::cout << "NESW"[e.position];
    std::cout << " in " << found.length << " seconds\n";
}
