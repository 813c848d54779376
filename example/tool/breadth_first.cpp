// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "component_tally.hpp"
#include "job.hpp"

#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/connected_components.hpp>

using namespace boost_succinct;

void tool::bfs(const job& j) {
    std::vector<std::uint64_t> sizes;
    j.rows.header("vertex\tparent\tdistance");
    const auto sink = [&](vertex v, vertex parent, std::size_t distance) {
        sizes.resize(distance + 1);
        ++sizes.back();
        j.rows.row({v, parent}, {static_cast<double>(distance)});
        j.progress.advance();
    };
    if (j.graph.has_in_edges())
        j.with_in_edges([&](const auto& g) {
            j.with_bfs_space([&](const auto& policy) {
                succinct_breadth_first_forest(policy, g, {*j.source}, sink);
            });
        });
    else
        j.with_out_edges([&](const auto& g) {
            j.with_space([&](const auto& policy) {
                succinct_breadth_first_forest(policy, g, {*j.source}, sink);
            });
        });
    j.result.add_counts("level_sizes", sizes);
}

void tool::components(const job& j) {
    component_tally tally(j);
    j.with_in_edges<true>([&](const auto& g) {
        j.with_bfs_space([&](const auto& policy) {
            tally.report(succinct_for_each_component(policy, g, tally.sink()));
        });
    });
}
