// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/diameter.hpp>
#include <boost_succinct/find_path.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

#include <cstdint>
#include <iostream>
#include <vector>

int main() {
    using namespace boost_succinct;

    // A knight's moves on a chessboard.
    const auto moves = make_implicit_graph(64, [](std::uint64_t from) {
        std::vector<std::uint64_t> squares;
        for (std::uint64_t to = 0; to < 64; ++to)
            if (std::abs((int(to / 8) - int(from / 8)) * (int(to % 8) - int(from % 8))) == 2)
                squares.push_back(to);
        return squares;
    });
    const auto board = make_symmetric_view(moves);

    const auto longest = succinct_diameter(board);
    std::cout << longest.diameter << " moves at most, found in " << longest.searches
              << " searches:";
    for (const std::uint64_t square : succinct_find_path(board, longest.source, longest.target))
        std::cout << ' ' << char('a' + square % 8) << square / 8 + 1;
    std::cout << '\n';
}
