// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_READING_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_READING_CHECKS_HPP

// All that adjacency_list offers without changing an edge. A graph class of ours joins with a line
// that calls check_reading, and must then answer as BGL's class does.

#include "samples.hpp"

#include <boost/container_hash/hash.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <set>
#include <sstream>
#include <string>
#include <unordered_set>
#include <vector>

namespace test {

struct town {
    std::string name;
};

struct street {
    int length = 0;
};

struct country {
    std::string name;
};

/// A line for each answer.
using answers = std::vector<std::string>;

template <class Graph>
inline constexpr bool shows_in_edges =
    boost::is_bidirectional_graph<Graph>::value || boost::is_undirected_graph<Graph>::value;

/// Lists are sorted unless `keeps_order`. `describe(e)` says all that is known of an edge.
template <class Graph, class Describe>
answers read_lists(const Graph& g, bool keeps_order, Describe describe) {
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Graph>));

    answers said;
    const auto list = [&](const std::string& name, auto range, auto show) {
        said.push_back(name);
        for (; range.first != range.second; ++range.first)
            said.push_back(show(*range.first));
        if (!keeps_order)
            std::sort(std::find(said.rbegin(), said.rend(), name).base(), said.end());
    };
    const auto count = [&](const char* name, std::uint64_t n) {
        said.push_back(name + std::to_string(n));
    };
    const auto number = [&](auto v) { return std::to_string(get(boost::vertex_index, g, v)); };

    count("num_vertices ", num_vertices(g));
    count("num_edges ", num_edges(g));
    list("vertices", vertices(g), number);
    list("edges", edges(g), describe);
    // An edge is the same from either end.
    std::set<edge> ordered(edges(g).first, edges(g).second);
    std::unordered_set<edge, boost::hash<edge>> hashed(edges(g).first, edges(g).second);
    for (std::size_t i = 0; i < num_vertices(g); ++i) {
        const auto v = boost::vertex(i, g);
        BOOST_REQUIRE(v != Graph::null_vertex());
        list("out_edges", boost::out_edges(v, g), describe);
        list("adjacent_vertices", boost::adjacent_vertices(v, g), number);
        count("out_degree ", boost::out_degree(v, g));
        ordered.insert(out_edges(v, g).first, out_edges(v, g).second);
        hashed.insert(out_edges(v, g).first, out_edges(v, g).second);
        if constexpr (shows_in_edges<Graph>) {
            list("in_edges", boost::in_edges(v, g), describe);
            list("inv_adjacent_vertices",
                 typename std::pair<typename Graph::inv_adjacency_iterator,
                                    typename Graph::inv_adjacency_iterator>(
                     boost::inv_adjacent_vertices(v, g)),
                 number);
            count("in_degree ", boost::in_degree(v, g));
            count("degree ", boost::degree(v, g));
            ordered.insert(in_edges(v, g).first, in_edges(v, g).second);
        }
        for (const std::size_t j : {i, (i + 1) % num_vertices(g), i / 2}) {
            const auto [e, is_there] = boost::edge(v, boost::vertex(j, g), g);
            said.push_back(is_there
                               ? number(boost::source(e, g)) + ' ' + number(boost::target(e, g))
                               : "no edge");
        }
    }
    count("ordered edges ", ordered.size());
    count("hashed edges ", hashed.size());
    return said;
}

template <class Edge>
std::string printed(const Edge& e) {
    std::ostringstream out;
    out << e;
    return out.str();
}

