// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "shared_words.hpp"

#include <boost/test/unit_test.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE(each_file_gets_what_it_was_compiled_for) {
    probe p;
    BOOST_CHECK_EQUAL(reach_without_openmp(p), 2 * leaves - 1);
    BOOST_CHECK_EQUAL(p.parallel_steps, 0U);
    for (int run = 0; run < 10; ++run)
        BOOST_CHECK_EQUAL(
            succinct_reachable(probed(space::fast, p), shared_words(), 0, threads(2)).count(),
            2 * leaves - 1);
    BOOST_CHECK_GT(p.parallel_steps, 0U);
}
