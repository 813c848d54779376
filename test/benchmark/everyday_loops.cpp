// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The loops that programs write themselves, and two of BGL's algorithms that have no twin, on
// succinct_adjacency_list beside adjacency_list.

#include "harness.hpp"
#include "real_graphs.hpp"

#include <boost_succinct/adjacency_list.hpp>

#include <boost/graph/iteration_macros.hpp>
#include <boost/graph/page_rank.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>

#include <vector>

namespace {

using namespace bench;

struct place {
    std::uint32_t index;
};

template <class Graph>
auto index_of(const Graph& g) {
    if constexpr (std::is_integral_v<typename Graph::vertex_descriptor>)
        return get(boost::vertex_index, g);
    else
        return get(&place::index, g);
}

template <class Graph>
BOOST_NOINLINE std::uint64_t neighbours_by_tie(const Graph& g) {
    std::uint64_t sum = 0;
    typename Graph::adjacency_iterator i;
    typename Graph::adjacency_iterator end;
    for (const auto v : boost::make_iterator_range(vertices(g)))
        for (boost::tie(i, end) = adjacent_vertices(v, g); i != end; ++i)
            sum += get(index_of(g), *i);
    return sum;
}

template <class Graph>
BOOST_NOINLINE std::uint64_t edge_bundles_by_range(const Graph& g) {
    std::uint64_t sum = 0;
    for (const auto v : boost::make_iterator_range(vertices(g)))
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            sum += g[e].weight;
    return sum;
}

template <class Graph>
BOOST_NOINLINE std::uint64_t out_edges_by_macro(const Graph& g) {
    std::uint64_t sum = 0;
    BGL_FORALL_VERTICES_T(v, g, Graph)
    BGL_FORALL_OUTEDGES_T(v, e, g, Graph) sum += get(index_of(g), target(e, g)) ^ g[e].weight;
    return sum;
}

template <class Graph>
BOOST_NOINLINE std::uint64_t vertex_bundles_by_binding(const Graph& g) {
    std::uint64_t sum = 0;
    for (auto [v, last] = vertices(g); v != last; ++v)
        for (auto [e, end] = out_edges(*v, g); e != end; ++e)
            sum += g[target(*e, g)].index;
    return sum;
}

template <class Graph>
BOOST_NOINLINE std::uint64_t all_edges(const Graph& g) {
    std::uint64_t sum = 0;
    typename Graph::edge_iterator e;
    typename Graph::edge_iterator end;
    for (boost::tie(e, end) = edges(g); e != end; ++e)
        sum += get(index_of(g), target(*e, g)) + g[*e].weight;
    return sum;
}

template <class Graph>
BOOST_NOINLINE std::uint64_t look_ups(const Graph& g) {
    std::uint64_t sum = 0;
    auto before = *vertices(g).first;
    for (const auto v : boost::make_iterator_range(vertices(g))) {
        if (const auto [e, is_there] = edge(before, v, g); is_there)
            sum += g[e].weight;
        sum += out_degree(before = v, g);
    }
    return sum;
}

template <class Graph>
BOOST_NOINLINE std::uint64_t ranks(const Graph& g) {
    std::vector<double> rank(num_vertices(g));
    std::vector<double> next(num_vertices(g));
    const auto map = [&](std::vector<double>& values) {
        return boost::make_iterator_property_map(values.begin(), index_of(g));
    };
    boost::graph::page_rank(g, map(rank), boost::graph::n_iterations(2), 0.85, num_vertices(g),
                            map(next));
    return static_cast<std::uint64_t>(1000 * rank[0] * static_cast<double>(rank.size()));
}

template <class Graph>
BOOST_NOINLINE std::uint64_t colours(const Graph& g) {
    std::vector<std::size_t> colour(num_vertices(g));
    return boost::sequential_vertex_coloring(
        g, boost::make_iterator_property_map(colour.begin(), index_of(g)));
}

template <class Graph>
Graph copy_of(const graph& g) {
    Graph made;
    std::vector<typename Graph::vertex_descriptor> all;
    for (const vertex v : boost::make_iterator_range(vertices(g)))
        all.push_back(add_vertex(place{v}, made));
    for (const auto e : boost::make_iterator_range(edges(g)))
        if (boost::is_directed_graph<Graph>::value || source(e, g) < target(e, g))
            add_edge(all[source(e, g)], all[target(e, g)], g[e], made);
    return made;
}

template <class Edges, class Vertices, class Direction>
void run(harness& h, const std::string& type) {
    for (const std::string& family : h.among(real_families({"power", "NY"}))) {
        const graph g = load_graph(family, h.scale).out;
        const auto theirs =
            copy_of<boost::adjacency_list<Edges, Vertices, Direction, place, arc>>(g);
        const auto ours = copy_of<
            boost_succinct::succinct_adjacency_list<Edges, Vertices, Direction, place, arc>>(g);
        const auto compare = [&](const char* name, auto loop) {
            const auto repeated = [&](const auto& list) {
                return [&] {
                    std::uint64_t sum = 0;
                    for (std::size_t done = 0; done < 500000; done += num_vertices(list)) {
                        const auto* volatile anew = &list; // or the compiler would loop once
                        sum += loop(*anew);
                    }
                    return sum;
                };
            };
            h.compare(name, family, {{"BGL", repeated(theirs)}, {type, repeated(ours)}},
                      num_vertices(g));
        };
        compare("adjacent_vertices", [](const auto& list) { return neighbours_by_tie(list); });
        compare("edge bundles", [](const auto& list) { return edge_bundles_by_range(list); });
        compare("BGL_FORALL", [](const auto& list) { return out_edges_by_macro(list); });
        compare("vertex bundles", [](const auto& list) { return vertex_bundles_by_binding(list); });
        compare("edges", [](const auto& list) { return all_edges(list); });
        compare("edge", [](const auto& list) { return look_ups(list); });
        compare("page_rank", [](const auto& list) { return ranks(list); });
        compare("colouring", [](const auto& list) { return colours(list); });
    }
}

void run_all(harness& h) {
    using namespace boost;
    run<vecS, vecS, directedS>(h, "vecS directed");
    run<vecS, vecS, undirectedS>(h, "vecS undirected");
    run<listS, vecS, directedS>(h, "listS directed");
    run<setS, vecS, undirectedS>(h, "setS undirected");
    run<listS, listS, bidirectionalS>(h, "listS and listS bidirectional");
}

const bench::suite loops("loops", run_all);

} // namespace
