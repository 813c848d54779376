// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_MIXED_OPENMP_SHARED_WORDS_HPP
#define BOOST_SUCCINCT_TEST_MIXED_OPENMP_SHARED_WORDS_HPP

#include "support/probing.hpp"

#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/reachable.hpp>

namespace test {

inline constexpr std::uint64_t leaves = 1 << 16;

struct tree_degree {
    std::uint64_t operator()(std::uint64_t v) const {
        return v == 0 ? leaves - 1 : v < leaves ? 1 : 0;
    }
};
struct tree_child {
    std::uint64_t operator()(std::uint64_t v, std::uint64_t k) const {
        return v == 0 ? k + 1 : leaves + v * 12345 % leaves;
    }
};

/// A tree of depth two whose leaves are scattered, so that threads write to the same words.
inline auto shared_words() {
    return boost_succinct::make_implicit_graph(2 * leaves, tree_degree(), tree_child());
}

std::size_t reach_without_openmp(probe& p);

} // namespace test

#endif
