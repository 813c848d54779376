// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/graph_matrix.hpp"

#include <example/support/heap_meter.hpp>

BOOST_AUTO_TEST_CASE(opening_and_reading_borrowed_bytes_allocates_nothing) {
    const test::built<test::compressed_undirected> owner(test::star(500));
    const auto size = static_cast<std::size_t>((*owner).bytes());
    std::vector<unsigned char> misaligned(size + 1);
    std::copy_n((*owner).data(), size, misaligned.data() + 1);

    const support::heap_meter meter;
    const test::compressed_undirected g(misaligned.data() + 1, size);
    g.verify();
    std::uint64_t sum = 0;
    for (const auto e : boost::make_iterator_range(edges(g)))
        sum += target(e, g) + get(boost::edge_index, g, e);
    const std::size_t peak = meter.peak_bytes();
    BOOST_CHECK_EQUAL(peak, 0U);
    BOOST_CHECK_EQUAL(sum, 499U * 499U);
}
