// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/reachable.hpp>

#include <boost/graph/grid_graph.hpp>

#include <iostream>

int main() {
    using namespace boost_succinct;
    const boost::grid_graph<2> grid(boost::array<std::size_t, 2>{300, 300});
    const compressed_graph<> small(grid);
    std::cout << num_edges(small) << " arcs in " << small.bytes() << " bytes\n";

    // The same bytes could lie in a file, or in a device's flash.
    const compressed_graph<> borrowed(small.data(), static_cast<std::size_t>(small.bytes()));
    std::cout << succinct_reachable(borrowed, 0).count() << " vertices reached\n";
}
