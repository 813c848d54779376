// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"

#include <boost_succinct/biconnected_components.hpp>

#include <boost/iterator/function_output_iterator.hpp>

#include <cstdint>

using namespace boost_succinct;

namespace {

struct progress_visitor : boost::default_dfs_visitor {
    template <class Graph>
    void discover_vertex(tool::vertex, const Graph&) const {
        progress->advance();
    }

    support::progress* progress;
};

} // namespace

void tool::cuts(const job& j) {
    std::uint64_t points = 0;
    std::uint64_t bridges = 0;
    std::uint64_t blocks = 0;
    const auto params = boost::visitor(progress_visitor{{}, &j.progress});
    j.rows.header("vertex\tneighbour");
    j.with_in_edges<true>([&](const auto& g) {
        j.with_dfs_space([&](const auto& policy) {
            const auto point = boost::make_function_output_iterator([&](vertex v) {
                ++points;
                j.rows.row({v, v});
            });
            const auto bridge = boost::make_function_output_iterator([&](const auto& e) {
                ++bridges;
                j.rows.row({source(e, g), target(e, g)});
            });
            blocks = succinct_biconnected_components(policy, g, boost::dummy_property_map(), point,
                                                     params)
                         .first;
            j.progress.count("vertices, for the bridges", j.graph.vertex_count());
            succinct_bridges(policy, g, bridge, params);
        });
    });
    j.result.add_count("articulation_points", points);
    j.result.add_count("bridges", bridges);
    j.result.add_count("biconnected_components", blocks);
}
