// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/pancake_graph.hpp"

#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/io/distance_table_file.hpp>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <iostream>
#include <string>
#include <vector>

// Usage: pancake_solver [TABLE SIZE...]. Sorts a stack, given from the top, in the fewest flips.
// The table is made once: for 11 pancakes it has 39,916,800 distances in 8 MB.
int main(int argc, char** argv) try {
    using namespace boost_succinct;
    std::vector<int> stack{4, 7, 2, 6, 1, 5, 3};
    if (argc > 2)
        stack.clear();
    for (int k = 2; k < argc; ++k)
        stack.push_back(std::stoi(argv[k]));

    const auto flips = support::make_pancake_graph(static_cast<int>(stack.size()));
    const auto g = make_symmetric_view(flips);
    const bool is_saved = argc > 1 && std::filesystem::exists(argv[1]);
    const auto table =
        is_saved ? io::read_distance_table(g, argv[1]) : make_distance_table(space::ternary, g, 0);
    if (argc > 1 && !is_saved)
        io::write_distance_table(table, argv[1]);
    std::cout << table.size() << " stacks in " << table.bytes() << " bytes; the worst takes "
              << table.eccentricity() << " flips\n";

    const std::vector<std::uint64_t> path = table.path(support::number_of_stack(stack));
    for (std::size_t step = path.size() - 1; step > 0; --step) {
        std::uint64_t edge = 0;
        while (support::pancake_flip()(path[step], edge) != path[step - 1])
            ++edge;
        std::reverse(stack.begin(), stack.begin() + static_cast<std::ptrdiff_t>(edge) + 2);
        std::cout << "flip " << edge + 2 << ':';
        for (const int size : stack)
            std::cout << ' ' << size;
        std::cout << '\n';
    }
} catch (const std::exception& e) {
    std::cerr << "pancake_solver: " << e.what() << '\n';
    return 1;
}
