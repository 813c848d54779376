// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/container/elias_fano.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <random>

using namespace boost_succinct;

namespace {

// With `clustered`, most numbers are small and a few lie far apart.
std::vector<std::uint64_t> sorted_numbers(std::size_t size, unsigned bits, bool clustered) {
    std::mt19937_64 random(size + bits);
    std::vector<std::uint64_t> numbers(size);
    for (std::uint64_t& x : numbers)
        x = random() >> (64 - bits) >> (clustered && random() % 50 != 0 ? bits - 1 : 0);
    std::sort(numbers.begin(), numbers.end());
    return numbers;
}

} // namespace

BOOST_AUTO_TEST_CASE(holds_its_numbers_in_the_stated_space) {
    for (const std::size_t size : {0U, 1U, 2U, 31U, 32U, 33U, 63U, 64U, 65U, 5000U})
        for (const unsigned bits : {1U, 7U, 32U, 33U, 58U, 64U})
            for (const bool clustered : {false, true}) {
                const auto numbers = sorted_numbers(size, bits, clustered);
                const elias_fano sequence(numbers.begin(), numbers.end());
                BOOST_REQUIRE(
                    std::equal(numbers.begin(), numbers.end(), sequence.begin(), sequence.end()));
                const double mean =
                    size == 0 ? 0 : static_cast<double>(numbers.back()) / static_cast<double>(size);
                BOOST_CHECK_LE(8.0 * static_cast<double>(sequence.bytes()),
                               static_cast<double>(size) * (4 + std::log2(1 + mean)) + 320);
            }
}

BOOST_AUTO_TEST_CASE(the_portable_and_the_machines_select_agree) {
    const auto numbers = sorted_numbers(5000, 40, true);
    const detail::elias_fano_shape shape(numbers.size(), numbers.back());
    std::vector<unsigned char> bytes(static_cast<std::size_t>(shape.bytes()));
    detail::elias_fano_writer<detail::words_in_memory> writer(
        shape, [&](std::uint64_t at) { return detail::words_in_memory{bytes.data() + at}; });
    for (const std::uint64_t x : numbers)
        writer.add(x);
    writer.finish();
    const detail::elias_fano_view view(shape, bytes.data());
    for (std::size_t i = 0; i < numbers.size(); ++i)
        BOOST_REQUIRE_EQUAL(view[i], numbers[i]);
}

BOOST_AUTO_TEST_CASE(is_a_value_and_checks_its_input) {
    const std::vector<int> numbers{2, 2, 9};
    elias_fano copy;
    {
        const elias_fano original(numbers.begin(), numbers.end());
        copy = original;
    }
    BOOST_CHECK_EQUAL(std::lower_bound(copy.begin(), copy.end(), 3U) - copy.begin(), 2);
    BOOST_CHECK_THROW(copy.at(3), std::out_of_range);
    BOOST_CHECK_THROW(elias_fano(numbers.rbegin(), numbers.rend()), std::invalid_argument);
}
