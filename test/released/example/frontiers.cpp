// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>

#include <iostream>
#include <vector>

int main() {
    using namespace boost_succinct;

    // From 1 to 21 in the fewest steps, if a step adds one or doubles.
    const auto g = make_implicit_graph(
        100, 2, [](std::uint64_t v, std::uint64_t k) { return (k == 0 ? v + 1 : 2 * v) % 100; });
    std::vector<std::uint64_t> parent(100);
    const auto sink = [](std::size_t level, const auto& frontier) {
        std::cout << frontier.size() << " at distance " << level << '\n';
        return std::find(frontier.begin(), frontier.end(), 21U) == frontier.end();
    };
    const levels_result result =
        succinct_breadth_first_levels(g, 1, sink, threads(2).predecessor_map(parent.data()));

    std::cout << result.eccentricity << " steps:";
    for (const std::uint64_t v : path_to(21, parent.data()))
        std::cout << ' ' << v;
    std::cout << '\n';
}
