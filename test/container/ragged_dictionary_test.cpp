// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/container/ragged_dictionary.hpp>

#include <boost/test/unit_test.hpp>

#include <map>
#include <random>

using boost_succinct::bit_string;
using boost_succinct::ragged_dictionary;

namespace {

using plain_map = std::map<std::size_t, bit_string>;

bool same(const ragged_dictionary& ours, const plain_map& plain) {
    return ours.size() == plain.size() && plain_map(ours.begin(), ours.end()) == plain;
}

} // namespace

BOOST_AUTO_TEST_CASE(agrees_with_a_map) {
    std::mt19937_64 random(1);
    for (const std::size_t universe : {1U, 63U, 64U, 65U, 4097U}) {
        for (const auto& [shortest, longest] :
             {std::pair(0U, 0U), {0U, 1U}, {5U, 5U}, {3U, 9U}, {0U, 64U}, {64U, 64U}}) {
            ragged_dictionary ours(universe);
            plain_map plain;
            for (int step = 0; step < 6000; ++step) {
                const std::size_t id =
                    random() % std::min<std::size_t>(universe, 200) * 41 % universe;
                const auto length =
                    static_cast<unsigned>(shortest + random() % (longest - shortest + 1));
                const bit_string string{length == 0 ? 0 : random() >> (64 - length), length};
                if (random() % 10 < (step / 1500 % 2 == 0 ? 1U : 9U))
                    BOOST_REQUIRE_EQUAL(ours.erase(id), plain.erase(id) == 1);
                else if (step % 2 == 0)
                    BOOST_REQUIRE_EQUAL(ours.insert(id, string), plain.emplace(id, string).second);
                else
                    BOOST_REQUIRE_EQUAL(ours.insert_or_assign(id, string),
                                        plain.insert_or_assign(id, string).second);
                BOOST_REQUIRE(plain.count(id) != 0 ? ours.at(id) == plain[id] : !ours.find(id));
                BOOST_REQUIRE(plain.empty() ? ours.empty() : ours.choice() == plain.begin()->first);
                if (step % 100 == 0)
                    BOOST_REQUIRE(same(ours, plain));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(copies_moves_and_grows) {
    ragged_dictionary first(70);
    first.insert(69, {5, 3});
    ragged_dictionary second = first;
    second.extend(9000);
    second.insert(8999, {0, 2});
    BOOST_CHECK(same(first, {{69, {5, 3}}}));
    first = std::move(second);
    BOOST_CHECK(same(first, {{69, {5, 3}}, {8999, {0, 2}}}));
    first.clear();
    BOOST_CHECK(same(first, {}) && first.universe() == 9000);
}

BOOST_AUTO_TEST_CASE(refuses_bad_arguments) {
    ragged_dictionary d(3);
    BOOST_CHECK_THROW(d.insert(3, {}), std::out_of_range);
    BOOST_CHECK_THROW(d.insert(0, {4, 2}), std::invalid_argument);
    BOOST_CHECK_THROW(d.insert(0, {0, 65}), std::invalid_argument);
    BOOST_CHECK_THROW(d.at(0), std::out_of_range);
    BOOST_CHECK_THROW(d.choice(), std::out_of_range);
    BOOST_CHECK(d.empty() && !d.contains(7) && !d.erase(7));
}
