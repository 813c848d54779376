// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/all.hpp>

#include <iostream>

int main() {
    using namespace boost_succinct;

    // Twelve seats round a table, each joined to the seats three places away.
    const auto arcs = make_implicit_graph(
        12, 2, [](std::uint64_t v, std::uint64_t k) { return (v + (k == 0 ? 3 : 9)) % 12; });
    const auto g = make_symmetric_view(arcs);

    std::vector<int> component(12);
    std::cout << succinct_connected_components(g, component.data()) << " components\n";
    std::cout << "bipartite: " << std::boolalpha << succinct_is_bipartite(g) << '\n';
    std::cout << "0 reaches " << succinct_reachable(g, 0).count() << " seats\n";
    succinct_breadth_first_forest(
        g, {1}, [](std::uint64_t v, std::uint64_t parent, std::size_t distance) {
            std::cout << v << " from " << parent << " at distance " << distance << '\n';
        });
}
