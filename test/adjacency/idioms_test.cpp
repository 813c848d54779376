// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// What programs do with adjacency_list beyond its manual.

#include <boost_succinct/adjacency_list.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>

#include "support/samples.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/mp11/list.hpp>
#include <boost/test/unit_test.hpp>

#include <memory>

namespace idioms {

template <class... Arguments>
using list = boost_succinct::succinct_adjacency_list<Arguments...>;

using lists = boost::mp11::mp_list<list<>, list<boost::listS, boost::vecS, boost::undirectedS>,
                                   list<boost::setS, boost::listS, boost::bidirectionalS>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_backwards_loop_may_step_before_the_first_edge, Graph, lists) {
    for (const std::size_t n : {4U, 600U}) {
        const test::sample s = test::star(n);
        const Graph g(s.edges.begin(), s.edges.end(), s.n);
        const auto [first, last] = out_edges(vertex(0, g), g);
        std::size_t left = n;
        for (auto it = last; it-- != first;)
            BOOST_REQUIRE(target(*it, g) == vertex(--left, g));
        BOOST_CHECK_EQUAL(left, 1U);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_default_iterator_is_none_of_a_graph, Graph, lists) {
    Graph g(2);
    add_edge(vertex(0, g), vertex(1, g), g);
    const auto differs = [](auto range) {
        const decltype(range.first) unset{};
        return range.first != unset && range.second != unset && unset == decltype(range.first)();
    };
    BOOST_CHECK(differs(out_edges(vertex(0, g), g)) &&
                differs(adjacent_vertices(vertex(0, g), g)) && differs(edges(g)));
    if (std::is_pointer_v<typename Graph::vertex_descriptor>)
        BOOST_CHECK(differs(vertices(g)));
}

BOOST_AUTO_TEST_CASE(a_far_end_beyond_32_bits_is_no_vertex) {
    list<boost::setS> g;
    add_edge(0, 1, g);
    const auto beyond =
        static_cast<std::size_t>((std::uint64_t{1} << (4 * sizeof(std::size_t))) + 1);
    BOOST_CHECK(!edge(0, beyond, g).second);
    BOOST_CHECK(edge_range(0, beyond, g).first == edge_range(0, beyond, g).second);
    remove_edge(0, beyond, g);
    BOOST_CHECK_EQUAL(num_edges(g), 1U);
}

BOOST_AUTO_TEST_CASE(lookup_finds_the_functions_of_bgl_and_of_std) {
    struct network : list<boost::vecS, boost::vecS, boost::undirectedS> {};
    network g;
    add_edge(1, 2, g);
    std::vector<int> part(3);
    BOOST_CHECK_EQUAL(connected_components(g, part.data()), 2);
    BOOST_CHECK_EQUAL(distance(out_edges(1, g).first, out_edges(1, g).second), 1);

    const list<boost::listS, boost::listS> linked(3);
    decltype(linked)::vertex_iterator first;
    decltype(linked)::vertex_iterator last;
    tie(first, last) = vertices(linked);
    BOOST_CHECK_EQUAL(distance(next(first), last), 2);
}

struct context {
    std::shared_ptr<int> shared = std::make_shared<int>();
};

using with_context =
    boost::mp11::mp_list<list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                              boost::no_property, context>,
                         boost_succinct::compressed_graph<boost::directedS, boost::no_property,
                                                          boost::no_property, context>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(the_bundle_of_a_graph_is_made_with_it, Graph, with_context) {
    Graph g;
    const Graph copy = g;
    BOOST_CHECK(g[boost::graph_bundle].shared == copy[boost::graph_bundle].shared);
    const Graph moved = std::move(g);
    // NOLINTNEXTLINE(bugprone-use-after-move)
    BOOST_CHECK(g[boost::graph_bundle].shared != moved[boost::graph_bundle].shared);
}

using directions = boost::mp11::mp_list<boost::undirectedS, boost::bidirectionalS,
                                        boost_succinct::ignore_directionS>;

BOOST_AUTO_TEST_CASE_TEMPLATE(the_edges_of_a_compressed_graph_step_back, Direction, directions) {
    for (const test::sample& s : test::small_samples()) {
        const std::vector<int> bundles(s.edges.size());
        const boost_succinct::compressed_graph<Direction, boost::no_property, int> g(
            s.edges.begin(), s.edges.end(), bundles.begin(), s.n);
        const auto [first, last] = edges(g);
        auto it = last;
        for (std::vector all(first, last); !all.empty(); all.pop_back())
            BOOST_REQUIRE(*--it == all.back() && source(*it, g) == source(all.back(), g));
        BOOST_REQUIRE(it == first);
    }
}

} // namespace idioms
