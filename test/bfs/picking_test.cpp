// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The steps that take a level otherwise than edge by edge: picking without branches, and bottom-up
// under a filter.

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/reachable.hpp>
#include <boost_succinct/visitor.hpp>

#include "support/bfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/level_checks.hpp"
#include "support/probing.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <numeric>

using namespace boost_succinct;
using namespace test;

namespace {

/// Short lists of every length, and a few that overflow the picker.
sample uneven(std::size_t n) {
    sample s = random_graph(n, n, 1);
    for (std::size_t v = 1; v < n; v += 3)
        s.edges.emplace_back(v % 2 == 0 ? n / 3 : n / 2, v);
    // So many that the first level is picked, and that a short ring overflows during that.
    for (std::size_t v = 3; v < 120; v += 3)
        s.edges.emplace_back(0, v);
    s.edges.insert(s.edges.end(), {{3, n / 3}, {n / 3, n / 2}});
    return s;
}

template <class Graph, class Search>
indices distances_by(const Graph& g, Search search) {
    indices distance(num_vertices(g));
    search(boost::visitor(
        boost::make_bfs_visitor(boost::record_distances(distance.data(), boost::on_tree_edge()))));
    return distance;
}

/// It hides a third of the edges in one direction only, and notes whose lists it is asked about.
template <class Graph>
struct one_way {
    template <class Edge>
    bool operator()(const Edge& e) const {
        (*asked)[source(e, *g)] = 1;
        return (2 * source(e, *g) + target(e, *g)) % 3 != 0;
    }

    const Graph* g = nullptr;
    indices* asked = nullptr;
};

struct few_hidden {
    bool operator()(std::size_t v) const { return v % 50 != 7; }
};

using picked_graphs = boost::mp11::mp_list<csr, vec_undirected>;
using two_way_graphs = boost::mp11::mp_list<vec_undirected, vec_bidirectional>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(picking_finds_bgls_levels, Graph, picked_graphs) {
    for (const std::size_t ring : {0U, 512U}) {
        const built<Graph> g(uneven(3000));
        probe p;
        p.capacity = ring;
        const auto policy = probed(space::fast, p);
        const indices expected =
            distances_by(*g, [&](auto params) { boost::breadth_first_search(*g, 0, params); });
        BOOST_CHECK(expected == distances_by(*g, [&](auto params) {
                        succinct_breadth_first_search(policy, *g, 0, params);
                    }));
        BOOST_CHECK_GT(std::exchange(p.picking_steps, 0), 0U);
        check_levels(policy, g, boost::no_named_parameters());
        BOOST_CHECK_GT(std::exchange(p.picking_steps, 0), 0U);

        BOOST_CHECK(ring == 0 || p.widenings > 0);
    }
}

BOOST_AUTO_TEST_CASE(picking_keeps_the_order_of_events_and_stops_at_once) {
    const built<csr> g(uneven(1500));
    indices expected;
    boost::breadth_first_search(*g, 0,
                                boost::visitor(boost::make_bfs_visitor(boost::write_property(
                                    boost::identity_property_map(), std::back_inserter(expected),
                                    boost::on_discover_vertex()))));
    for (const std::size_t last : {expected.size(), expected.size() / 2}) {
        probe p;
        indices found;
        succinct_breadth_first_search(probed(space::fast, p), *g, 0,
                                      boost::visitor(make_visitor().on_discover_vertex([&](auto v) {
                                          found.push_back(v);
                                          return found.size() == last ? search_control::stop
                                                                      : search_control::proceed;
                                      })));
        expected.resize(last);
        BOOST_CHECK(found == expected && p.picking_steps > 0);
    }
}

BOOST_AUTO_TEST_CASE(regular_and_long_lists_are_not_picked) {
    for (const sample& s : {with_both_arcs(grid(100, 100)), random_graph(2000, 40000, 1)}) {
        probe p;
        succinct_reachable(probed(space::fast, p), *built<csr>(s), 0);
        BOOST_CHECK_LE(p.picking_steps, 40U);
    }
}

BOOST_AUTO_TEST_CASE(lists_whose_lengths_repeat_are_not_picked) {
    // Each level has the same 60 lengths of 1, 2 and 3, in turn.
    sample s{"layers", 12000, {}};
    for (std::size_t v = 0; v + 60 < s.n; ++v)
        s.edges.insert(s.edges.end(), v % 3 + 1, {v, v + 60});
    indices sources(60);
    std::iota(sources.begin(), sources.end(), std::size_t{0});
    probe p;
    BOOST_CHECK(succinct_reachable(probed(space::fast, p), *built<csr>(s), sources).all());
    BOOST_CHECK_EQUAL(p.picking_steps, 0U);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_filter_keeps_the_bottom_up_steps, Graph, two_way_graphs) {
    const built<Graph> whole(random_graph(6000, 40000, 1));
    indices asked(6000);
    const auto g =
        boost::make_filtered_graph(*whole, one_way<Graph>{&*whole, &asked}, few_hidden());
    const indices expected =
        distances_by(g, [&](auto params) { boost::breadth_first_search(g, 0, params); });
    const indices asked_by_bgl = std::exchange(asked, indices(6000));
    probe p;
    p.capacity = 64;
    BOOST_CHECK(expected == distances_by(g, [&](auto params) {
                    succinct_breadth_first_search(probed(space::fast, p), g, 0, params);
                }));
    BOOST_CHECK_GT(p.bottom_up_steps, p.abandoned_steps);
    BOOST_CHECK(std::equal(asked.begin(), asked.end(), asked_by_bgl.begin(), std::less_equal<>()));
}

// The filter would see the other arc of the pair, which may have other data.
BOOST_AUTO_TEST_CASE(a_filter_on_the_edges_of_a_symmetric_view_does_not) {
    const built<csr> arcs(with_both_arcs(random_graph(6000, 40000, 1)));
    const auto view = make_symmetric_view(*arcs);
    const auto steps_on = [](const auto& g) {
        probe p;
        p.capacity = 64;
        succinct_reachable(probed(space::fast, p), g, 0);
        return p.bottom_up_steps;
    };
    indices asked(6000);
    BOOST_CHECK_EQUAL(
        steps_on(boost::make_filtered_graph(view, one_way<decltype(view)>{&view, &asked})), 0U);
    BOOST_CHECK_GT(steps_on(boost::make_filtered_graph(view, boost::keep_all(), few_hidden())), 0U);
}
