// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>

#include "support/memory_checks.hpp"

#include <memory_resource>

using namespace boost_succinct;
using namespace test;

namespace {

constexpr std::size_t n = 1 << 20;

const auto wide = scattered_graph(20, 3);
const auto narrow =
    make_implicit_graph(n, 1, [](std::uint64_t v, std::uint64_t) { return (v + 1) % n; });

template <class Filter>
struct counter {
    using event_filter = Filter;
    template <class Subject, class Graph>
    void operator()(Subject, const Graph&) {
        ++*count;
    }
    std::size_t* count;
};

template <class Filter>
auto counting(std::size_t& count) {
    return boost::visitor(boost::make_bfs_visitor(counter<Filter>{&count}));
}

} // namespace

BOOST_AUTO_TEST_CASE(containers) {
    BOOST_CHECK_LE(bits_per_vertex(n, [] { choice_dictionary(n).insert(1); }), 1.02);
    BOOST_CHECK_LE(bits_per_vertex(n, [] { put(ternary_color_map<>(n), 1, ternary_gray); }), 1.601);
}

BOOST_AUTO_TEST_CASE(default_bounds) {
    std::size_t events = 0;
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_search(
                                           wide, 0, counting<boost::on_gray_target>(events));
                                   }),
                   2.01 + 192.0 * 1024 * 8 / n); // the ring, as it doubles
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_search(
                                           without_allowance, wide, 0,
                                           counting<boost::on_gray_target>(events));
                                   }),
                   2.1);
    BOOST_CHECK_GT(events, n / 10);
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_search(
                                           narrow, 0, counting<boost::on_examine_edge>(events));
                                   }),
                   1.2);
    std::vector<std::uint32_t> component(n);
    BOOST_CHECK_LE(
        bits_per_vertex(n, [&] { succinct_connected_components(wide, component.data()); }), 2.1);
}

BOOST_AUTO_TEST_CASE(the_least_budget_is_named_and_kept) {
    std::size_t initialized = 0;
    const double least = check_least_budget(n, [&](const auto& policy) {
        succinct_breadth_first_search(policy, wide, 0,
                                      counting<boost::on_initialize_vertex>(initialized));
    });
    BOOST_CHECK_LT(least, 2.02);
    BOOST_CHECK_EQUAL(initialized, n); // the refused calls fired nothing
    BOOST_CHECK_THROW(space::budget(-1), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_budget_counts_the_index_table) {
    const built<list_directed> g(star(30000));
    const double least = check_least_budget(30000, [&](const auto& policy) {
        succinct_breadth_first_search(policy, *g, *vertices(*g).first,
                                      boost::no_named_parameters());
    });
    BOOST_CHECK_GT(least, 7.0 * sizeof(void*));
}

BOOST_AUTO_TEST_CASE(a_small_visit_costs_nothing_in_proportion_to_the_graph) {
    const auto pairs =
        make_implicit_graph(n, 1, [](std::uint64_t v, std::uint64_t) { return v ^ 1U; });
    const ternary_color_map<> color(n);
    const support::heap_meter meter;
    for (std::size_t v = 0; v < n; v += 2)
        succinct_breadth_first_visit(pairs, v, boost::color_map(color));
    BOOST_CHECK_LE(meter.peak_bytes(), 1024U);
    BOOST_CHECK_EQUAL(color.array().find(ternary_white, 0, n), n);
}

BOOST_AUTO_TEST_CASE(all_memory_comes_from_the_policys_allocator) {
    std::vector<std::byte> arena(n / 2);
    std::pmr::monotonic_buffer_resource resource(arena.data(), arena.size(),
                                                 std::pmr::null_memory_resource());
    const auto policy = space::fast.with_allocator(std::pmr::polymorphic_allocator<int>(&resource));
    std::size_t events = 0;
    const auto search = [&] {
        succinct_breadth_first_search(policy, wide, 0, counting<boost::on_gray_target>(events));
    };
    BOOST_CHECK_EQUAL(bits_per_vertex(n, search), 0);
    BOOST_CHECK_THROW(search(), std::bad_alloc);
}
