// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_WORK_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_WORK_CHECKS_HPP

#include "counted_graph.hpp"
#include "plain_graph.hpp"

#include <boost/mp11/list.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>

namespace test {

template <class Direction>
using counted_graphs =
    boost::mp11::mp_list<counted_graph<Direction, true>, counted_graph<Direction, false>>;

/// Calls check(sample) for every family at two sizes.
template <class Check>
void for_each_family(Check check) {
    for (const std::size_t n : {3000U, 30000U})
        for (const sample& s : families(n, n))
            BOOST_TEST_CONTEXT(s.name << " of " << s.n) {
                check(s);
            }
}

/// Checks that ours() does at most `factor` times the work of theirs(), in each kind of work. BGL's
/// pass over all vertices counts as a unit for each.
template <class Graph, class Ours, class Theirs>
void check_work(const char* name, const Graph& g, double factor, Ours ours, Theirs theirs) {
    const work bgl = g.count(theirs);
    const work twin = g.count(ours);
    const auto limit = [&](std::uint64_t count) {
        return static_cast<std::uint64_t>(
            factor * static_cast<double>(std::max<std::uint64_t>(count, num_vertices(g))));
    };
    BOOST_TEST_CONTEXT(name) {
        BOOST_CHECK_LE(twin.edges, limit(bgl.edges));
        BOOST_CHECK_LE(twin.lists, limit(bgl.lists));
        BOOST_CHECK_LE(twin.weights, limit(bgl.weights));
    }
}

/// log2(2 + m/n), as in the manual's bounds.
inline double log_density(const sample& s) {
    return std::log2(2 + static_cast<double>(s.edges.size()) / static_cast<double>(s.n));
}

} // namespace test

#endif
