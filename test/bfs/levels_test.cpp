// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/breadth_first_search.hpp>

#include "support/level_checks.hpp"
#include "support/probing.hpp"

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(levels_distances_and_parents_are_bgls, Graph, graph_matrix) {
    probe p;
    p.capacity = 4;
    for_each_sample<Graph>(
        [&](const built<Graph>& g) {
            check_levels(probed(space::fast, p), g, boost::no_named_parameters());
        },
        std::is_same_v<Graph, vec_bidirectional>);
    BOOST_CHECK_GT(p.widenings, 0U);
    BOOST_CHECK_EQUAL(p.bottom_up_steps > 0, boost::is_bidirectional_graph<Graph>::value);
}

BOOST_AUTO_TEST_CASE(bottom_up_only_where_the_visitor_cannot_tell) {
    const built<symmetric_csr> g(random_graph(20000, 90000, 1));
    probe p;
    trace events;
    succinct_breadth_first_search(probed(space::fast, p), *g, 0,
                                  boost::visitor(boost::make_bfs_visitor(record_tree(events))));
    BOOST_CHECK_EQUAL(p.bottom_up_steps, 0U);

    indices distance(20000, none);
    distance[0] = 0;
    succinct_breadth_first_search(probed(space::fast, p), *g, 0,
                                  boost::visitor(boost::make_bfs_visitor(boost::record_distances(
                                      map_over(distance, *g), boost::on_tree_edge()))));
    BOOST_CHECK(distance == bfs_distances(g.plain, {0}));
    BOOST_CHECK_GT(p.bottom_up_steps, 0U);
}

BOOST_AUTO_TEST_CASE(a_small_level_of_hubs_goes_bottom_up) {
    // Level 1 has a hundredth of the vertices and nearly all edges.
    sample s = star(101);
    for (s.n = 101; s.n < 10000; ++s.n)
        s.edges.emplace_back(1 + s.n % 100, s.n);
    probe p;
    p.capacity = 16;
    succinct_breadth_first_levels(probed(space::fast, p), *built<symmetric_csr>(s), 0,
                                  [](std::size_t level, const auto&) { return level < 2; });
    BOOST_CHECK_EQUAL(p.bottom_up_steps, 1U);
}

BOOST_AUTO_TEST_CASE(an_early_stop_and_the_path) {
    const built<vec_directed> g(binary_tree(4000));
    indices parent(4000, none);
    const levels_result result = succinct_breadth_first_levels(
        *g, 0, [](std::size_t level, const auto&) { return level < 10; },
        boost::predecessor_map(parent.data()));
    BOOST_CHECK(result.stopped && result.eccentricity == 10 && result.reachable.count() == 2047 &&
                parent[2047] == none);
    BOOST_CHECK((path_to(9, parent.data()) == indices{0, 1, 4, 9}));
    parent[0] = 4;
    BOOST_CHECK_THROW(path_to(9, parent.data()), std::invalid_argument);
    BOOST_CHECK_THROW(succinct_breadth_first_levels(*g, 4000, [](std::size_t, const auto&) {}),
                      bad_vertex);
}
