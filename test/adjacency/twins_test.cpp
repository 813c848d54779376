// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The twins know succinct_adjacency_list as they know BGL's class. Their engines also run on it in
// the tests of support/graph_matrix.hpp.

#include <boost_succinct/all.hpp>

#include "support/caller_checks.hpp"
#include "support/probing.hpp"
#include "support/trace.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/property_map/vector_property_map.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

using network =
    succinct_adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, std::size_t>>;

struct derived_network : network {
    explicit derived_network(network base) : network(std::move(base)) {}
};

/// Its weights differ, and removals have renumbered its vertices.
network make_network(std::size_t n) {
    network g;
    for (const auto& [u, v] : random_graph(n, 8 * n, 1).edges)
        add_edge(u, v, 1 + num_edges(g) * 7919 % 1000003, g);
    clear_vertex(5, g);
    remove_vertex(5, g);
    return g;
}

template <class Search>
indices distances_by(const network& g, Search search) {
    indices found(num_vertices(g));
    search(found.data());
    return found;
}

} // namespace

BOOST_AUTO_TEST_CASE(levels_take_bottom_up_steps_and_threads) {
    const network g = make_network(40000);
    probe p;
    BOOST_CHECK(
        distances_by(g, [&](auto* d) {
            succinct_breadth_first_levels(
                probed(space::fast, p), g, 0, [](auto, const auto&) {}, threads(2).distance_map(d));
        }) == distances_by(g, [&](auto* d) {
            boost::breadth_first_search(g, 0,
                                        boost::visitor(boost::make_bfs_visitor(
                                            boost::record_distances(d, boost::on_tree_edge()))));
        }));
    BOOST_CHECK_GT(p.bottom_up_steps, 0U);
#ifdef _OPENMP
    BOOST_CHECK_GT(p.parallel_steps, 0U);
#endif
}

BOOST_AUTO_TEST_CASE(distances_are_swept_and_a_derived_class_is_searched) {
    const derived_network derived(make_network(3000));
    const network& g = derived;
    const indices expected = distances_by(
        g, [&](auto* d) { boost::dijkstra_shortest_paths(g, 0, boost::distance_map(d)); });
    probe p;
    p.capacity = 8; // so that the plain lists overflow
    BOOST_CHECK(distances_by(g, [&](auto* d) {
                    succinct_dijkstra_shortest_paths(probed(space::fast, p), g, 0,
                                                     boost::distance_map(d));
                }) == expected);
    BOOST_CHECK_GT(p.swept_arcs, 0U);
    BOOST_CHECK(distances_by(g, [&](auto* d) {
                    succinct_dijkstra_shortest_paths(derived, 0, boost::distance_map(d));
                }) == expected);
}

BOOST_AUTO_TEST_CASE(kruskal_gives_the_edges_the_way_round_that_they_were_added) {
    const network g = make_network(500);
    std::vector<network::edge_descriptor> ours;
    std::vector<network::edge_descriptor> theirs;
    succinct_kruskal_minimum_spanning_tree(g, std::back_inserter(ours));
    boost::kruskal_minimum_spanning_tree(g, std::back_inserter(theirs));
    BOOST_CHECK(std::equal(
        ours.begin(), ours.end(), theirs.begin(), theirs.end(),
        [&](const auto& a, const auto& b) { return a == b && source(a, g) == source(b, g); }));
}

// Each vertex gets its edges, and their new ends, when the search finds it.
BOOST_AUTO_TEST_CASE(a_visitor_adds_vertices_and_edges) {
    struct grower : recorder {
        void discover_vertex(std::size_t v, const succinct_adjacency_list<>&) const {
            for (const std::size_t w : {v + 2, v / 2, 2 * v + 1})
                if (w < 20000)
                    add_edge(v, w, *g);
        }
        succinct_adjacency_list<>* g;
    };
    probe p;
    p.capacity = 512;
    const auto events = [&](bool twin, bool depth_first) {
        succinct_adjacency_list<> g(1);
        trace found;
        const grower vis{recorder(found), &g};
        const boost::vector_property_map<boost::default_color_type> color;
        if (depth_first)
            EITHER(twin, probed(space::fast, p), depth_first_visit, g, 0, vis, color);
        else
            EITHER(twin, probed(space::fast, p), breadth_first_visit, g, 0,
                   boost::visitor(vis).color_map(color));
        return only(found, {on::tree_edge, on::finish_vertex});
    };
    BOOST_CHECK_EQUAL(difference(events(true, true), events(false, true)), "");
    BOOST_CHECK_EQUAL(events(true, false).size(), 2 * 20000U - 1);
    BOOST_CHECK_GT(p.growths, 0U);
}

BOOST_AUTO_TEST_CASE(compressed_graph_freezes_it) {
    const network g = make_network(500);
    const compressed_graph<boost::undirectedS> frozen(g);
    plain_graph expected = flatten(g);
    for (indices& list : expected.out)
        std::sort(list.begin(), list.end());
    BOOST_CHECK(flatten(frozen).out == expected.out);
}
