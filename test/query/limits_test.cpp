// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Queries on closed roads, limits, zeros and pruned vertices, with the change from tables to arrays
// forced at each step in turn.

#include <boost_succinct/all.hpp>

#include "support/graph_matrix.hpp"
#include "support/probing.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <chrono>

using namespace boost_succinct;
using namespace test;

namespace {

constexpr double closed = std::numeric_limits<double>::infinity();
constexpr std::size_t n = 24;

/// A fifth of the roads are closed, and a fifth are free.
double weight_between(std::size_t u, std::size_t v) {
    const std::size_t k = (u * v * 7 + (u + v) * 13) % 5;
    return k == 4 ? closed : static_cast<double>(k);
}

template <class Graph>
struct weigher {
    double operator()(const typename Graph::edge_descriptor& e) const {
        return weight_between(source(e, *g), target(e, *g));
    }

    const Graph* g;
};

template <class Graph>
auto weights_of(const Graph& g) {
    return boost::weight_map(
        boost::make_function_property_map<typename Graph::edge_descriptor>(weigher<Graph>{&g}));
}

/// Bellman and Ford's algorithm. What is not nearer than `limit` stays at it.
template <class Graph>
std::vector<double> distances_in(const Graph& g, const indices& sources, double limit,
                                 std::size_t pruned = none) {
    std::vector<double> d(n, limit);
    for (const std::size_t s : sources)
        d[s] = 0;
    for (std::size_t round = 0; round < n; ++round)
        for (std::size_t u = 0; u < n; ++u)
            for (const auto e : boost::make_iterator_range(out_edges(u, g)))
                if (const std::size_t v = target(e, g); u != pruned)
                    d[v] = std::min(d[v], d[u] + weight_between(u, v));
    return d;
}

template <class Graph, class Check>
void at_each_handover(Check check) {
    probe p;
    for (unsigned seed = 0; seed < 6; ++seed) {
        const built<Graph> g(random_graph(n, 60, seed));
        for (const double limit : {closed, 4.0})
            for (p.capacity = 0; p.capacity <= n + 1; ++p.capacity)
                BOOST_TEST_CONTEXT(seed << ' ' << limit << ' ' << p.capacity) {
                    check(probed(space::fast, p), *g, limit);
                }
    }
    BOOST_CHECK_GT(p.handovers, 0U);
}

using graphs = boost::mp11::mp_list<vec_directed, vec_undirected>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_range_lists_just_what_is_within_reach, Graph, graphs) {
    at_each_handover<Graph>([](const auto& policy, const Graph& g, double limit) {
        for (const std::size_t pruned : {none, std::size_t{5}}) {
            const indices sources{0, 7};
            std::vector<double> found(n, limit);
            double last = 0;
            auto range = nearest_first_range(policy, g, sources, weights_of(g).distance_inf(limit));
            for (const auto& [v, parent, d] : range) {
                BOOST_REQUIRE(found[v] == limit && last <= d && d < limit);
                BOOST_REQUIRE(v == parent || found[parent] + weight_between(parent, v) == d);
                found[v] = last = d;
                if (v == pruned)
                    range.prune();
            }
            BOOST_REQUIRE(found == distances_in(g, sources, limit, pruned));
        }
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_finder_agrees_with_and_without_a_heuristic, Graph, graphs) {
    at_each_handover<Graph>([](const auto& policy, const Graph& g, double limit) {
        const auto params = weights_of(g).distance_inf(limit);
        auto finder = make_path_finder(policy, g, params);
        std::vector<std::vector<double>> from(n);
        for (std::size_t v = 0; v < n; ++v)
            from[v] = distances_in(g, {v}, closed);
        const indices sources{0, 7};
        for (std::size_t t = 0; t < n; t += 2) {
            const auto check = [&](const auto& found, double shortest) {
                BOOST_REQUIRE_EQUAL(found.length, std::min(shortest, limit));
                BOOST_REQUIRE_EQUAL(found.vertices.empty(), shortest >= limit);
                if (found.vertices.empty())
                    return;
                double sum = 0;
                for (const auto& e : path_edges(g, found, params))
                    sum += weigher<Graph>{&g}(e);
                BOOST_REQUIRE(sum == shortest && found.vertices.back() == t);
                BOOST_REQUIRE(found.vertices[0] == 0 || found.vertices[0] == 7);
            };
            // It never overestimates, but is not consistent, so vertices get a second turn.
            const auto left = [&](std::size_t v) { return v % 3 == 0 ? 0 : from[v][t]; };
            const auto is_goal = [&](std::size_t v) { return v == t; };
            const double nearest = std::min(from[0][t], from[7][t]);
            check(finder(0, t), from[0][t]);
            check(finder(0, t, left), from[0][t]);
            check(finder(sources, t), nearest);
            check(finder({0, 7}, t, left), nearest);
            check(finder.until(sources, is_goal), nearest);
            check(finder.until(0, is_goal, left), from[0][t]);
            BOOST_REQUIRE(succinct_find_path(policy, g, 0, t, params).empty() ==
                          (from[0][t] >= limit));
        }
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(several_sources_without_weights, Graph, graphs) {
    at_each_handover<Graph>([](const auto& policy, const Graph& g, double) {
        auto finder = make_path_finder(policy, g);
        const indices sources{3, 11, 3};
        indices hops(n, none);
        for (const auto& [v, parent, depth] : breadth_first_range(g, sources))
            hops[v] = depth;
        for (std::size_t t = 0; t < n; ++t) {
            const auto found = finder(sources, t);
            BOOST_REQUIRE_EQUAL(found.length, hops[t]);
            BOOST_REQUIRE_EQUAL(path_edges(g, found).size(), hops[t] == none ? 0 : hops[t]);
            BOOST_REQUIRE_EQUAL(finder(sources, t, [](std::size_t) { return 0U; }).length, hops[t]);
        }
        BOOST_REQUIRE(finder(indices(), 0).vertices.empty());
    });
}

/// From 0 to 2 by way of 1, or by one of two parallel edges.
template <class Weight>
auto triangle(Weight leg, Weight worse, Weight better) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>
        g(4);
    add_edge(0, 1, leg, g);
    add_edge(1, 2, leg, g);
    add_edge(0, 2, worse, g);
    add_edge(0, 2, better, g);
    return g;
}

BOOST_AUTO_TEST_CASE(a_length_holds_the_weights_the_zero_and_the_limit) {
    const auto real = triangle(0.75, 1.5, 1.25);
    const auto weights = boost::weight_map(get(boost::edge_weight, real));
    BOOST_CHECK_EQUAL(make_path_finder(real, weights.distance_zero(0))(0, 2).length, 1.25);
    const auto narrow = triangle<std::uint8_t>(100, 250, 220);
    BOOST_CHECK_EQUAL(
        make_path_finder(narrow,
                         boost::weight_map(get(boost::edge_weight, narrow)).distance_inf(256))(0, 2)
            .length,
        200);

    using std::chrono::seconds;
    const auto timed = triangle(seconds(2), seconds(9), seconds(5));
    auto finder = make_path_finder(timed, boost::weight_map(get(boost::edge_weight, timed)));
    BOOST_CHECK(finder(0, 2).length == seconds(4) && finder(0, 3).length == seconds::max());
    BOOST_CHECK(finder(0, 2, [](std::size_t) { return seconds(0); }).length == seconds(4));
    const auto all = nearest_first_range(timed, 0);
    BOOST_CHECK_EQUAL(std::distance(all.begin(), all.end()), 3);
}

BOOST_AUTO_TEST_CASE(the_edges_of_a_route_and_a_finder_as_a_member) {
    const auto g = triangle(0.25, 3.0, 2.0);
    using graph = std::remove_const_t<decltype(g)>;
    const auto weights = get(boost::edge_weight, g);
    const auto params = boost::weight_map(weights);
    BOOST_CHECK_EQUAL(get(weights, path_edges(g, {0, 2}).at(0)), 3);
    BOOST_CHECK_EQUAL(get(weights, path_edges(g, {0, 2}, params).at(0)), 2);
    BOOST_CHECK_THROW(path_edges(g, {0, 3}), std::invalid_argument);
    BOOST_CHECK_THROW(path_edges(g, {4}), bad_vertex);
    BOOST_CHECK(succinct_find_path(g, 0, 2) == (indices{0, 2}));
    BOOST_CHECK(succinct_find_path(g, 0, 2, params) == (indices{0, 1, 2}));

    path_finder_for<graph> by_edges = make_path_finder(g);
    path_finder_for<graph, std::remove_const_t<decltype(weights)>> by_weight =
        make_path_finder(g, params);
    BOOST_CHECK(by_edges(0, 2).length == 1 && by_weight(0, 2).length == 0.5);
}

BOOST_AUTO_TEST_CASE(a_short_route_from_a_hub_reads_few_edges) {
    const built<vec_undirected> g(star(5000));
    std::size_t reads = 0;
    auto finder = make_path_finder(
        *g, boost::weight_map(boost::make_function_property_map<vec_undirected::edge_descriptor>(
                [&](const auto&) { return ++reads, 1; })));
    reads = 0; // making the finder may check all weights
    BOOST_CHECK(finder(0, 77).length == 1 && finder(77, 0).length == 1);
    BOOST_CHECK_LE(reads, 10U);
}

BOOST_AUTO_TEST_CASE(a_heuristic_keeps_a_query_near_its_route) {
    constexpr std::uint64_t side = std::uint64_t{1} << 30;
    std::size_t reads = 0;
    const auto g = make_implicit_graph(side * side, 2, [&](std::uint64_t v, std::uint64_t k) {
        return ++reads, (v + (k == 0 ? 1 : side)) % (side * side);
    });
    const auto left = [](std::uint64_t v) {
        return v % side > 500 || v / side > 500 ? 5000 : 1000 - v % side - v / side;
    };
    BOOST_CHECK_EQUAL(make_path_finder(g)(0, 500 * side + 500, left).length, 1000U);
    BOOST_CHECK_LE(reads, 5000U);
}

BOOST_AUTO_TEST_CASE(a_long_guided_query_takes_a_slot_for_each_vertex_and_a_short_one_does_not) {
    constexpr std::uint64_t side = 120;
    const auto g = make_implicit_graph(side * side, 2, [&](std::uint64_t v, std::uint64_t k) {
        return k == 0 ? v - v % side + (v + 1) % side : (v + side) % (side * side);
    });
    probe p;
    auto finder = make_path_finder(probed(space::fast, p), g);
    const auto check = [&](std::uint64_t s, std::uint64_t right, std::uint64_t down) {
        const std::uint64_t t = s + down * side + right;
        const auto rows_left = [&](std::uint64_t v) { return (t / side + side - v / side) % side; };
        const auto found = finder(s, t, rows_left);
        BOOST_REQUIRE(found.length == right + down && found.vertices.size() == right + down + 1);
    };
    check(0, 2, 3);
    BOOST_CHECK_EQUAL(p.indexed_tables, 0U);
    for (std::uint64_t s = 0; s < 4; ++s) {
        check(s, 60, 50);
        check(s + side, 1, 2);
    }
    BOOST_CHECK(p.indexed_tables == 1 && p.handovers == 0);
}

BOOST_AUTO_TEST_CASE(astar_goes_round_a_pruned_vertex_of_an_undirected_graph) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g(3);
    add_edge(0, 1, 1, g);
    add_edge(1, 2, 1, g);
    add_edge(0, 2, 10, g);
    std::vector<int> d(3);
    succinct_astar_search(
        g, 0, [](std::size_t) { return 0; },
        boost::distance_map(d.data()).visitor(make_visitor().on_examine_vertex([](std::size_t v) {
            return v == 1 ? search_control::prune : search_control::proceed;
        })));
    BOOST_CHECK_EQUAL(d[2], 10);
}

BOOST_AUTO_TEST_CASE(a_sink_stops_as_a_visitor_does) {
    const built<vec_directed> g(path(9));
    std::size_t calls = 0;
    search_control last = search_control::stop;
    const auto sink = [&](std::size_t, std::size_t, std::size_t depth) {
        return ++calls, depth < 3 ? search_control::proceed : last;
    };
    succinct_breadth_first_forest(*g, {0}, sink);
    BOOST_CHECK_EQUAL(calls, 4U);
    last = search_control::prune;
    BOOST_CHECK_THROW(succinct_breadth_first_forest(*g, {0}, sink), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(an_undirected_view_is_the_graph_without_directions) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const sample s = random_graph(70, 10 + 5 * seed, seed);
        const built<vec_bidirectional> arcs(s);
        const built<vec_undirected> plain(s);
        const auto view = make_undirected_view(*arcs);
        BOOST_REQUIRE_EQUAL(num_edges(view), num_edges(*plain));
        indices ours(s.n);
        indices theirs(s.n);
        BOOST_REQUIRE_EQUAL(succinct_connected_components(view, ours.data()),
                            boost::connected_components(*plain, theirs.data()));
        BOOST_REQUIRE(ours == theirs);
        for (std::size_t v = 0; v < s.n; ++v) {
            BOOST_REQUIRE_EQUAL(out_degree(v, view), out_degree(v, *plain));
            for (const auto e : boost::make_iterator_range(out_edges(v, view))) {
                const auto [first, last] = out_edges(target(e, view), view);
                BOOST_REQUIRE(source(e, view) == v && std::find(first, last, e) != last);
            }
        }
        const auto weights = boost::weight_map(boost::static_property_map<int>(1));
        BOOST_REQUIRE_EQUAL(make_path_finder(view, weights)(0, 9).length,
                            make_path_finder(*plain, weights)(0, 9).length);
    }
}

} // namespace
