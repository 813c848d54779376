// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_EVERYDAY_INPUTS_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_EVERYDAY_INPUTS_HPP

#include "harness.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace bench {

struct edge_list {
    struct edge {
        std::size_t u;
        std::size_t v;
        double weight;
    };
    std::size_t n = 0;
    std::size_t source = 0;
    std::vector<edge> edges; ///< without loops, on which BGL's Prim can crash
    bool is_two_way = false; ///< a directed graph gets both arcs of each
};

/// Graphs of a family such as "random 256", "streets 65536", "mesh 262144" or a real graph's name.
/// There are many if they are small, so that the processor cannot learn their branches, and none if
/// the data is absent.
std::vector<edge_list> everyday_inputs(const std::string& family);

} // namespace bench

#endif
