// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../job.hpp"

#include <boost_succinct/biconnected_components.hpp>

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

const command cuts{"cuts",
                   "vertices and edges that hold a graph together, ignoring directions",
                   "articulation_points, bridges, biconnected_components; rows: vertex, neighbour",
                   {},
                   {&space_option, &output_option},
                   [](const request& r) {
                       run_job(r, true, ignoring::directions, "vertex\tneighbour", find_cuts);
                   }};

} // namespace tool
