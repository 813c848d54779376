// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_DENSE_FAMILY_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_DENSE_FAMILY_HPP

#include <boost_succinct/graph/implicit_graph.hpp>

#include <cstdint>

namespace test {

/// The neighbours of a graph that a depth-first search crosses in one path, from 0 up, whose edges
/// lie anywhere in their lists. All other edges lead back. No code for the positions can be shorter
/// than log2(degree) bits.
struct inflated_path {
    std::uint64_t operator()(std::uint64_t v, std::uint64_t k) const {
        ++*reads;
        std::uint64_t x = (v + 1) * 0x9E3779B97F4A7C15U;
        x = (x ^ x >> 32) * 0x9E3779B97F4A7C15U >> 32;
        return k == x % degree && v + 1 < n ? v + 1 : v - (v < k ? v : k);
    }

    auto graph() const { return boost_succinct::make_implicit_graph(n, degree, *this); }

    std::uint64_t n;
    std::uint64_t degree;
    std::uint64_t* reads;
};

} // namespace test

#endif
