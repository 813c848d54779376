// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/path_edges.hpp>
#include <boost_succinct/path_finder.hpp>

#include <array>
#include <cstdint>
#include <iostream>

// A state of the 3 by 3 puzzle has 4 bits for the tile in each place, where 0 is the gap.
unsigned tile(std::uint64_t state, unsigned place) {
    return state >> 4 * place & 15U;
}

// A move off the board changes nothing.
std::uint64_t slide(std::uint64_t state, std::uint64_t direction) {
    unsigned gap = 0;
    while (tile(state, gap) != 0)
        ++gap;
    const unsigned moves[] = {gap - 3, gap + 3, gap % 3 > 0 ? gap - 1 : 9,
                              gap % 3 < 2 ? gap + 1 : 9};
    const unsigned from = moves[direction];
    const std::uint64_t moved = from < 9 ? tile(state, from) : 0;
    return from < 9 ? state - (moved << 4 * from) + (moved << 4 * gap) : state;
}

int main() {
    // Only 181,440 of these 2^36 numbers can be reached, and only those take memory.
    const auto moves = boost_succinct::make_implicit_graph(std::uint64_t{1} << 36, 4, slide);
    // Every move can be undone. Told so, the finder searches from both ends.
    auto finder = boost_succinct::make_path_finder(boost_succinct::make_symmetric_view(moves));
    const std::uint64_t start = 0x867254301;
    std::cout << "solved in " << finder(start, 0x123456780).length << " moves\n";
    std::cout << "nearly solved, the gap goes";
    const std::array directions{"down", "up", "right", "left"};
    for (const auto& move : boost_succinct::path_edges(moves, finder(0x123405786, 0x123456780)))
        std::cout << ' ' << directions.at(move.position);
    std::cout << '\n';
    std::cout << "tile 1 is home in "
              << finder.until(start, [](std::uint64_t state) { return tile(state, 8) == 1; }).length
              << '\n';
}
