// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/graph/undirected_view.hpp>

#include "support/bfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

struct ring_step {
    std::uint64_t operator()(std::uint64_t v, std::uint64_t k) const {
        return (v + (k == 0 ? 1 : 9)) % 10;
    }
};
using ring = decltype(make_implicit_graph(10, 2, ring_step()));
using own_graphs =
    boost::mp11::mp_list<implicit, ring, symmetric_csr, symmetric_view<ring>,
                         symmetric_view<list_directed>, undirected_view<vec_bidirectional>>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(model_the_concepts, Graph, own_graphs) {
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT(
        (boost::ReadablePropertyGraphConcept<Graph, vertex, boost::vertex_index_t>));
    if constexpr (boost::is_undirected_graph<Graph>::value) {
        BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<Graph>));
    }
    BOOST_CHECK(boost_succinct::detail::numbers_itself<Graph>() == std::is_integral_v<vertex>);
}

BOOST_AUTO_TEST_CASE(bgl_searches_both_forms_of_implicit_graph) {
    const ring indexed = make_implicit_graph(10, 2, ring_step());
    const plain_graph plain = flatten(indexed);
    BOOST_CHECK((plain.out[0] == indices{1, 9}));
    BOOST_CHECK_EQUAL(boost::num_edges(indexed), 20U);
    BOOST_CHECK_EQUAL(std::distance(edges(indexed).first, edges(indexed).second), 20);
    BOOST_CHECK_EQUAL(*adjacent_vertices(9, indexed).first, 0U);

    const auto listed =
        make_implicit_graph(10, [&](std::uint64_t v) -> const indices& { return plain.out[v]; });
    trace first;
    trace second;
    boost::breadth_first_search(indexed, 3, boost::visitor(recorder(first)));
    boost::breadth_first_search(listed, 3, boost::visitor(recorder(second)));
    BOOST_CHECK_EQUAL(bfs_fault(plain, {3}, first), "");
    BOOST_CHECK_EQUAL(difference(first, second), "");
}

BOOST_AUTO_TEST_CASE(a_neighbour_outside_the_graph_is_an_error) {
    BOOST_CHECK_EXCEPTION(flatten(make_implicit_graph(5, 2, ring_step())), bad_vertex,
                          says("from 0 to 9"));
}

BOOST_AUTO_TEST_CASE(a_view_is_the_undirected_graph) {
    const sample s = acyclic(random_graph(60, 70, 5));
    const built<symmetric_csr> view(s);
    indices component(s.n);
    boost::connected_components(*view, component.data());
    BOOST_CHECK(component == bgl_components(built<vec_undirected>(s).plain));
    BOOST_CHECK_EQUAL(num_edges(*view), s.edges.size());
    for (std::uint32_t v = 0; v < s.n; ++v) {
        indices from;
        for (auto [e, end] = in_edges(v, *view); e != end; ++e) {
            BOOST_CHECK_EQUAL(target(*e, *view), v);
            from.push_back(source(*e, *view));
        }
        BOOST_CHECK(from == view.plain.out[v]);
    }
}

BOOST_AUTO_TEST_CASE(a_view_passes_on_the_edge_maps) {
    struct road {
        int length;
    };
    const std::vector<std::pair<int, int>> arcs{{0, 1}, {1, 0}, {1, 2}, {2, 1}, {0, 2}, {2, 0}};
    const std::vector<road> roads{{2}, {2}, {3}, {3}, {9}, {9}};
    const boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, road> g(
        boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), roads.begin(), 3);
    const auto view = make_symmetric_view(g);

    std::vector<int> distance(3);
    boost::dijkstra_shortest_paths(
        view, 0,
        boost::weight_map(get(&road::length, view)).distance_map(map_over(distance, view)));
    BOOST_CHECK((distance == std::vector<int>{0, 2, 5}));

    std::vector<decltype(view)::edge_descriptor> tree;
    boost::kruskal_minimum_spanning_tree(view, std::back_inserter(tree),
                                         boost::weight_map(get(&road::length, g)));
    BOOST_REQUIRE_EQUAL(tree.size(), 2U);
    BOOST_CHECK_EQUAL(view[tree[0]].length + view[tree[1]].length, 5);
}
