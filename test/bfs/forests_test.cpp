// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/bipartite.hpp>
#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/reachable.hpp>

#include "support/forest_checks.hpp"
#include "support/probing.hpp"

#include <example/support/pancake_graph.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(components_forest_and_reach_agree_with_bgl, Graph, each_numbering) {
    probe p;
    p.capacity = 4;
    for_each_sample<Graph>(
        [&](const built<Graph>& g) { check_forests(probed(space::fast, p), g); });
    BOOST_CHECK_GT(p.widenings, 0U);
}

using bipartite_graphs = boost::mp11::mp_push_back<undirected_lists, vec_directed>;

BOOST_AUTO_TEST_CASE_TEMPLATE(bipartite_agrees_with_bgl, Graph, bipartite_graphs) {
    std::array<int, 2> answers{};
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const std::optional<indices> expected = bgl_partition(g.plain);
        ++answers.at(expected ? 1 : 0);
        std::vector<boost::default_color_type> side(g.by_index.size(), boost::gray_color);
        BOOST_REQUIRE_EQUAL(succinct_is_bipartite(*g), expected.has_value());
        BOOST_REQUIRE_EQUAL(
            succinct_is_bipartite(*g, get(boost::vertex_index, *g), map_over(side, *g)),
            expected.has_value());
        for (const std::size_t v : expected ? g.plain.order : indices())
            BOOST_REQUIRE_EQUAL(side[v],
                                (*expected)[v] == 0 ? boost::white_color : boost::black_color);
    });
    BOOST_CHECK(answers[0] > 0 && answers[1] > 0);
}

BOOST_AUTO_TEST_CASE(a_sink_can_stop_the_search) {
    const built<vec_undirected> g(star(50));
    int calls = 0;
    succinct_for_each_component(*g, [&](std::size_t, std::size_t) { return ++calls < 5; });
    BOOST_CHECK_EQUAL(calls, 5);
    succinct_breadth_first_forest(
        *g, {3, 4}, [&](std::size_t, std::size_t, std::size_t) { return ++calls < 8; });
    BOOST_CHECK_EQUAL(calls, 8);
}

BOOST_AUTO_TEST_CASE(too_many_components_for_the_map_is_an_error) {
    std::vector<std::uint8_t> component(300);
    BOOST_CHECK_THROW(succinct_connected_components(vec_undirected(300), component.data()),
                      std::overflow_error);
}

// Work of O(n) for each component or level would run for hours.
BOOST_AUTO_TEST_CASE(a_million_components_or_levels) {
    constexpr std::uint64_t n = 1000000;
    const auto line = [](std::uint64_t length) {
        return make_implicit_graph(
            n, [length](std::uint64_t v) { return v + 1 < length ? 1 : 0; },
            [](std::uint64_t v, std::uint64_t) { return v + 1; });
    };
    const auto apart = line(0);
    BOOST_CHECK_EQUAL(
        succinct_for_each_component(make_symmetric_view(apart), [](std::uint64_t, std::size_t) {}),
        n);
    BOOST_CHECK(succinct_reachable(line(n), 0).all());
}

BOOST_AUTO_TEST_CASE(nine_pancakes) {
    std::vector<std::uint64_t> sizes(11);
    succinct_breadth_first_forest(
        support::make_pancake_graph(9), {0},
        [&](std::uint64_t, std::uint64_t, std::size_t distance) { ++sizes.at(distance); });
    const std::vector<std::uint64_t> oeis_a092113{1,     8,     56,     391,   2278, 10666,
                                                  38015, 93585, 132697, 79379, 5804};
    BOOST_CHECK(sizes == oeis_a092113);
}
