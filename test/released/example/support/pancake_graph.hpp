// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_PANCAKE_GRAPH_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_PANCAKE_GRAPH_HPP

#include <boost_succinct/graph/implicit_graph.hpp>

#include <array>
#include <cstdint>
#include <stdexcept>

namespace support {

/// An edge flips the top two or more pancakes. A stack's number is its rank in the factorial number
/// system, top pancake least significant, so a flip of k changes only k digits.
struct pancake_flip {
    static constexpr unsigned most = 16; // a stack is kept in 4-bit fields

    std::uint64_t operator()(std::uint64_t stack, std::uint64_t edge) const noexcept {
        const std::uint64_t flipped = edge + 2;
        // Digit i counts the pancakes above position i that are larger. `order` lists the
        // positions, largest pancake first.
        std::uint64_t order = 0;
        std::uint64_t rest = stack;
        std::uint64_t weight = 1;
        for (unsigned i = 1; i < most && i < flipped; ++i) {
            const std::uint64_t below = (std::uint64_t{1} << (4 * (rest % (i + 1)))) - 1;
            order = (order & below) | (below + 1) * i | (order & ~below) << 4;
            rest /= i + 1;
            weight *= i + 1;
        }
        // Field p of `larger` counts the larger pancakes met so far that land above position p.
        std::uint64_t larger = 0;
        std::uint64_t number = rest * weight;
        for (std::uint64_t i = 0; i < flipped; ++i, order >>= 4) {
            const std::uint64_t position = flipped - 1 - (order & 15U);
            number += ((larger >> (4 * position)) & 15U) * factorial[position];
            larger += 0x1111111111111110U << (4 * position);
        }
        return number;
    }

    static constexpr std::array<std::uint64_t, most + 1> factorial = [] {
        std::array<std::uint64_t, most + 1> table{1};
        for (unsigned i = 1; i <= most; ++i)
            table[i] = table[i - 1] * i;
        return table;
    }();
};

/// Vertex 0 is the sorted stack.
inline auto make_pancake_graph(int pancakes) {
    if (pancakes < 1 || pancakes > static_cast<int>(pancake_flip::most))
        throw std::invalid_argument("a stack has 1 to 16 pancakes");
    return boost_succinct::make_implicit_graph(
        pancake_flip::factorial[static_cast<unsigned>(pancakes)], pancakes - 1, pancake_flip());
}

} // namespace support

#endif