/// Builds the graph in each way, and uses its bundles, maps, copies and moves.
template <class Graph>
answers read_with_bundles(const sample& s, bool keeps_order) {
    std::vector<street> streets;
    for (std::size_t k = 0; k < s.edges.size(); ++k)
        streets.push_back({static_cast<int>(k)});
    answers said;
    const auto read = [&](const Graph& g) {
        const answers more = read_lists(g, keeps_order, [&](const auto& e) {
            return printed(e) + g[source(e, g)].name + std::to_string(g[e].length) + ' ' +
                   std::to_string(get(&street::length, g, e));
        });
        said.insert(said.end(), more.begin(), more.end());
        said.push_back(g[boost::graph_bundle].name + get_property(g).name +
                       get_property(g, &country::name));
    };
    read(Graph(s.edges.begin(), s.edges.end(), s.n, s.edges.size()));
    read(Graph(s.n, country{"without edges"}));

    // A map follows its graph object.
    Graph g;
    const auto names = get(&town::name, g);
    const auto lengths = get(&street::length, g);
    g = Graph(s.edges.begin(), s.edges.end(), streets.begin(), s.n, s.edges.size(),
              country{"Norway"});
    for (const auto v : boost::make_iterator_range(vertices(g))) {
        put(names, v, "a");
        get(&town::name, g, v) += "b";
        get(boost::vertex_bundle, g, v).name += std::to_string(v);
        put(&town::name, g, v, get(boost::vertex_bundle, std::as_const(g))[v].name + "c");
    }
    for (const auto e : boost::make_iterator_range(edges(g))) {
        lengths[e] *= 2;
        get(boost::edge_bundle, g, e).length += 1;
        put(&street::length, g, e, g[e].length + 10);
    }
    set_property(g, &country::name, get_property(g).name + " and Sweden");
    read(g);

    Graph other(g);
    other[boost::graph_bundle].name = "copy";
    if (s.n != 0)
        other[0].name = "copied";
    g.swap(other);
    said.push_back(s.n != 0 ? names[0] : "");
    read(Graph(std::move(other)));
    // What is left behind is still a graph. NOLINTNEXTLINE(bugprone-use-after-move)
    for (const auto v : boost::make_iterator_range(vertices(other)))
        other[v].name = "left";
    g.clear();
    read(g);
    return said;
}

/// Calls check(sample) for enough of the small samples.
template <class Check>
void for_each_read_sample(Check check) {
    for (const sample& s : small_samples())
        if (s.n <= 70 && s.edges.size() <= 300)
            BOOST_TEST_CONTEXT(s.name) {
                check(s);
            }
}

/// Graph<Direction, VertexBundle, EdgeBundle, GraphBundle> must stand in for adjacency_list.
template <template <class...> class Graph, class Direction>
void check_reading(bool keeps_order) {
    using bgl = boost::adjacency_list<boost::vecS, boost::vecS, Direction, town, street, country>;
    for_each_read_sample([&](const sample& s) {
        BOOST_TEST((read_with_bundles<Graph<Direction, town, street, country>>(s, keeps_order)) ==
                       read_with_bundles<bgl>(s, keeps_order),
                   boost::test_tools::per_element());
    });
}

/// What a class keeps of the edges that it is given.
enum class keeps {
    order,      ///< all
    edges,      ///< all but their order, and an undirected one's lower end comes first
    simple_arcs ///< the same, and only one of parallel arcs
};

/// The same for a class without bundles, which make(sample) builds.
template <class Direction, class Make>
void check_reading(keeps kept, Make make) {
    using bgl = boost::adjacency_list<boost::vecS, boost::vecS, Direction>;
    const auto describe = [](const auto& e) { return printed(e); };
    const bool keeps_order = kept == keeps::order;
    for_each_read_sample([&](sample s) {
        if (kept == keeps::simple_arcs) {
            std::sort(s.edges.begin(), s.edges.end());
            s.edges.erase(std::unique(s.edges.begin(), s.edges.end()), s.edges.end());
        }
        auto g = make(s);
        for (auto& [u, v] : s.edges)
            if (!keeps_order && std::is_same_v<Direction, boost::undirectedS> && v < u)
                std::swap(u, v);
        const answers expected =
            read_lists(bgl(s.edges.begin(), s.edges.end(), s.n), keeps_order, describe);
        BOOST_TEST(read_lists(g, keeps_order, describe) == expected,
                   boost::test_tools::per_element());

        auto other = make(path(2));
        other.swap(g);
        g = std::move(other);
        BOOST_TEST(read_lists(g, keeps_order, describe) == expected);
        // What is left behind is still a graph. NOLINTNEXTLINE(bugprone-use-after-move)
        BOOST_TEST(!read_lists(other, keeps_order, describe).empty());
    });
}

} // namespace test

#endif
