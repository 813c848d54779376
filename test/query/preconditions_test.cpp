// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// What a caller may get wrong or change, and that no single query would meet.

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/find_path.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/path_finder.hpp>
#include <boost_succinct/reachable.hpp>
#include <boost_succinct/search_ranges.hpp>

#include "support/probing.hpp"
#include "support/samples.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

namespace preconditions {

using namespace boost_succinct;

using weighted =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>;

#ifndef NDEBUG
BOOST_AUTO_TEST_CASE(a_negative_weight_beyond_the_goal_is_refused) {
    weighted g;
    add_edge(0, 1, 1, g);
    add_edge(0, 2, 5, g);
    add_edge(2, 1, -10, g);
    const auto weights = boost::weight_map(get(boost::edge_weight, g));
    BOOST_CHECK_THROW(make_path_finder(g, weights), boost::negative_edge);
    BOOST_CHECK_THROW(succinct_find_path(g, 0, 1, weights), boost::negative_edge);
    BOOST_CHECK_THROW(nearest_first_range(g, 0), boost::negative_edge);
}

BOOST_AUTO_TEST_CASE(arcs_that_do_not_pair_up_are_refused) {
    weighted g;
    for (const auto& [u, v] : test::with_both_arcs(test::random_graph(20, 60, 1)).edges)
        add_edge(u, v, g);
    BOOST_CHECK_EQUAL(num_vertices(make_symmetric_view(g)), 20U);
    // The degrees of a cycle would pair up.
    for (const auto& [u, v] : test::cycle(3).edges)
        add_edge(u, v, g);
    BOOST_CHECK_EXCEPTION(make_symmetric_view(g), boost::bad_graph, test::says("no reverse"));
    BOOST_CHECK_EQUAL(num_vertices(make_symmetric_view(g, unchecked)), 20U);
}
#endif

BOOST_AUTO_TEST_CASE(a_finder_follows_vertices_that_are_replaced) {
    using graph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
                                        boost::property<boost::vertex_index_t, std::size_t>>;
    const test::sample s = test::random_graph(300, 1500, 1);
    graph g(s.edges.begin(), s.edges.end(), s.n);
    std::vector<graph::vertex_descriptor> all;
    const auto number = [&] {
        all.assign(vertices(g).first, vertices(g).second);
        for (std::size_t i = 0; i < all.size(); ++i)
            put(boost::vertex_index, g, all[i], i);
    };
    number();
    test::probe small;
    small.capacity = 4;
    auto finder = make_path_finder(test::probed(space::fast, small), g);
    for (std::size_t round = 0; round < 20; ++round) {
        const auto is_goal = [&](graph::vertex_descriptor v) { return v == all[100 + round]; };
        BOOST_REQUIRE_EQUAL(finder.until(all[round], is_goal).length,
                            make_path_finder(g).until(all[round], is_goal).length);
        add_vertex(g);
        clear_vertex(all[0], g);
        remove_vertex(all[0], g);
        number();
    }
    BOOST_CHECK_GT(small.widenings, 0U);
}

struct watched : weighted {
    using weighted::weighted;
    mutable std::size_t passes = 0;
};

auto vertices(const watched& g) {
    ++g.passes;
    return boost::vertices(static_cast<const weighted&>(g));
}

BOOST_AUTO_TEST_CASE(a_small_level_search_does_not_walk_the_vertices) {
    watched g(1000);
    add_edge(0, 1, g);
    BOOST_CHECK_EQUAL(succinct_reachable(g, 0).count(), 2U);
    BOOST_CHECK_EQUAL(succinct_breadth_first_levels(g, 0, [](auto&&...) {}).eccentricity, 1U);
    BOOST_CHECK_LE(g.passes, 2U); // each call looks for its source, which is the first
}

} // namespace preconditions
