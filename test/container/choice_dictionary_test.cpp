// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/container/choice_dictionary.hpp>

#include <boost/dynamic_bitset.hpp>
#include <boost/test/unit_test.hpp>

#include <random>
#include <set>

using boost_succinct::choice_dictionary;

BOOST_AUTO_TEST_CASE(behaves_like_a_set_at_every_layer_boundary) {
    for (const std::size_t n : {1U, 2U, 63U, 64U, 65U, 4095U, 4096U, 4097U, 262144U, 262145U}) {
        std::mt19937 random(static_cast<unsigned>(n));
        choice_dictionary ours(n);
        std::set<std::size_t> theirs;
        for (int step = 0; step < 3000; ++step) {
            const std::size_t i = step % 50 == 0 ? n - 1 : random() % n;
            const auto next = theirs.lower_bound(i);
            BOOST_REQUIRE_EQUAL(ours.find_from(i),
                                next == theirs.end() ? choice_dictionary::npos : *next);
            BOOST_REQUIRE_EQUAL(ours.contains(i), theirs.count(i) == 1);
            if (random() % 2 == 0) {
                BOOST_REQUIRE_EQUAL(ours.insert(i), theirs.insert(i).second);
            } else {
                const std::size_t victim = next == theirs.end() ? i : *next;
                BOOST_REQUIRE_EQUAL(ours.erase(victim), theirs.erase(victim) == 1);
            }
            BOOST_REQUIRE_EQUAL(ours.size(), theirs.size());
            BOOST_REQUIRE(theirs.empty() || theirs.count(ours.choice()) == 1);
        }
        BOOST_CHECK_EQUAL_COLLECTIONS(ours.begin(), ours.end(), theirs.begin(), theirs.end());
        ours.clear();
        BOOST_CHECK(ours == choice_dictionary(n));
    }
}

BOOST_AUTO_TEST_CASE(iteration_follows_changes) {
    choice_dictionary set(10000);
    for (const std::size_t i : {5U, 70U, 5000U, 9999U})
        set.insert(i);
    std::vector<std::size_t> met;
    for (const std::size_t i : set) {
        met.push_back(i);
        set.erase(i);
        if (i == 70) {
            set.erase(5000);
            set.insert(6);
            set.insert(71);
        }
    }
    BOOST_CHECK((met == std::vector<std::size_t>{5, 70, 71, 9999}));
    BOOST_CHECK_EQUAL(set.choice(), 6U);
}

BOOST_AUTO_TEST_CASE(converts_to_and_from_dynamic_bitset) {
    boost::dynamic_bitset<> bits(200);
    bits.set(0).set(64).set(199);
    const choice_dictionary set(bits);
    BOOST_CHECK_EQUAL(set.size(), 3U);
    BOOST_CHECK(set.contains(64));
    BOOST_CHECK(set.to_bitset() == bits);
    BOOST_CHECK(static_cast<boost::dynamic_bitset<>>(set) == bits);
}

BOOST_AUTO_TEST_CASE(refuses_what_is_outside) {
    choice_dictionary set(64);
    BOOST_CHECK_THROW(set.insert(64), std::out_of_range);
    BOOST_CHECK_THROW(set.choice(), std::out_of_range);
    BOOST_CHECK(!set.contains(64) && !set.erase(64));
    const choice_dictionary nothing(0);
    BOOST_CHECK(nothing.begin() == nothing.end());
}

BOOST_AUTO_TEST_CASE(is_a_value) {
    choice_dictionary a(100);
    a.insert(7);
    choice_dictionary b;
    b = a;
    b.insert(8);
    BOOST_CHECK(a != b);
    a = std::move(b);
    BOOST_CHECK_EQUAL(a.size(), 2U);
}
