// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/memory_checks.hpp"

#include <boost_succinct/all.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <deque>
#include <unordered_set>

using namespace boost_succinct;
using namespace test;

namespace {

template <class Range>
std::size_t take(const Range& range, std::size_t most) {
    std::size_t count = 0;
    for (auto it = range.begin(); it != range.end() && ++count < most;)
        ++it;
    return count;
}

template <class Job>
double peak_of(Job job) {
    const support::heap_meter meter;
    job();
    return static_cast<double>(meter.peak_bytes());
}

BOOST_AUTO_TEST_CASE(sparse_states_take_half_of_a_hash_set_and_a_queue) {
    const auto g = scattered_graph(60, 4);
    for (const std::size_t reached : {9000U, 60000U, 300000U}) {
        std::uint64_t last = 0;
        const double theirs = peak_of([&] {
            std::unordered_set<std::uint64_t> seen{1};
            for (std::deque<std::uint64_t> queue{1}; seen.size() < reached; queue.pop_front())
                for (const auto e : boost::make_iterator_range(out_edges(queue.front(), g)))
                    if (seen.insert(last = target(e, g)).second)
                        queue.push_back(last);
        });
        BOOST_TEST_CONTEXT(reached) {
            BOOST_CHECK_LE(peak_of([&] { take(breadth_first_range(g, 1), reached); }), theirs / 2);
            BOOST_CHECK_LE(peak_of([&] { take(depth_first_range(g, 1), reached); }),
                           theirs / 2 + 20000);
            BOOST_CHECK_LE(
                peak_of([&] { BOOST_CHECK_GT(make_path_finder(g)(1, last).vertices.size(), 5U); }),
                theirs / 2);
            // With a distance and a parent for each.
            const auto ones = boost::weight_map(boost::static_property_map<int>(1));
            BOOST_CHECK_LE(peak_of([&] { take(nearest_first_range(g, 1, ones), reached / 4); }),
                           theirs * 1.5);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_whole_search_takes_about_the_bits_of_the_twin) {
    constexpr std::size_t all = 1 << 20;
    const auto g = scattered_graph(20, 4);
    BOOST_CHECK_LE(
        bits_per_vertex(all, [&] { take(breadth_first_range(without_allowance, g, 1), all); }),
        2.7);
    BOOST_CHECK_LE(peak_of([&] { take(breadth_first_range(g, 1), all); }),
                   2.7 * all / 8 + 128 * 1024);
    const double twin = bits_per_vertex(all, [&] { succinct_depth_first_search(g); });
    BOOST_CHECK_LE(bits_per_vertex(all, [&] { take(depth_first_range(g, 1), all); }), twin + 0.2);
    check_least_budget(all,
                       [&](const auto& policy) { take(breadth_first_range(policy, g, 1), all); });
    const auto never = [](std::uint64_t) { return false; };
    BOOST_CHECK_LE(bits_per_vertex(all, [&] { make_path_finder(g).until(1, never); }), 4.3);
    const auto weights =
        boost::weight_map(boost::make_function_property_map<decltype(g)::edge_descriptor>(
            [](const auto& e) { return static_cast<int>(mix(e.source + e.position) % 99); }));
    BOOST_CHECK_LE(
        bits_per_vertex(all,
                        [&] {
                            std::size_t asked = 0;
                            BOOST_CHECK(
                                !make_path_finder(g, weights)
                                     .until(1, [&](std::uint64_t) { return ++asked > all * 3 / 4; })
                                     .vertices.empty());
                        }),
        32 + 6);
}

BOOST_AUTO_TEST_CASE(a_depth_first_search_of_a_few_states_costs_little) {
    for (const unsigned scale : {28U, 32U, 35U, 60U}) {
        for (const std::uint64_t reached : {100U, 100000U}) {
            const auto g = make_implicit_graph(
                std::uint64_t{1} << scale, 1,
                [=](std::uint64_t v, std::uint64_t) { return (v + 1021) % (1021 * reached); });
            const double most = 40.0 * static_cast<double>(reached) + 20000;
            BOOST_TEST_CONTEXT(scale << ' ' << reached) {
                std::size_t found = 0;
                const auto count = make_visitor().on_discover_vertex([&](auto) { ++found; });
                BOOST_CHECK_LE(peak_of([&] { succinct_depth_first_visit(g, 0, count); }), most);
                BOOST_CHECK_EQUAL(found, reached);
                BOOST_CHECK_LE(peak_of([&] { take(depth_first_range(g, 0), reached); }), most);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_cap_in_bytes_holds_on_dense_and_sparse_numbers) {
    constexpr std::size_t cap = 200000;
    const auto dense = scattered_graph(18, 4);
    BOOST_CHECK_LE(peak_of([&] { succinct_depth_first_search(space::bytes(cap), dense); }), cap);
    BOOST_CHECK_THROW(succinct_depth_first_search(space::bytes(1000), dense), budget_too_small);

    const auto sparse = scattered_graph(60, 4);
    BOOST_CHECK_EQUAL(take(breadth_first_range(space::bytes(cap), sparse, 1), 500), 500U);
    const support::heap_meter meter;
    BOOST_CHECK_THROW(take(breadth_first_range(space::bytes(cap), sparse, 1), cap),
                      budget_too_small);
    auto finder = make_path_finder(space::bytes(cap), sparse);
    BOOST_CHECK_THROW(finder(1, 2), budget_too_small);
    BOOST_CHECK_EQUAL(finder(1, target(*out_edges(1, sparse).first, sparse)).length, 1U);
    BOOST_CHECK_LE(meter.peak_bytes(), cap + 1000);
}

BOOST_AUTO_TEST_CASE(a_repeated_query_allocates_only_its_route) {
    const auto g = scattered_graph(40, 2);
    std::size_t asked = 0;
    const auto is_far = [&](std::uint64_t) { return ++asked % 5000 == 0; };
    const auto check = [&](auto finder) {
        finder.until(1, is_far);
        BOOST_CHECK_LE(peak_of([&] { finder.until(1, is_far); }), 400);
    };
    check(make_path_finder(g));
    check(make_path_finder(g, boost::weight_map(boost::static_property_map<int>(1))));
}

} // namespace
