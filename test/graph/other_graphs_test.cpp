// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Graphs that number their vertices in ways that the matrix of graph types does not have.

// First, as with BGL's own algorithms: no argument leads to these functions.
#include <boost/graph/vector_as_graph.hpp>

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/depth_first_search.hpp>

#include "support/bfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"

#include <boost/graph/undirected_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <map>

using namespace boost_succinct;
using namespace test;

namespace {

const sample wide = random_graph(300, 700, 1);

// Vertex i of a plain graph is called first + step * i.
struct spaced_graph {
    using vertex_descriptor = int;
    using edge_descriptor = std::pair<int, int>;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::incidence_graph_tag, boost::vertex_list_graph_tag {};
    using vertex_iterator = std::vector<int>::const_iterator;
    using out_edge_iterator = std::vector<edge_descriptor>::const_iterator;

    spaced_graph(const plain_graph& g, int first, int step) {
        const auto name = [&](std::size_t i) { return first + step * static_cast<int>(i); };
        for (const std::size_t u : g.order) {
            auto& list = out[all.emplace_back(name(u))];
            for (const std::size_t v : g.out[u])
                list.emplace_back(name(u), name(v));
        }
    }

    friend std::size_t num_vertices(const spaced_graph& g) { return g.all.size(); }
    friend auto vertices(const spaced_graph& g) { return std::pair(g.all.begin(), g.all.end()); }
    friend auto out_edges(int v, const spaced_graph& g) {
        return std::pair(g.out.at(v).begin(), g.out.at(v).end());
    }
    friend int source(edge_descriptor e, const spaced_graph&) { return e.first; }
    friend int target(edge_descriptor e, const spaced_graph&) { return e.second; }

    std::vector<int> all;
    std::map<int, std::vector<edge_descriptor>> out;
};

template <class Graph, class IndexMap>
indices components_of(const Graph& g, IndexMap index) {
    probe p;
    p.capacity = 4;
    indices component(wide.n, none);
    succinct_connected_components(probed(space::fast, p), g,
                                  boost::make_iterator_property_map(component.data(), index),
                                  boost::vertex_index_map(index));
    BOOST_CHECK_GT(p.widenings, 0U);
    return component;
}

} // namespace

BOOST_AUTO_TEST_CASE(integer_descriptors_that_are_not_indices) {
    const plain_graph plain = built<vec_undirected>(wide).plain;
    for (const auto& names : {std::pair{0, 1}, {-500, 7}}) {
        const spaced_graph g(plain, names.first, names.second);
        const auto index = boost::make_function_property_map<int>(
            [=](int v) { return static_cast<std::size_t>((v - names.first) / names.second); });
        BOOST_CHECK(components_of(g, index) == bgl_components(plain));
        BOOST_CHECK_THROW(succinct_breadth_first_search(g, 100000, boost::vertex_index_map(index)),
                          bad_vertex);
    }
    const auto too_large = boost::make_function_property_map<int>(
        [](int v) { return static_cast<std::size_t>(v) + 1; });
    BOOST_CHECK_EXCEPTION(
        succinct_depth_first_search(spaced_graph(plain, 0, 1), boost::vertex_index_map(too_large)),
        bad_vertex, says("gives 300 in a graph of 300"));
}

BOOST_AUTO_TEST_CASE(a_vector_of_lists) {
    const plain_graph plain = built<vec_undirected>(wide).plain;
    BOOST_CHECK(components_of(plain.out, boost::identity_property_map()) == bgl_components(plain));
}

// Its table has holes, which a bottom-up step must not take for vertices.
BOOST_AUTO_TEST_CASE(a_filter_over_list_vertices) {
    struct keeps {
        bool operator()(void* v) const { return with_holes()(index_of(*g, v)); }
        const list_undirected* g;
    };
    const built<list_undirected> g(wide);
    const boost::filtered_graph<list_undirected, boost::keep_all, keeps> view(*g, {}, keeps{&*g});
    BOOST_CHECK(components_of(view, get(boost::vertex_index, *g)) == bgl_components(flatten(view)));
}

BOOST_AUTO_TEST_CASE(bgls_undirected_graph_class) {
    boost::undirected_graph<> g(wide.n);
    const std::vector<void*> all(vertices(g).first, vertices(g).second);
    for (const auto& [u, v] : wide.edges)
        add_edge(all[u], all[v], g);
    BOOST_CHECK(components_of(g, get(boost::vertex_index, g)) ==
                bgl_components(built<vec_undirected>(wide).plain));
}
