// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/dense_family.hpp"
#include "support/memory_checks.hpp"

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/container/ragged_dictionary.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/reverse_depth_first_search.hpp>
#include <boost_succinct/working_memory.hpp>

// The bounds of the papers' constructions: neither the bits per vertex nor the reads per arc grow
// with n or with the degrees.

using namespace boost_succinct;
using namespace test;

namespace {

struct cost {
    double bits;
    double reads;
};

template <class Policy, class Search>
cost measure(const Policy& policy, Search search, std::size_t n, std::size_t degree) {
    std::uint64_t reads = 0;
    const auto call = [&](const auto& chosen) {
        search(chosen, inflated_path{n, degree, &reads}.graph());
    };
    const double bits = bits_per_vertex(n, [&] { call(policy); });
    BOOST_CHECK_LE(bits * static_cast<double>(n) / 8, working_memory(policy, call));
    return {bits, static_cast<double>(reads) / static_cast<double>(n * degree)};
}

template <class Policy, class Search>
void check_flat(const Policy& policy, Search search, cost most) {
    for (const auto& [n, degree] : {std::pair(1U << 16, 8U), {1U << 18, 8U}, {1U << 16, 256U}}) {
        BOOST_TEST_CONTEXT(n << " vertices of degree " << degree) {
            const cost found = measure(policy, search, n, degree);
            BOOST_CHECK_LE(found.bits, most.bits);
            BOOST_CHECK_LE(found.reads, most.reads);
        }
    }
}

const auto forwards = [](const auto& policy, const auto& g) {
    succinct_depth_first_search(policy, g);
};
const auto claiming = [](const auto& policy, const auto& g) {
    breadth_depth_search(policy, g, horowitz_sahni);
};

BOOST_AUTO_TEST_CASE(depth_first_search) {
    check_flat(space::loglog, forwards, {20, 1.7});
    check_flat(space::loglog(4), forwards, {16, 7});
    check_flat(space::logstar, forwards, {18, 2.8});
    // Coded positions do grow, by a bit each time that the degrees double.
    BOOST_CHECK_GT(measure(space::fast, forwards, 1 << 16, 256).bits,
                   measure(space::fast, forwards, 1 << 16, 8).bits + 4);
}

BOOST_AUTO_TEST_CASE(the_other_orders) {
    check_flat(space::logstar, claiming, {19, 3});
    check_flat(space::loglog,
               [](const auto& policy, const auto& g) {
                   succinct_reverse_depth_first_search(
                       policy, g, boost::visitor(boost::default_dfs_visitor()));
               },
               {32, 5.5});
}

BOOST_AUTO_TEST_CASE(a_budget_picks_labels_where_they_read_less) {
    probe p;
    const cost dense = measure(probed(space::budget(30), p), claiming, 1 << 17, 1024);
    BOOST_CHECK_LE(dense.bits, 30);
    BOOST_CHECK_LE(dense.reads, 1.3);
    BOOST_CHECK(p.levels == 1 && p.restorations == 0);
    p = {};
    measure(probed(space::budget(30), p), claiming, 1 << 16, 8);
    BOOST_CHECK_EQUAL(p.levels, 0U);
}

BOOST_AUTO_TEST_CASE(a_ragged_dictionary_takes_what_its_strings_do) {
    constexpr std::size_t n = 1 << 16;
    for (const unsigned longest : {0U, 7U, 64U}) {
        std::uint64_t total = 0;
        const double bits = bits_per_vertex(n, [&] {
            ragged_dictionary d(n);
            for (std::size_t id = 0; id < n; ++id) {
                d.insert(id, {0, static_cast<unsigned>(mix(id) % (longest + 1))});
                total += d.at(id).length;
            }
        });
        BOOST_CHECK_LE(bits * n / 8, ragged_dictionary::bytes_for(n, n, total));
        BOOST_CHECK_LE(bits, 12 + static_cast<double>(total) / n);
    }
}

} // namespace
