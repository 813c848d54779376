// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>

#include "support/plain_graph.hpp"
#include "support/probing.hpp"

#include <boost/test/unit_test.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE(vertex_numbers_above_two_to_the_32,
                     *boost::unit_test::enable_if<(sizeof(std::size_t) > 4)>()) {
    // A wide tree whose vertices lie on both sides of 2^32, in pairs that agree in their low bits.
    constexpr std::uint64_t high = std::uint64_t{1} << 32;
    const auto g = make_implicit_graph(
        high + 4096, [](std::uint64_t v) { return v % high < 1024 && v >= high ? 4 : 0; },
        [](std::uint64_t v, std::uint64_t k) { return v % high * 2 + k % 2 + k / 2 * high; });
    probe p;
    p.capacity = 64;
    std::vector<std::size_t> above;
    const levels_result result = succinct_breadth_first_levels(
        probed(space::fast, p), g, high + 1, [&](std::size_t, const auto& frontier) {
            above.push_back(static_cast<std::size_t>(std::count_if(
                frontier.begin(), frontier.end(), [](std::uint64_t v) { return v >= high; })));
        });
    BOOST_CHECK((above == indices{1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024}));
    BOOST_CHECK(result.reachable.test(static_cast<std::size_t>(high + 2047)) &&
                result.reachable.test(2047) && !result.reachable.test(1));
    BOOST_CHECK_GT(p.widenings, 0U);
}
