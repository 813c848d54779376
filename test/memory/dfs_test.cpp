// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include "support/memory_checks.hpp"

using namespace boost_succinct;
using namespace test;

namespace {

constexpr std::size_t n = 1 << 18;

const auto deep = scattered_graph(18, 6);

struct listener : boost::default_dfs_visitor {
    template <class Edge, class Graph>
    void back_edge(Edge, const Graph&) {}
    template <class Vertex, class Graph>
    void finish_vertex(Vertex, const Graph&) {
        ++*finished;
    }
    std::size_t* finished;
};

} // namespace

BOOST_AUTO_TEST_CASE(default_bounds) {
    std::size_t finished = 0;
    const auto params = boost::visitor(listener{{}, &finished});
    const double two_colors =
        bits_per_vertex(n, [&] { succinct_depth_first_search(deep, params); });
    BOOST_CHECK_LE(two_colors, 6);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { succinct_depth_first_search(deep); }),
                   two_colors - 0.99);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { breadth_depth_search(deep, jiang, params); }), 8);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { breadth_depth_search(deep, horowitz_sahni, params); }),
                   8);
    BOOST_CHECK_EQUAL(finished, 3 * n);
}

BOOST_AUTO_TEST_CASE(budgets_are_kept) {
    probe p;
    BOOST_CHECK_LT(check_least_budget(n,
                                      [&](const auto& policy) {
                                          succinct_depth_first_search(policy,
                                                                      scattered_graph(18, 1));
                                      }),
                   1.62);
    check_budget(1.7, n,
                 [&](const auto& policy) { succinct_depth_first_search(probed(policy, p), deep); });
    BOOST_CHECK_GT(std::exchange(p.restorations, 0), 0U);
    check_budget(2, n, [&](const auto& policy) {
        breadth_depth_search(probed(policy, p), deep, horowitz_sahni);
    });
    BOOST_CHECK_GT(p.restorations, 0U);
}

BOOST_AUTO_TEST_CASE(a_budget_holds_where_edge_positions_are_large) {
    // A path, each step of which hides behind up to 255 loops.
    constexpr std::size_t size = 1 << 14;
    const auto loops = [](std::uint64_t v) { return mix(v) >> 56; };
    const auto g = make_implicit_graph(
        size, [=](std::uint64_t v) { return loops(v) + 1; },
        [=](std::uint64_t v, std::uint64_t k) { return k < loops(v) ? v : (v + 1) % size; });
    probe p;
    check_budget(2, size,
                 [&](const auto& policy) { succinct_depth_first_search(probed(policy, p), g); });
    BOOST_CHECK_GT(std::exchange(p.restorations, 0), 0U);
    check_budget(20, size,
                 [&](const auto& policy) { succinct_depth_first_search(probed(policy, p), g); });
    BOOST_CHECK_EQUAL(p.restorations, 0U);
}

BOOST_AUTO_TEST_CASE(a_small_visit_costs_nothing_in_proportion_to_the_graph) {
    const auto pairs =
        make_implicit_graph(n, 1, [](std::uint64_t v, std::uint64_t) { return v ^ 1U; });
    const ternary_color_map<> color(n);
    const support::heap_meter meter;
    for (std::size_t v = 0; v < n; v += 2)
        succinct_depth_first_visit(space::budget(2), pairs, v, boost::default_dfs_visitor(), color);
    BOOST_CHECK_LE(meter.peak_bytes(), 2048U);
    BOOST_CHECK_EQUAL(color.array().find(ternary_white, 0, n), n);
}
