// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_CUT_ORACLE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_CUT_ORACLE_HPP

#include "support/plain_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>

namespace test {

using vertex_pair = std::pair<std::size_t, std::size_t>;

inline vertex_pair unordered(std::size_t u, std::size_t v) {
    return std::minmax(u, v);
}

/// What BGL's biconnected_components finds, by plain index.
struct cuts {
    std::size_t count = 0;
    indices points;
    std::map<vertex_pair, std::size_t> block_of; ///< without loops
    std::vector<vertex_pair> bridges;            ///< parent and child, in the order of their blocks
    indices time;
    indices low;
    indices parent;
};

cuts bgl_cuts(const plain_graph& g);

/// BGL's find_odd_cycle, by plain index.
indices bgl_odd_cycle(const plain_graph& g);

} // namespace test

#endif
