// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/caller_checks.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/trace.hpp"
#include "support/weight_oracle.hpp"

#include <boost_succinct/astar_search.hpp>

#include <boost/property_map/vector_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <tuple>

using namespace boost_succinct;
using namespace test;

namespace {

using tree_graphs = boost::mp11::mp_list<vec_directed, list_directed>;

/// Far from consistent, so that finished vertices are opened again.
struct erratic {
    double operator()(std::size_t v) const {
        return scale * std::sqrt(static_cast<double>(v * 7919 % 1009));
    }
    double scale;
};

BOOST_AUTO_TEST_CASE_TEMPLATE(bgls_distances_under_any_heuristic, Graph, each_numbering) {
    probe p;
    std::size_t turn = 0;
    std::size_t reopened = 0;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        if (g.plain.order.empty())
            return;
        const weighting weigh = weightings.at(++turn % 4);
        p.capacity = turn % 3 + 1;
        const std::size_t s = g.plain.order[0];
        std::vector<double> distance(g.by_index.size(), unreached);
        trace events;
        succinct_astar_search(
            probed(space::fast, p), *g, g.by_index[s],
            [&](const auto& v) { return erratic{0.3}(index_of(*g, v)); },
            boost::weight_map(weigh.over(*g))
                .distance_map(map_over(distance, *g))
                .visitor(recorder(events)));
        BOOST_REQUIRE(distance == bgl_distances(g.plain, weigh, {s}));
        reopened += only(events, {on::black_target}).size();
    });
    BOOST_CHECK(p.refills > 0 && reopened > 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(the_tree_forms_fire_bgls_events, Graph, tree_graphs) {
    for (const sample& s : {binary_tree(200), random_graph(200, 700, 1)}) {
        const built<Graph> g(s);
        const auto weight =
            boost::make_function_property_map<typename Graph::edge_descriptor>([&](auto e) {
                return std::sqrt(static_cast<double>(2 + index_of(*g, source(e, *g)) * 211 +
                                                     index_of(*g, target(e, *g))));
            });
        const auto search = [&](bool twin) {
            std::vector<double> distance(s.n), cost(s.n);
            trace events;
            probe p;
            p.capacity = 3;
            EITHER(
                twin, probed(space::fast, p), astar_search_tree, *g, *vertices(*g).first,
                [&](auto v) { return erratic{2}(index_of(*g, v)); },
                boost::weight_map(weight)
                    .distance_map(map_over(distance, *g))
                    .rank_map(map_over(cost, *g))
                    .visitor(recorder(events)));
            // Where vertices have numbers, none is examined for a distance that it no longer has.
            return std::tuple(
                distance, cost,
                s.edges.size() < s.n || std::is_same_v<Graph, list_directed> ? events : trace());
        };
        BOOST_CHECK(search(true) == search(false));
    }
}

BOOST_AUTO_TEST_CASE(every_overload_fires_bgls_events) {
    using Graph = vec_directed;
    // With these weights no two costs tie, so the order is BGL's too.
    constexpr std::size_t n = 300;
    const built<Graph> g(random_graph(n, 4 * n, 1));
    const auto weight = boost::make_function_property_map<Graph::edge_descriptor>([](auto e) {
        return std::sqrt(
            static_cast<double>(2 + e.m_source * e.m_target * 41 + e.m_source + e.m_target));
    });
    const auto index = get(boost::vertex_index, *g);
    const erratic h{60};
    std::vector<double> distances(n);
    std::vector<double> costs(n);
    std::vector<boost::default_color_type> colors(n);
    indices parents(n);
    trace events;
    const auto taken = [&] {
        auto all = std::tuple(std::exchange(events, {}), distances, costs, colors, parents);
        distances.assign(n, unreached);
        costs.assign(n, unreached);
        distances[3] = 0;
        colors.assign(n, boost::white_color);
        colors[7] = boost::black_color;
        parents.assign(n, 0);
        return all;
    };
    taken();
    const auto d = map_over(distances, *g);
    const auto r = map_over(costs, *g);
    const auto c = map_over(colors, *g);
    const auto p = map_over(parents, *g);
    const recorder vis(events);
    const std::less<double> less;
    const boost::closed_plus<double> plus;
    const auto named = boost::weight_map(weight).visitor(vis);

    probe small;
    small.capacity = 5;
    const auto both = [&](auto bgl, auto twin) {
        bgl();
        BOOST_CHECK(!only(events, {on::black_target}).empty());
        const auto expected = taken();
        twin();
        BOOST_CHECK_EQUAL(difference(events, std::get<trace>(expected)), "");
        BOOST_CHECK(taken() == expected);
    };
#define BOTH(function, ...)                                                                        \
    both([&] { boost::function(*g, 3, h, __VA_ARGS__); },                                          \
         [&] { succinct_##function(probed(space::fast, small), *g, 3, h, __VA_ARGS__); })
    BOTH(astar_search, named);
    BOTH(astar_search, vis, p, r, d, weight, index, c, less, plus, unreached, 0.0);
    // Boost 1.74's named form leaves its own colour map uninitialized.
    both(
        [&] {
            std::vector<double> ranks(n);
            std::vector<boost::default_color_type> fresh(n, boost::white_color);
            boost::astar_search_no_init(*g, 3, h, vis, boost::dummy_property_map(),
                                        map_over(ranks, *g), d, weight, map_over(fresh, *g), index,
                                        less, plus, unreached, 0.0);
        },
        [&] {
            succinct_astar_search_no_init(probed(space::fast, small), *g, 3, h,
                                          named.distance_map(d));
        });
    BOTH(astar_search_no_init, vis, p, r, d, weight, c, index, less, plus, unreached, 0.0);
#undef BOTH
    BOOST_CHECK(small.refills > 0 && small.handovers == 4);
}

struct found_goal {};

/// Makes the graph of "add one, or double" as the search goes.
struct builder : boost::default_astar_visitor {
    using graph =
        boost::adjacency_list<boost::listS, boost::vecS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;

    void examine_vertex(std::size_t v, const graph&) const {
        if (v == goal)
            throw found_goal();
        for (const std::size_t next : {v + 1, 2 * v}) {
            add_edge(v, next, 1, *g);
            distance->resize(num_vertices(*g), std::numeric_limits<int>::max());
        }
    }

    graph* g;
    std::vector<int>* distance;
    std::size_t goal;
};

BOOST_AUTO_TEST_CASE(the_graph_grows_until_a_visitor_throws) {
    builder::graph g(2);
    std::vector<int> distance{0, 0};
    const auto map = boost::make_function_property_map<std::size_t>(
        [&](std::size_t v) -> int& { return distance[v]; });
    probe p;
    constexpr std::size_t goal = 0b1011001110001;
    BOOST_CHECK_THROW(succinct_astar_search_no_init(
                          probed(space::fast, p), g, 1,
                          boost::astar_heuristic<builder::graph, int>(),
                          boost::distance_map(map).visitor(builder{{}, &g, &distance, goal})),
                      found_goal);
    BOOST_CHECK_EQUAL(
        distance[goal],
        12 + 6); // a doubling for each digit after the first, and an addition for each one
    BOOST_CHECK_GT(p.growths, 0U);
}

struct goal_finder : boost::default_astar_visitor {
    void examine_vertex(std::size_t v, const vec_undirected&) const {
        ++*examined;
        if (v == goal)
            throw found_goal();
    }

    std::size_t goal;
    std::size_t* examined;
};

BOOST_AUTO_TEST_CASE(the_refilled_queue_goes_straight_across_a_plateau) {
    constexpr std::size_t side = 100;
    const built<vec_undirected> g(grid(side, side));
    std::size_t examined = 0;
    BOOST_CHECK_THROW(succinct_astar_search(
                          space::budget(100), *g, 0,
                          [](std::size_t v) {
                              const std::size_t steps = 2 * (side - 1) - v / side - v % side;
                              return static_cast<double>(steps);
                          },
                          boost::weight_map(weighting{1, 1}.over(*g))
                              .visitor(goal_finder{{}, side * side - 1, &examined})),
                      found_goal);
    BOOST_CHECK_EQUAL(examined, 2 * side - 1);
}

BOOST_AUTO_TEST_CASE(bad_input_is_named) {
    const built<vec_undirected> g(path(3));
    const auto search = [&](std::size_t s, double weight, double estimate) {
        succinct_astar_search(*g, s, erratic{estimate},
                              boost::weight_map(weighting{1, weight}.over(*g)));
    };
    BOOST_CHECK_THROW(search(3, 1, 0), bad_vertex);
    BOOST_CHECK_THROW(search(0, -1, 0), boost::negative_edge);
    BOOST_CHECK_EXCEPTION(search(0, std::nan(""), 0), boost::bad_graph, says("NaN"));
    BOOST_CHECK_EXCEPTION(search(0, 1, std::nan("")), boost::bad_graph, says("NaN"));
}

} // namespace
