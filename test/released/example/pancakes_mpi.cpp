// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The pancake search across MPI ranks. Usage: mpirun -n RANKS pancakes_mpi [PANCAKES]

#include "support/measure.hpp"
#include "support/pancake_graph.hpp"

#include <boost_succinct/mpi/breadth_first_levels.hpp>

#include <boost/mpi/environment.hpp>

#include <iostream>

int main(int argc, char** argv) {
    const boost::mpi::environment mpi(argc, argv);
    const boost::mpi::communicator world;
    try {
        const auto g = support::make_pancake_graph(argc > 1 ? std::stoi(argv[1]) : 10);
        boost_succinct::mpi::levels_result result;
        const support::cost cost = support::measure([&] {
            result = boost_succinct::mpi::succinct_breadth_first_levels(
                world, g, 0, [&](std::size_t level, const auto& frontier) {
                    if (world.rank() == 0)
                        std::cout << level << " flips: " << frontier.global_size << std::endl;
                });
        });
        const std::size_t bytes =
            boost::mpi::all_reduce(world, cost.bytes, boost::mpi::maximum<std::size_t>());
        if (world.rank() == 0)
            std::cout << world.size() << " ranks: " << cost.seconds << " s, " << bytes
                      << " bytes per rank, "
                      << static_cast<double>(result.bytes_sent) / static_cast<double>(result.edges)
                      << " bytes sent per edge\n";
    } catch (const std::exception& e) {
        std::cerr << "pancakes_mpi: " << e.what() << '\n';
        return 1;
    }
}
