// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// A number that does not fit throws, where BGL's would wrap around.

#include <boost_succinct/astar_search.hpp>
#include <boost_succinct/biconnected_components.hpp>
#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/dag_shortest_paths.hpp>
#include <boost_succinct/strong_components.hpp>

#include "support/samples.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <climits>
#include <optional>
#include <random>

namespace overflows {

using namespace boost_succinct;

template <class Weight, class Direction = boost::directedS>
using weighted = boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                                       boost::property<boost::edge_weight_t, Weight>>;

/// The distances from vertex 0 as the Distance holds them, or nothing if one does not fit.
template <class Distance, class Graph>
std::optional<std::vector<Distance>> exact_distances(const Graph& g) {
    std::vector<long long> d(num_vertices(g), LLONG_MAX);
    d[0] = 0;
    for (std::size_t round = 0; round < d.size(); ++round)
        for (std::size_t u = 0; u < d.size(); ++u)
            for (const auto e : boost::make_iterator_range(out_edges(u, g)))
                if (d[u] != LLONG_MAX)
                    d[target(e, g)] =
                        std::min<long long>(d[target(e, g)], d[u] + get(boost::edge_weight, g, e));
    using limits = std::numeric_limits<Distance>;
    std::vector<Distance> fitted;
    for (const long long x : d) {
        if (x != LLONG_MAX && (x >= limits::max() || x < limits::min()))
            return std::nullopt;
        fitted.push_back(x != LLONG_MAX ? static_cast<Distance>(x) : limits::max());
    }
    return fitted;
}

template <class Distance, class Graph, class Call>
void check_on_random_graphs(long long least, long long most, Call call) {
    std::mt19937_64 random(1);
    std::size_t thrown = 0;
    constexpr std::size_t rounds = 500;
    for (std::size_t seed = 0; seed < rounds; ++seed) {
        const test::sample s = test::acyclic(test::random_graph(6, 10, seed));
        Graph g(s.n);
        using weight = typename Graph::edge_property_type::value_type;
        for (const auto& [u, v] : s.edges)
            add_edge(u, v, static_cast<weight>(std::uniform_int_distribution(least, most)(random)),
                     g);
        std::vector<Distance> d(s.n);
        if (const auto expected = exact_distances<Distance>(g)) {
            call(g, boost::distance_map(d.data()));
            BOOST_REQUIRE(d == *expected);
        } else {
            BOOST_REQUIRE_THROW(call(g, boost::distance_map(d.data())), std::overflow_error);
            ++thrown;
        }
    }
    BOOST_CHECK(thrown > 0 && thrown < rounds);
}

const auto astar = [](const auto& g, auto params) {
    succinct_astar_search(
        g, 0, [](std::size_t) { return 0; }, params);
};
const auto dag = [](const auto& g, auto params) { succinct_dag_shortest_paths(g, 0, params); };

BOOST_AUTO_TEST_CASE(a_distance_is_right_or_throws) {
    check_on_random_graphs<unsigned, weighted<unsigned>>(0, UINT_MAX - 1, astar);
    check_on_random_graphs<int, weighted<long long, boost::undirectedS>>(0, INT_MAX - 1, astar);
    check_on_random_graphs<int, weighted<int>>(0, INT_MAX - 1, [](const auto& g, auto params) {
        succinct_astar_search_tree(
            g, 0, [](std::size_t) { return 0; }, params);
    });
    check_on_random_graphs<unsigned, weighted<unsigned>>(0, UINT_MAX - 1, dag);
    check_on_random_graphs<int, weighted<int>>(INT_MIN, INT_MAX - 1, dag);
}

BOOST_AUTO_TEST_CASE(a_longest_path_that_does_not_fit_throws) {
    weighted<int> g;
    add_edge(0, 1, 2000000000, g);
    add_edge(1, 2, 100000000, g);
    std::vector<int> d(4);
    const auto longest =
        boost::distance_map(d.data()).distance_compare(std::greater<>()).distance_inf(INT_MIN);
    dag(g, longest);
    BOOST_CHECK_EQUAL(d[2], 2100000000);
    add_edge(2, 3, 100000000, g);
    BOOST_CHECK_THROW(dag(g, longest), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(an_estimate_that_does_not_fit_waits_last) {
    weighted<unsigned> g;
    add_edge(0, 1, 3000000000U, g);
    add_edge(0, 2, 4000000000U, g);
    std::vector<std::size_t> order;
    succinct_astar_search(
        g, 0, [](std::size_t v) { return v == 1 ? 2000000000U : 0U; },
        boost::visitor(
            make_visitor().on_examine_vertex([&](std::size_t v) { order.push_back(v); })));
    BOOST_CHECK(order == (std::vector<std::size_t>{0, 2, 1}));
}

BOOST_AUTO_TEST_CASE(levels_and_times_in_a_narrow_map) {
    const auto path = [](std::size_t n) {
        const test::sample s = test::path(n);
        return weighted<int, boost::undirectedS>(s.edges.begin(), s.edges.end(), n);
    };
    std::vector<unsigned char> narrow(257);
    std::vector<std::size_t> wide(257);
    const auto ignore = [](auto&&...) {};
    succinct_breadth_first_levels(path(256), 0, ignore, boost::distance_map(narrow.data()));
    BOOST_CHECK_EQUAL(narrow[255], 255);
    BOOST_CHECK_THROW(
        succinct_breadth_first_levels(path(257), 0, ignore, boost::distance_map(narrow.data())),
        std::overflow_error);
    BOOST_CHECK_THROW(
        succinct_strong_components(path(257), wide.data(), boost::discover_time_map(narrow.data())),
        std::overflow_error);
    BOOST_CHECK_THROW(succinct_articulation_points(path(257), wide.begin(),
                                                   boost::discover_time_map(narrow.data())),
                      std::overflow_error);
}

} // namespace overflows
