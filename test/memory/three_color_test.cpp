// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include "support/adding_resource.hpp"
#include "support/memory_checks.hpp"

#include <cmath>

using namespace boost_succinct;
using namespace test;

namespace {

// Vertex 0 reaches a cube of 2^12 vertices, whose middle levels outgrow any ring.
auto cubes(std::uint64_t n) {
    return make_implicit_graph(
        n, 12, [](std::uint64_t v, std::uint64_t k) { return v ^ std::uint64_t{1} << k; });
}

constexpr std::size_t n = 1 << 20;
const auto arcs = cubes(n);
const auto g = make_symmetric_view(arcs);
const boost::no_named_parameters quiet;

struct examiner : boost::default_bfs_visitor {
    template <class Edge, class Graph>
    void examine_edge(Edge, const Graph&) {}
};

} // namespace

BOOST_AUTO_TEST_CASE(ternary_takes_at_most_1_62_bits) {
    probe p;
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_search(probed(space::ternary, p), g,
                                                                     0, boost::visitor(examiner()));
                                   }),
                   1.62);
    BOOST_CHECK_GT(p.widenings, 0U);
}

BOOST_AUTO_TEST_CASE(a_callers_ternary_map_is_the_store) {
    const ternary_color_map<> color(n);
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_visit(space::ternary, g, 0,
                                                                    boost::color_map(color));
                                   }),
                   0.02);
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_visit(space::ternary, g, 4096,
                                                                    boost::color_map(color));
                                   }),
                   1.62);
    BOOST_CHECK_LE(bits_per_vertex(n,
                                   [&] {
                                       succinct_breadth_first_search(space::ternary, g, 0,
                                                                     boost::color_map(color));
                                   }),
                   0.02);
    BOOST_CHECK_EQUAL(color.array().find(ternary_white, 0, n), 4096U);
}

BOOST_AUTO_TEST_CASE(minimal_takes_log_3_bits_and_a_constant) {
    for (const unsigned scale : {12U, 21U, 27U, sizeof(void*) < 8 ? 30U : 32U}) {
        const std::uint64_t size = std::uint64_t{1} << scale;
        const auto large = cubes(size);
        for (const auto& [t, extra] : {std::pair{1U, 8192}, {64U, 300}}) {
            adding_resource memory;
            succinct_breadth_first_search(
                space::minimal(t).with_allocator(std::pmr::polymorphic_allocator<char>(&memory)),
                make_symmetric_view(large), 0, quiet);
            BOOST_CHECK_LE(static_cast<double>(memory.bytes),
                           static_cast<double>(size) * std::log2(3) / 8 + extra);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_budget_below_two_bits_falls_to_three_colors) {
    const auto large = cubes(16 * n);
    const auto view = make_symmetric_view(large);
    BOOST_CHECK_CLOSE(check_least_budget(16 * n,
                                         [&](const auto& policy) {
                                             succinct_breadth_first_search(
                                                 policy, view, 0, boost::visitor(examiner()));
                                         }),
                      1.614, 0.2);
    BOOST_CHECK_CLOSE(check_least_budget(16 * n,
                                         [&](const auto& policy) {
                                             succinct_breadth_first_search(policy, view, 0, quiet);
                                         }),
                      1.583, 0.2);
}
