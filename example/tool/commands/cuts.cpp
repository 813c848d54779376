// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../job.hpp"
#include "../passes.hpp"

#include <boost_succinct/biconnected_components.hpp>

#include <boost/dynamic_bitset.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace tool {
namespace {

struct progress_visitor : boost::default_dfs_visitor {
    template <class Graph>
    void discover_vertex(vertex, const Graph&) const {
        progress->advance();
    }

    support::progress* progress;
};

// Two arcs between the same ends are no bridge, but may stand for one edge. In an undirected graph
// the sign is that every edge is doubled.
void refuse_doubled_edges(const request& r, const input& graph) {
    const any_graph<view::in_edges> g(graph, false);
    boost::dynamic_bitset<> is_neighbour(graph.vertex_count());
    bool has_pair = false;
    bool has_single = false;
    support::progress shown("looking for opposite arcs");
    for_each_vertex(graph, shown, [&](vertex v) {
        const auto out = boost::make_iterator_range(out_edges(v, g));
        for (const any_edge e : out)
            is_neighbour[e.to] = e.to != v && (graph.is_directed() || !is_neighbour[e.to]);
        for (const any_edge e : boost::make_iterator_range(in_edges(v, g)))
            has_pair |= e.from != v && (!graph.is_directed() || is_neighbour[e.from]);
        for (const any_edge e : out)
            has_single |= is_neighbour.test_set(e.to, false) && !graph.is_directed();
    });
    if (has_pair && !has_single)
        refuse(doubt::opposite, r.name(), "the graph");
}

void find_cuts(const job& j) {
    std::uint64_t points = 0;
    std::uint64_t bridges = 0;
    std::uint64_t blocks = 0;
    const auto params = boost::visitor(progress_visitor{{}, &j.progress});
    const auto point = boost::make_function_output_iterator([&](vertex v) {
        ++points;
        j.rows.row({v, v});
    });
    j.run<view::undirected, family::depth_first>([&](const auto& policy, const auto& g) {
        const auto bridge = boost::make_function_output_iterator([&](const auto& e) {
            ++bridges;
            j.rows.row({source(e, g), target(e, g)});
        });
        blocks = boost_succinct::succinct_biconnected_components(
                     policy, g, boost::dummy_property_map(), point, params)
                     .first;
        j.progress.count("vertices, for the bridges", j.graph.vertex_count());
        boost_succinct::succinct_bridges(policy, g, bridge, params);
    });
    j.result.add_count("articulation_points", points);
    j.result.add_count("bridges", bridges);
    j.result.add_count("biconnected_components", blocks);
}

} // namespace

const command cuts{
    "cuts",
    "vertices and edges that hold a graph together, ignoring directions",
    "articulation_points, bridges, biconnected_components; rows: vertex, neighbour",
    {},
    {&space_option, &output_option, &force_option},
    [](const request& r) {
        run_job(r, true, {false, false, refuse_doubled_edges}, "vertex\tneighbour", find_cuts);
    }};

} // namespace tool
