// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/container/ternary_array.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <random>

using boost_succinct::ternary_array;

BOOST_AUTO_TEST_CASE(behaves_like_a_vector) {
    for (const std::size_t n : {1U, 4U, 5U, 6U, 39U, 40U, 41U, 1000U}) {
        std::mt19937 random(static_cast<unsigned>(n));
        ternary_array ours(n);
        std::vector<unsigned> theirs(n);
        for (int step = 0; step < 3000; ++step) {
            const std::size_t i = random() % n;
            const auto value = static_cast<unsigned>(random() % 3);
            const std::size_t last = i + random() % (n - i + 1);
            BOOST_REQUIRE_EQUAL(
                ours.find(value, i, last),
                static_cast<std::size_t>(std::find(theirs.data() + i, theirs.data() + last, value) -
                                         theirs.data()));
            ours.set(i, theirs[i] = value);
            if (step % 100 == 7) {
                ours.replace(value, 2 - value);
                std::replace(theirs.begin(), theirs.end(), value, 2 - value);
            } else if (step % 1000 == 500) {
                ours.fill(value);
                theirs.assign(n, value);
            }
        }
        for (std::size_t i = 0; i < n; ++i)
            BOOST_REQUIRE_EQUAL(ours[i], theirs[i]);
        BOOST_CHECK_THROW(ours.at(n), std::out_of_range);
    }
}
