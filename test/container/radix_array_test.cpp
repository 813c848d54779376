// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/container/radix_array.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <random>

using boost_succinct::radix_array;

namespace {

constexpr std::array<std::uint64_t, 8> radices{
    2, 3, 10, 1000003, (1ULL << 32) + 1, (1ULL << 46) + 1, 1ULL << 63, ~0ULL};

}

BOOST_AUTO_TEST_CASE(behaves_like_a_vector_in_every_tree_shape) {
    std::mt19937_64 random(1);
    for (const std::uint64_t radix : radices) {
        for (std::size_t n = 1; n < 700; n += n < 36 ? 1 : 131) {
            radix_array ours(n, radix, std::array{1U, 1U, 2U, 3U, 64U}[random() % 5]);
            std::vector<std::uint64_t> theirs(n);
            for (std::size_t step = 0; step < 3 * n; ++step) {
                const auto i = static_cast<std::size_t>(random() % n);
                BOOST_REQUIRE_EQUAL(ours[i], theirs[i]);
                ours.set(i, theirs[i] = random() % 2 == 0 ? radix - 1 : random() % radix);
            }
            const radix_array copy = ours;
            for (std::size_t i = 0; i < n; ++i)
                BOOST_REQUIRE_EQUAL(copy.at(i), theirs[i]);
        }
    }
}

BOOST_AUTO_TEST_CASE(nothing_is_rounded_up) {
    for (const std::uint64_t radix : radices) {
        for (const std::size_t n : {0U, 1000U, 123456789U}) {
            const double ideal = static_cast<double>(n) * std::log2(static_cast<double>(radix)) / 8;
            BOOST_CHECK_LE(static_cast<double>(radix_array::bytes_for(n, radix)), ideal + 2600);
            BOOST_CHECK_LE(static_cast<double>(radix_array::bytes_for(n, radix, 64)), ideal + 140);
        }
    }
}

BOOST_AUTO_TEST_CASE(refuses_bad_arguments) {
    BOOST_CHECK_THROW(radix_array(5, 1), std::invalid_argument);
    BOOST_CHECK_THROW(radix_array(5, 3, 0), std::invalid_argument);
    BOOST_CHECK_THROW(radix_array(5, 3).at(5), std::out_of_range);
}
