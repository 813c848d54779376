// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/mapped_file.hpp>
#include <boost_succinct/io/convert.hpp>

#include "support/scratch.hpp"

#include <example/support/heap_meter.hpp>

#include <boost/test/unit_test.hpp>

#include <sstream>

BOOST_FIXTURE_TEST_CASE(the_heap_does_not_grow_with_the_edges, test::scratch) {
    constexpr std::uint64_t edges = 200000;
    std::stringstream text;
    for (std::uint64_t e = 0; e < edges; ++e)
        text << e * 7 % 3001 << ' ' << 1000000000000000000U + e % 500 << '\n';
    const support::heap_meter meter;
    boost_succinct::io::convert(text, "g.txt", file);
    BOOST_CHECK_LE(meter.peak_bytes(), 1U << 20);

    const support::heap_meter opening;
    const boost_succinct::mapped_file mapped(file);
    mapped.verify();
    BOOST_CHECK_LE(opening.peak_bytes(), 16384U);
    BOOST_CHECK(mapped.edge_count() == edges && mapped.vertex_count() == 3501);
}
