// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Against BGL, with weights that depend on the direction or that the visitor sets.

#include <boost/graph/prim_minimum_spanning_tree.hpp>

#include <boost_succinct/all.hpp>

#include "support/caller_checks.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/trace.hpp"

#include <boost/container/new_allocator.hpp>
#include <boost/property_map/function_property_map.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

/// Different for every pair in either direction, so that nothing ties.
double uphill(std::size_t u, std::size_t v) {
    return 1 + static_cast<double>(boost_succinct::detail::fingerprint({u, v}) >> 12) / 1e13;
}

const auto own_allocator = space::fast.with_allocator(boost::container::new_allocator<char>());

template <class Graph, class WeightMap>
void check_trees(const Graph& g, WeightMap weights, probe& p) {
    using vertex = typename Graph::vertex_descriptor;
    const auto trees = [&](bool twin, const auto& policy) {
        std::vector<vertex> paths(num_vertices(g));
        std::vector<vertex> tree(num_vertices(g));
        EITHER(twin, policy, dijkstra_shortest_paths, g, 0,
               boost::weight_map(weights).predecessor_map(map_over(paths, g)));
        EITHER(twin, policy, prim_minimum_spanning_tree, g, map_over(tree, g),
               boost::weight_map(weights));
        return std::pair(paths, tree);
    };
    const auto expected = trees(false, space::fast);
    BOOST_CHECK(trees(true, space::fast) == expected);
    BOOST_CHECK(trees(true, probed(space::budget(24), p)) == expected);
    BOOST_CHECK(trees(true, own_allocator) == expected);
}

// BGL's Prim can go wrong on a loop.
sample without_loops(sample s) {
    s.edges.erase(
        std::remove_if(s.edges.begin(), s.edges.end(), [](auto e) { return e.first == e.second; }),
        s.edges.end());
    return s;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_weight_depends_on_the_direction) {
    probe p;
    for_each_large_sample(8, [&](const sample& s) {
        const built<vec_undirected> g(without_loops(s));
        check_trees(*g,
                    boost::make_function_property_map<vec_undirected::edge_descriptor>(
                        [&](const auto& e) { return uphill(source(e, *g), target(e, *g)); }),
                    p);
    });
    BOOST_CHECK_GT(p.refills, 0U);
}

BOOST_AUTO_TEST_CASE(the_two_arcs_of_a_symmetric_view_differ) {
    probe p;
    for (const sample& s : {random_graph(10000, 30000, 1), broom(1500)}) {
        const built<symmetric_csr> g(without_loops(s));
        const csr& arcs = (*g).base();
        check_trees(*g,
                    boost::make_function_property_map<symmetric_csr::edge_descriptor>(
                        [&](const csr::edge_descriptor& e) {
                            return uphill(source(e, arcs), target(e, arcs));
                        }),
                    p);
    }
    BOOST_CHECK_GT(p.refills, 0U);
}

namespace {

using edge = vec_directed::edge_descriptor;

/// Prices each edge when it is examined. May make its target white again, once.
struct pricer : recorder {
    void examine_edge(edge e, const vec_directed& g) {
        recorder::examine_edge(e, g);
        *price = uphill(source(e, g), target(e, g));
    }
    void finish_vertex(std::size_t v, const vec_directed& g) {
        recorder::finish_vertex(v, g);
        if (v % 10 == 5 && (*distance)[v] < 1e9 && !std::exchange((*whitened)[v], 1)) {
            (*color)[v] = boost::white_color;
            (*distance)[v] = 1e9;
        }
    }

    double* price;
    std::vector<int>* color;
    std::vector<double>* distance;
    std::vector<int>* whitened;
};

} // namespace

BOOST_AUTO_TEST_CASE(the_visitor_sets_weights_and_colors) {
    for_each_large_sample(10, [&](const sample& s) {
        const built<vec_directed> g(without_loops(s));
        const auto events = [&](bool twin, const auto& policy, bool with_colors) {
            double price = 0;
            std::vector<int> color(s.n);
            std::vector<double> distance(s.n, 1e9);
            std::vector<int> whitened(s.n, with_colors ? 0 : 1);
            distance[0] = 0;
            color[s.n / 2] = boost::gray_color; // relaxed, but never searched from
            const auto weights =
                boost::make_function_property_map<edge>([&](const edge&) { return price; });
            const auto index = get(boost::vertex_index, *g);
            trace found;
            const pricer vis{recorder(found), &price, &color, &distance, &whitened};
            if (with_colors)
                EITHER(twin, policy, dijkstra_shortest_paths_no_init, *g, 0,
                       boost::dummy_property_map(), map_over(distance, *g), weights, index,
                       std::less<>(), std::plus<>(), 0.0, vis, map_over(color, *g));
            else
                EITHER(twin, policy, dijkstra_shortest_paths, *g, 0,
                       boost::weight_map(weights).visitor(vis));
            return found;
        };
        for (const bool with_colors : {false, true}) {
            const trace expected = events(false, space::fast, with_colors);
            BOOST_CHECK_EQUAL(difference(events(true, space::fast, with_colors), expected), "");
            BOOST_CHECK_EQUAL(difference(events(true, space::budget(70), with_colors), expected),
                              "");
        }
    });
}
