// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_GRAPH_MATRIX_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_GRAPH_MATRIX_HPP

// The graph types of the tests. The engines run on all of them, and what is built on an engine on
// those that differ for it. Building them is compiled once, in graph_matrix.cpp.

#include "plain_graph.hpp"
#include "samples.hpp"

#include <boost_succinct/adjacency_list.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/mp11/algorithm.hpp>
#include <boost/test/unit_test.hpp>

#include <memory>

namespace test {

using stored_index = boost::property<boost::vertex_index_t, std::size_t>;

using vec_directed = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using vec_undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using vec_bidirectional = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;
using list_directed =
    boost::adjacency_list<boost::listS, boost::listS, boost::directedS, stored_index>;
using list_undirected =
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, stored_index>;
using set_bidirectional =
    boost::adjacency_list<boost::setS, boost::setS, boost::bidirectionalS, stored_index>;
using succinct_directed = boost_succinct::succinct_adjacency_list<>;
using succinct_lists = boost_succinct::succinct_adjacency_list<boost::listS, boost::listS,
                                                               boost::undirectedS, stored_index>;
using matrix_directed = boost::adjacency_matrix<boost::directedS>;
using matrix_undirected = boost::adjacency_matrix<boost::undirectedS>;
using csr =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, std::uint32_t, std::uint32_t>;
using csr_bidirectional = boost::compressed_sparse_row_graph<boost::bidirectionalS>;
using grid_2d = boost::grid_graph<2>;
using symmetric_csr = boost_succinct::symmetric_view<csr>;
using compressed_bidirectional = boost_succinct::compressed_graph<boost::bidirectionalS>;
using compressed_undirected = boost_succinct::compressed_graph<boost::undirectedS>;
using reversed = boost::reverse_graph<vec_bidirectional>;
using child_subgraph = boost::subgraph<
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_index_t, std::size_t>>>;

struct with_holes {
    bool operator()(std::size_t v) const { return v % 7 != 3; }
};
using filtered = boost::filtered_graph<vec_undirected, boost::keep_all, with_holes>;

struct neighbour_lists {
    std::vector<indices> out;
    indices operator()(std::uint64_t v) const { return out[static_cast<std::size_t>(v)]; }
};
using implicit = decltype(boost_succinct::make_implicit_graph(0, neighbour_lists()));

#ifdef BOOST_SUCCINCT_TEST_FEW_GRAPHS
// The quick run has each kind of numbering and of list. All others have all twenty.
using graph_matrix =
    boost::mp11::mp_list<vec_directed, vec_undirected, list_undirected, csr_bidirectional, filtered,
                         implicit, compressed_undirected, succinct_directed>;
#else
using graph_matrix =
    boost::mp11::mp_list<vec_directed, vec_undirected, vec_bidirectional, list_directed,
                         list_undirected, set_bidirectional, matrix_directed, matrix_undirected,
                         csr, csr_bidirectional, grid_2d, symmetric_csr, reversed, child_subgraph,
                         filtered, implicit, compressed_bidirectional, compressed_undirected,
                         succinct_directed, succinct_lists>;
#endif

template <class Graph>
using has_in_edges = boost::mp11::mp_bool<boost::is_bidirectional_graph<Graph>::value ||
                                          boost::is_undirected_graph<Graph>::value>;
using undirected_graphs = boost::mp11::mp_copy_if<graph_matrix, boost::is_undirected_graph>;
using undirected_lists = boost::mp11::mp_list<vec_undirected, list_undirected>;
/// Vertices that are numbers, pointers, coordinates, and numbers with holes.
using each_numbering = boost::mp11::mp_list<vec_directed, list_undirected, grid_2d, filtered>;
/// Those of them that can be undirected, and a view whose edges are pairs of arcs.
using undirected_kinds = boost::mp11::mp_push_back<undirected_lists, symmetric_csr, filtered>;
using graphs_with_in_edges = boost::mp11::mp_copy_if<graph_matrix, has_in_edges>;

/// A sample as a Graph. Adaptors may hide or reverse parts of it, a grid takes only its size, and
/// stored indices run against the vertex order; `plain` is what the Graph really shows.
template <class Graph>
class built {
public:
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;

    explicit built(const sample& s);

    const Graph& operator*() const { return *graph_; }

    plain_graph plain;
    std::vector<vertex> by_index;

private:
    std::shared_ptr<const Graph> graph_;
};

/// Calls check(built<Graph>) for the small samples, and for all tiny ones too if `exhaustive`.
template <class Graph, class Check>
void for_each_sample(Check check, bool exhaustive = std::is_same_v<Graph, vec_directed> ||
                                                    std::is_same_v<Graph, vec_undirected>) {
    for (const sample& s :
         exhaustive ? all_samples(boost::is_directed_graph<Graph>::value) : small_samples()) {
        BOOST_TEST_CONTEXT(s.name) {
            check(built<Graph>(s));
        }
    }
}

/// An output iterator that writes the index of each vertex.
template <class Graph>
auto index_writer(indices& written, const Graph& g) {
    return boost::make_function_output_iterator(
        [&written, &g](const auto& v) { written.push_back(index_of(g, v)); });
}

/// A property map over a vector, through the graph's index.
template <class Value, class Graph>
auto map_over(std::vector<Value>& values, const Graph& g) {
    return boost::make_iterator_property_map(values.data(), get(boost::vertex_index, g));
}

} // namespace test

#endif
