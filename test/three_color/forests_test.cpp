// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/bipartite.hpp>

#include "support/forest_checks.hpp"
#include "support/probing.hpp"

using namespace boost_succinct;
using namespace test;

using graphs = boost::mp11::mp_list<set_bidirectional, symmetric_csr, filtered>;

BOOST_AUTO_TEST_CASE_TEMPLATE(both_policies_agree_with_bgl, Graph, graphs) {
    probe p;
    p.capacity = 2;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        check_forests(probed(space::ternary, p), g);
        check_forests(probed(space::minimal, p), g);
    });
    BOOST_CHECK_GT(p.widenings, 0U);
}

BOOST_AUTO_TEST_CASE(bipartite_in_three_colors) {
    probe p;
    p.capacity = 1;
    for_each_sample<vec_undirected>([&](const built<vec_undirected>& g) {
        BOOST_REQUIRE_EQUAL(succinct_is_bipartite(probed(space::ternary, p), *g),
                            bgl_partition(g.plain).has_value());
    });
}
