// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_KNIGHT_GRAPH_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_KNIGHT_GRAPH_HPP

#include <boost_succinct/graph/implicit_graph.hpp>

#include <array>
#include <cstdint>

namespace support {

/// The moves of a knight on a square board that wraps around.
inline auto knight_graph(std::uint64_t side) {
    return boost_succinct::make_implicit_graph(
        side * side, 8, [side](std::uint64_t square, std::uint64_t k) {
            const std::array<std::uint64_t, 8> step{1,        2,        2,        1,
                                                    side - 1, side - 2, side - 2, side - 1};
            return (square / side + step[k]) % side * side + (square + step[(k + 2) % 8]) % side;
        });
}

} // namespace support

#endif
