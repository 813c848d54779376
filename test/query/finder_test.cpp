// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/all.hpp>

#include "support/graph_matrix.hpp"
#include "support/path_checks.hpp"
#include "support/probing.hpp"
#include "support/weight_oracle.hpp"

#include <boost/property_map/function_property_map.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

template <class Policy, class Graph>
void check_routes(const Policy& policy, const built<Graph>& g, weighting weigh) {
    auto by_edges = make_path_finder(policy, *g);
    auto by_weight = make_path_finder(policy, *g, boost::weight_map(weigh.over(*g)));
    const indices& all = g.plain.order;
    for (std::size_t a = 0; a < all.size(); a += 1 + all.size() / 3) {
        const std::size_t s = all[a];
        const indices hops = hops_from(g.plain, s);
        const std::vector<double> distances = bgl_distances(g.plain, weigh, {s});
        const auto check_weighted = [&](const auto& found, std::size_t t) {
            BOOST_REQUIRE_EQUAL(path_fault(g, found.vertices, s, t,
                                           hops[t] == none ? none : found.vertices.size() - 1),
                                "");
            BOOST_REQUIRE_EQUAL(found.vertices.empty(), hops[t] == none);
            double sum = found.vertices.empty() ? unreached : 0;
            for (std::size_t k = 1; k < found.vertices.size(); ++k)
                sum += weigh(index_of(*g, found.vertices[k - 1]), index_of(*g, found.vertices[k]));
            BOOST_REQUIRE_EQUAL(found.length, sum);
            BOOST_REQUIRE_LE(std::abs(sum - distances[t]), 1e-9);
        };
        for (std::size_t b = all.size(); b != 0; b -= std::min(b, 1 + all.size() / 5)) {
            const std::size_t t = all[b - 1];
            const auto fewest = by_edges(g.by_index[s], g.by_index[t]);
            BOOST_REQUIRE_EQUAL(path_fault(g, fewest.vertices, s, t, hops[t]), "");
            BOOST_REQUIRE_EQUAL(fewest.length, hops[t]);
            check_weighted(by_weight(g.by_index[s], g.by_index[t]), t);

            const auto is_goal = [&](const auto& v) {
                return index_of(*g, v) == t || index_of(*g, v) == all.back();
            };
            const auto first = by_edges.until(g.by_index[s], is_goal);
            BOOST_REQUIRE_EQUAL(first.length, std::min(hops[t], hops[all.back()]));
            if (!first.vertices.empty())
                BOOST_REQUIRE(is_goal(first.vertices.back()) &&
                              path_fault(g, first.vertices, s, index_of(*g, first.vertices.back()),
                                         first.length)
                                  .empty());
            const auto nearest = by_weight.until(g.by_index[s], is_goal);
            BOOST_REQUIRE_EQUAL(nearest.length, std::min(distances[t], distances[all.back()]));
            if (!nearest.vertices.empty())
                check_weighted(nearest, index_of(*g, nearest.vertices.back()));
        }
    }
}

using finder_graphs =
    boost::mp11::mp_list<vec_directed, csr_bidirectional, list_undirected, symmetric_csr, filtered>;

BOOST_AUTO_TEST_CASE_TEMPLATE(shortest_routes, Graph, finder_graphs) {
    probe p;
    for_each_sample<Graph>(
        [&](const built<Graph>& g) {
            for (const std::size_t capacity : {0U, 9U}) {
                p.capacity = capacity;
                for (const std::size_t k : {2U, 3U})
                    check_routes(probed(space::fast, p), g, weightings[k]);
            }
        },
        false);
    BOOST_CHECK(p.handovers > 0 && p.planes_made > 0);
}

BOOST_AUTO_TEST_CASE(under_a_budget) {
    for (const sample& s : families(5000, 1))
        BOOST_TEST_CONTEXT(s.name) {
            check_routes(space::budget(200), built<csr_bidirectional>(s), weightings[3]);
        }
}

BOOST_AUTO_TEST_CASE(the_arcs_of_a_symmetric_view_may_differ_in_weight) {
    const built<csr> arcs(with_both_arcs(grid(12, 12)));
    std::vector<int> own(num_edges(*arcs));
    for (std::size_t k = 0; k < own.size(); ++k)
        own[k] = static_cast<int>(k * 7919 % 101);
    const auto weights =
        boost::make_iterator_property_map(own.data(), get(boost::edge_index, *arcs));
    std::vector<int> expected(144);
    boost::dijkstra_shortest_paths(*arcs, 5,
                                   boost::weight_map(weights).distance_map(expected.data()));
    auto finder = make_path_finder(make_symmetric_view(*arcs), boost::weight_map(weights));
    for (std::uint32_t t = 0; t < 144; ++t)
        BOOST_CHECK_EQUAL(finder(5, t).length, expected[t]);
}

BOOST_AUTO_TEST_CASE(errors_leave_the_finder_usable) {
    vec_bidirectional g = *built<vec_bidirectional>(path(6));
    std::vector<int> own(5, 1);
    const auto params =
        boost::weight_map(boost::make_function_property_map<vec_bidirectional::edge_descriptor>(
            [&](auto e) { return own[source(e, g)]; }));
    const auto count = [&] {
        const auto range = nearest_first_range(g, 0, params);
        return std::distance(range.begin(), range.end());
    };
    auto finder = make_path_finder(g, params);
    own[3] = -1;
    BOOST_CHECK_THROW(finder(0, 5), boost::negative_edge);
    BOOST_CHECK_THROW(count(), boost::negative_edge);
    BOOST_CHECK_EQUAL(finder(0, 2).length, 2);
    own.assign(5, 1000000000);
    BOOST_CHECK_THROW(finder(0, 3), std::overflow_error);
    BOOST_CHECK_THROW(finder(0, 5), std::overflow_error);
    BOOST_CHECK_THROW(count(), std::overflow_error);
    BOOST_CHECK_EQUAL(finder(0, 2).length, 2000000000);
    BOOST_CHECK_EQUAL(make_path_finder(g, params.distance_zero(0LL))(0, 5).length, 5000000000);
    BOOST_CHECK_THROW(finder(0, 6), bad_vertex);
    add_vertex(g);
    BOOST_CHECK_THROW(finder(0, 1), graph_changed);
}

} // namespace
