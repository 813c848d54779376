// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The graph classes that stand in for an adjacency_list whose edges no longer change.

#include <boost_succinct/adjacency_list.hpp>

#include "support/reading_checks.hpp"

#include <boost/mp11/list.hpp>

namespace {

using directions =
    boost::mp11::mp_list<boost::directedS, boost::undirectedS, boost::bidirectionalS>;

template <class... Arguments>
using vector_lists =
    boost_succinct::succinct_adjacency_list<boost::vecS, boost::vecS, Arguments...>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(succinct_adjacency_list_reads_as_bgl, Direction, directions) {
    test::check_reading<vector_lists, Direction>(true);
}

BOOST_AUTO_TEST_CASE(so_does_one_without_records) {
    test::check_reading<boost::directedS>(true, [](const test::sample& s) {
        return vector_lists<>(s.edges.begin(), s.edges.end(), s.n);
    });
}
