// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/cut_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"

#include <boost_succinct/biconnected_components.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <map>
#include <set>

using namespace boost_succinct;
using namespace test;

namespace {

template <class Graph>
vertex_pair ends(const Graph& g, const typename boost::graph_traits<Graph>::edge_descriptor& e) {
    return {index_of(g, source(e, g)), index_of(g, target(e, g))};
}

template <class Graph>
std::multiset<vertex_pair> all_edges(const Graph& g) {
    std::multiset<vertex_pair> all;
    for (const auto& e : boost::make_iterator_range(edges(g)))
        all.insert(unordered(ends(g, e).first, ends(g, e).second));
    return all;
}

using numbered_edges = std::vector<std::pair<vertex_pair, std::size_t>>;

/// Each edge comes once with BGL's number, and a loop with that of another edge at its vertex.
void check_blocks(const plain_graph& g, const cuts& expected, const numbered_edges& numbered,
                  std::multiset<vertex_pair> all) {
    for (const auto& [edge, k] : numbered) {
        const std::size_t u = edge.first;
        const auto is_in_block = [&, k = k](std::size_t v) {
            return u != v && expected.block_of.at(unordered(u, v)) == k;
        };
        BOOST_REQUIRE(u == edge.second ? std::any_of(g.out[u].begin(), g.out[u].end(), is_in_block)
                                       : is_in_block(edge.second));
        const auto listed = all.find(unordered(u, edge.second));
        BOOST_REQUIRE(listed != all.end());
        all.erase(listed);
    }
    for (const vertex_pair& left : all)
        BOOST_REQUIRE_EQUAL(
            std::count(g.out[left.first].begin(), g.out[left.first].end(), left.first),
            g.out[left.first].size());
}

/// A wide block that closes while vertex 2 waits for another, so that no pass may find it.
sample wide_block_off_a_triangle() {
    sample s{"wide block off a triangle", 60, {{0, 1}, {1, 2}, {2, 0}, {1, 4}}};
    for (std::size_t v = 5; v < s.n; ++v)
        s.edges.insert(s.edges.end(), {{4, v}, {v, 1}});
    return s;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(streamed_blocks_are_bgls, Graph, undirected_graphs) {
    probe p = tiny_stacks();
    const auto check = [&](const built<Graph>& g) {
        const cuts expected = bgl_cuts(g.plain);
        numbered_edges streamed;
        BOOST_REQUIRE_EQUAL(
            succinct_for_each_biconnected_component(
                probed(space::fast, p), *g,
                [&](const auto& e, std::size_t k) { streamed.emplace_back(ends(*g, e), k); }),
            expected.count);
        check_blocks(g.plain, expected, streamed, all_edges(*g));
        BOOST_REQUIRE(
            std::is_sorted(streamed.begin(), streamed.end(),
                           [](const auto& a, const auto& b) { return a.second < b.second; }));
    };
    for_each_sample<Graph>(check);
    check(built<Graph>(wide_block_off_a_triangle()));
    BOOST_CHECK(p.replays > 0 && p.widenings > 0 && p.scans > 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(the_map_holds_bgls_blocks, Graph, undirected_lists) {
    probe p = tiny_stacks();
    const auto check = [&](const built<Graph>& g) {
        const cuts expected = bgl_cuts(g.plain);
        std::map<typename Graph::edge_descriptor, std::size_t> numbers;
        BOOST_REQUIRE_EQUAL(
            succinct_biconnected_components(probed(space::fast, p), *g,
                                            boost::make_assoc_property_map(numbers)),
            expected.count);
        numbered_edges written;
        written.reserve(numbers.size());
        for (const auto& [e, k] : numbers)
            written.emplace_back(ends(*g, e), k);
        check_blocks(g.plain, expected, written, all_edges(*g));
    };
    for_each_sample<Graph>(check);
    check(built<Graph>(wide_block_off_a_triangle()));
    BOOST_CHECK(p.widenings > 0 && p.scans > 0);
}

using cut_graphs = boost::mp11::mp_list<vec_undirected, list_undirected, symmetric_csr>;

BOOST_AUTO_TEST_CASE_TEMPLATE(points_and_bridges_in_bgls_order, Graph, cut_graphs) {
    probe p = tiny_stacks();
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const cuts expected = bgl_cuts(g.plain);
        indices points;
        succinct_articulation_points(probed(space::budget(2000), p), *g, index_writer(points, *g));
        BOOST_REQUIRE(points == expected.points);
        std::vector<vertex_pair> bridges;
        succinct_bridges(probed(space::fast, p), *g,
                         boost::make_function_output_iterator(
                             [&](const auto& e) { bridges.push_back(ends(*g, e)); }));
        BOOST_REQUIRE(bridges == expected.bridges);
    });
    check_stacks_were_strained(p);
    BOOST_CHECK_GT(p.carries, 0U);
}

BOOST_AUTO_TEST_CASE(both_arcs_of_an_edge_get_its_number) {
    std::vector<sample> all = families(3000, 1);
    all.insert(all.end(), small_samples().begin(), small_samples().end());
    probe p;
    for (const sample& s : all) {
        const built<csr> g(with_both_arcs(s));
        const cuts expected = bgl_cuts(g.plain);
        indices numbers(num_edges(*g), none);
        indices points;
        const auto map =
            boost::make_iterator_property_map(numbers.data(), get(boost::edge_index, *g));
        BOOST_REQUIRE_EQUAL(succinct_biconnected_components(probed(space::fast, p), *g, map,
                                                            std::back_inserter(points))
                                .first,
                            expected.count);
        BOOST_REQUIRE(points == expected.points);
        for (const auto& e : boost::make_iterator_range(edges(*g)))
            if (const auto [u, v] = ends(*g, e); u != v)
                BOOST_REQUIRE_EQUAL(get(map, e), expected.block_of.at(unordered(u, v)));
    }
    BOOST_CHECK(p.carries > 0 && p.scans > 0);
}

BOOST_AUTO_TEST_CASE(a_sink_can_stop_the_stream) {
    probe p;
    const auto blocks_in_three_calls = [&](const sample& s) {
        int calls = 0;
        const std::size_t blocks = succinct_for_each_biconnected_component(
            probed(space::fast, p), *built<vec_undirected>(s),
            [&](const auto&, std::size_t) { return ++calls < 3; });
        BOOST_CHECK_EQUAL(calls, 3);
        return blocks;
    };
    sample ring = path(40);
    ring.edges.emplace_back(39, 0);
    BOOST_CHECK_EQUAL(blocks_in_three_calls(ring), 1U);
    BOOST_CHECK_EQUAL(p.scans, 1U);
    BOOST_CHECK_EQUAL(blocks_in_three_calls(path(9)), 3U);
}

BOOST_AUTO_TEST_CASE(bad_input_is_named) {
    sample one_way = star(40);
    for (auto& [u, v] : one_way.edges)
        u = std::exchange(v, 0);
    for (std::size_t v = 0; v + 1 < one_way.n; ++v)
        one_way.edges.emplace_back(v, v + 1);
    indices points;
    BOOST_CHECK_EXCEPTION(
        succinct_articulation_points(*built<csr>(one_way), std::back_inserter(points)),
        boost::bad_graph, says("not undirected"));

    const built<csr> line(with_both_arcs(path(300)));
    std::vector<std::uint8_t> narrow(num_edges(*line));
    BOOST_CHECK_THROW(
        succinct_biconnected_components(
            *line, boost::make_iterator_property_map(narrow.data(), get(boost::edge_index, *line))),
        std::overflow_error);
}

} // namespace
