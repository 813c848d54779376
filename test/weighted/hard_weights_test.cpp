// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/prim_minimum_spanning_tree.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include "support/probing.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/rational.hpp>
#include <boost/test/unit_test.hpp>

using namespace boost_succinct;

namespace {

template <class W>
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, boost::property<boost::edge_weight_t, W>>;

template <class W>
graph<W> make(std::initializer_list<std::tuple<std::size_t, std::size_t, W>> edges) {
    graph<W> g;
    for (const auto& [u, v, w] : edges)
        add_edge(u, v, w, g);
    return g;
}

// Runs the three shortest-path engines with a queue of one, and returns their common answer.
template <class W, class Params = boost::no_named_parameters>
std::vector<W> distances(const graph<W>& g, const Params& params = {},
                         W inf = std::numeric_limits<W>::max()) {
    test::probe p;
    p.capacity = 1;
    p.coded_bytes = 1;
    const auto policy = test::probed(space::fast, p);
    std::array<std::vector<W>, 3> found;
    found.fill(std::vector<W>(num_vertices(g), inf));
    std::array<std::exception_ptr, 3> thrown;
    const auto attempt = [&](std::size_t k, auto job) {
        try {
            job();
        } catch (const std::exception&) {
            thrown.at(k) = std::current_exception();
        }
    };
    attempt(0, [&] {
        succinct_dijkstra_shortest_paths(policy, g, 0, params.distance_map(found[0].data()));
    });
    attempt(1, [&] {
        succinct_dijkstra_shortest_paths_no_color_map(policy, g, 0,
                                                      params.distance_map(found[1].data()));
    });
    attempt(2, [&] {
        succinct_shortest_path_tree(
            policy, g, 0, [&](std::size_t v, std::size_t, W d) { found[2][v] = d; }, params);
    });
    BOOST_CHECK(!thrown[0] == !thrown[1] && !thrown[0] == !thrown[2]);
    if (thrown[0])
        std::rethrow_exception(thrown[0]);
    BOOST_CHECK(found[0] == found[1] && found[0] == found[2]);
    return found[0];
}

template <class W, class Params = boost::no_named_parameters>
std::vector<W> forest_weights(const graph<W>& g, const Params& params = {}) {
    std::vector<typename graph<W>::edge_descriptor> forest;
    succinct_minimum_spanning_forest(g, std::back_inserter(forest), params);
    std::vector<W> weights;
    weights.reserve(forest.size());
    for (const auto& e : forest)
        weights.push_back(get(boost::edge_weight, g, e));
    return weights;
}

constexpr int top = std::numeric_limits<int>::max();
using ints = std::vector<int>;

} // namespace

BOOST_AUTO_TEST_CASE(parallel_edges_of_different_weight) {
    const auto g = make<int>({{0, 1, 9},
                              {0, 1, 2},
                              {1, 0, 5},
                              {1, 1, 0},
                              {1, 2, 7},
                              {1, 2, 1},
                              {1, 3, 3},
                              {1, 4, 4},
                              {1, 5, 5},
                              {2, 5, 1}});
    BOOST_CHECK((distances(g) == ints{0, 2, 3, 5, 6, 4}));
    BOOST_CHECK((forest_weights(g) == ints{2, 1, 1, 3, 4}));
}

BOOST_AUTO_TEST_CASE(infinite_weights) {
    BOOST_CHECK(
        (distances(make<int>({{0, 1, 4}, {1, 2, top}, {2, 3, 5}})) == ints{0, 4, top, top}));
    const double inf = std::numeric_limits<double>::infinity();
    BOOST_CHECK((distances(make<double>({{0, 1, 0.5}, {1, 2, inf}}), boost::distance_inf(inf),
                           inf) == std::vector{0.0, 0.5, inf}));
    BOOST_CHECK((forest_weights(make<int>({{0, 1, top}, {1, 2, -top}})) == ints{top, -top}));
}

BOOST_AUTO_TEST_CASE(a_sum_that_overflows_is_an_error_only_if_it_matters) {
    BOOST_CHECK_THROW(distances(make<int>({{0, 1, top - 5}, {1, 2, 9}})), std::overflow_error);
    BOOST_CHECK_THROW(distances(make<int>({{0, 1, top - 5}, {1, 2, 5}})), std::overflow_error);
    BOOST_CHECK_THROW(distances(make<std::uint8_t>({{0, 1, 200}, {1, 2, 100}})),
                      std::overflow_error);
    BOOST_CHECK_THROW(distances(make<double>({{0, 1, 1e308}, {1, 2, 1e308}})), std::overflow_error);
    BOOST_CHECK((distances(make<int>({{0, 1, 10}, {1, 2, top - 5}, {0, 3, 20}, {3, 2, 1}})) ==
                 ints{0, 10, 21, 20}));
    BOOST_CHECK((distances(make<int>({{0, 1, 10}, {1, 2, top - 5}}), boost::distance_inf(100),
                           100) == ints{0, 10, 100}));
    std::vector<std::int8_t> narrow(2);
    BOOST_CHECK_THROW(succinct_dijkstra_shortest_paths(make<int>({{0, 1, 300}}), 0,
                                                       boost::distance_map(narrow.data())),
                      std::overflow_error);
}

BOOST_AUTO_TEST_CASE(negative_weights_and_nan) {
    std::array<std::size_t, 3> parent{};
    const auto negative = make<int>({{0, 1, 1}, {1, 2, -1}});
    BOOST_CHECK_THROW(distances(negative), boost::negative_edge);
    BOOST_CHECK_THROW(succinct_prim_minimum_spanning_tree(negative, parent.data()),
                      boost::negative_edge);
    const auto nan = make<double>({{0, 1, 1}, {1, 2, std::nan("")}});
    BOOST_CHECK_EXCEPTION(distances(nan), boost::bad_graph, test::says("NaN"));
    BOOST_CHECK_EXCEPTION(forest_weights(nan), boost::bad_graph, test::says("NaN"));
    BOOST_CHECK_EXCEPTION(succinct_prim_minimum_spanning_tree(nan, parent.data()), boost::bad_graph,
                          test::says("NaN"));
}

BOOST_AUTO_TEST_CASE(a_reversed_order_finds_the_widest_paths) {
    const auto g =
        make<int>({{0, 1, 3}, {0, 2, 8}, {2, 1, 6}, {1, 3, 9}, {0, 4, 1}, {0, 5, 2}, {3, 5, 4}});
    const auto widest = boost::distance_compare(std::greater<>())
                            .distance_combine([](int a, int b) { return std::min(a, b); })
                            .distance_inf(0)
                            .distance_zero(top);
    BOOST_CHECK((distances(g, widest, 0) == ints{top, 6, 8, 6, 1, 4}));
    BOOST_CHECK(
        (forest_weights(g, boost::distance_compare(std::greater<>())) == ints{8, 6, 9, 4, 1}));
}

BOOST_AUTO_TEST_CASE(a_distance_type_of_the_users) {
    using q = boost::rational<int>;
    const auto g =
        make<q>({{0, 1, q(1, 2)}, {1, 2, q(1, 3)}, {0, 2, q(1)}, {0, 3, q(2)}, {0, 4, q(3)}});
    BOOST_CHECK((distances(g, boost::distance_inf(q(99)), q(99)) ==
                 std::vector{q(0), q(1, 2), q(5, 6), q(2), q(3)}));
}
