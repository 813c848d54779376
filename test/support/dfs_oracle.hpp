// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_DFS_ORACLE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_DFS_ORACLE_HPP

#include "trace.hpp"

namespace test {

/// BGL's events, starting at `root` unless that is `none`.
trace bgl_dfs(const plain_graph& g, std::size_t root = none);

/// The expansions (as discover_vertex) and tree edges of the papers' stack algorithms, from
/// `root` unless that is `none` and then from every vertex not yet reached.
struct expansion {
    indices order;
    indices parent;

    friend bool operator==(const expansion& a, const expansion& b) {
        return a.order == b.order && a.parent == b.parent;
    }
};
expansion plain_jiang(const plain_graph& g, const indices& roots);
expansion plain_horowitz_sahni(const plain_graph& g, const indices& roots);

/// The expansion that a trace shows.
expansion expansion_of(const plain_graph& g, const trace& events);

/// Empty if the events nest properly, examine and finish each edge of each expanded vertex once,
/// and call only edges to the path back edges.
std::string nesting_fault(const plain_graph& g, const trace& events);

} // namespace test

#endif
