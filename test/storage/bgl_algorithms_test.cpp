// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// BGL's own algorithms give on the library's graph classes what they give on an adjacency_list.

#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include "support/graph_matrix.hpp"
#include "support/scratch.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/clustering_coefficient.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/core_numbers.hpp>
#include <boost/graph/cuthill_mckee_ordering.hpp>
#include <boost/graph/dominator_tree.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/johnson_all_pairs_shortest.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <boost/graph/page_rank.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/graph/transitive_closure.hpp>
#include <boost/graph/transpose_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <map>
#include <sstream>

using namespace boost_succinct;
using namespace test;

namespace {

using results = std::map<std::string, std::vector<double>>;

/// Sorted and without parallel edges, so that all classes list it alike.
sample simple(bool is_directed) {
    sample s = random_graph(40, 160, 1);
    if (!is_directed)
        s = acyclic(s);
    std::sort(s.edges.begin(), s.edges.end());
    s.edges.erase(std::unique(s.edges.begin(), s.edges.end()), s.edges.end());
    return s;
}

template <class Graph>
results run_all(const Graph& g) {
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    const std::size_t n = num_vertices(g);
    const auto weights =
        boost::make_function_property_map<typename boost::graph_traits<Graph>::edge_descriptor>(
            [&](const auto& e) {
                return static_cast<double>(1 + (source(e, g) + target(e, g)) % 7);
            });
    results r;
    const auto map = [&](const char* name, double start = 0) {
        return map_over(r[name] = std::vector(n, start), g);
    };
    const auto keep = [&](const char* name, const auto& values) {
        r[name].insert(r[name].end(), values.begin(), values.end());
    };

    boost::bellman_ford_shortest_paths(
        g, boost::weight_map(weights).distance_map(map("Bellman-Ford")).root_vertex(vertex{0}));
    boost::brandes_betweenness_centrality(g, map("betweenness"));
    boost::all_clustering_coefficients(g, map("clustering"));
    boost::graph::page_rank(g, map("PageRank"));
    std::vector<std::vector<double>> table(n, std::vector<double>(n));
    boost::floyd_warshall_all_pairs_shortest_paths(g, table, boost::weight_map(weights));
    keep("Floyd-Warshall", table[3]);
    std::vector<vertex> numbers(n);
    boost::sequential_vertex_coloring(g, map_over(numbers, g));
    keep("colouring", numbers);
    std::ostringstream drawing;
    boost::write_graphviz(drawing, g);
    keep("Graphviz", drawing.str());

    vec_bidirectional copy;
    boost::copy_graph(g, copy);
    for (const indices& list : flatten(copy).out)
        keep("copy", list);
    for (vertex u = 0; u < n; ++u)
        for (vertex v = 0; v < n; ++v)
            r["edge"].push_back(edge(u, v, g).second);
    auto cores = map_over(numbers, g);
    boost::core_numbers(g, cores);
    keep("cores", numbers);

    if constexpr (boost::is_undirected_graph<Graph>::value) {
        boost::cuthill_mckee_ordering(g, numbers.begin());
        keep("Cuthill-McKee", numbers);
        boost::edmonds_maximum_cardinality_matching(g, map_over(numbers, g));
        r["matching"] = {static_cast<double>(boost::matching_size(g, map_over(numbers, g)))};
    } else {
        boost::johnson_all_pairs_shortest_paths(g, table, boost::weight_map(weights));
        keep("Johnson", table[3]);
        vec_directed closure, transposed;
        boost::transitive_closure(g, closure);
        boost::transpose_graph(g, transposed);
        r["closure"] = {static_cast<double>(num_edges(closure))};
        for (const indices& list : flatten(transposed).out)
            keep("transpose", list);
        numbers.assign(n, 0);
        boost::lengauer_tarjan_dominator_tree(g, vertex{0}, map_over(numbers, g));
        keep("dominators", numbers);
    }
    return r;
}

void compare(const results& ours, const results& theirs) {
    BOOST_CHECK_GE(theirs.size(), 12U);
    for (const auto& [name, values] : theirs)
        BOOST_CHECK_MESSAGE(ours.at(name) == values, name);
}

} // namespace

BOOST_FIXTURE_TEST_CASE(on_directed_graphs, scratch) {
    const built<vec_bidirectional> g(simple(true));
    const results expected = run_all(*g);
    io::write_mapped_graph(*g, file);
    io::write_webgraph(*g, folder / "g");
    io::write_webgraph(boost::make_reverse_graph(*g), folder / "t");
    compare(run_all(compressed_bidirectional(*g)), expected);
    compare(run_all(mapped_graph<boost::bidirectionalS>(file)), expected);
    compare(run_all(bidirectional_webgraph(folder / "g", folder / "t")), expected);
}

BOOST_FIXTURE_TEST_CASE(on_undirected_graphs, scratch) {
    const built<vec_undirected> g(simple(false));
    const results expected = run_all(*g);
    io::write_mapped_graph(*g, file);
    compare(run_all(compressed_undirected(*g)), expected);
    compare(run_all(mapped_graph<boost::undirectedS>(file)), expected);
}

BOOST_AUTO_TEST_CASE(copy_graph_takes_the_bundles_back) {
    using list =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, std::string, int>;
    list original(2), copy, transposed;
    original[1] = "one";
    add_edge(0, 1, 7, original);
    const compressed_graph<boost::bidirectionalS, std::string, int> g(original);
    boost::copy_graph(g, copy);
    boost::transpose_graph(g, transposed);
    BOOST_CHECK(copy[1] == "one" && copy[edge(0, 1, copy).first] == 7 &&
                transposed[edge(1, 0, transposed).first] == 7);
}
