// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"

#include <boost_succinct/diameter.hpp>

#include <algorithm>
#include <thread>
#include <vector>

using namespace boost_succinct;

void tool::diameter(const job& j) {
    diameter_result<vertex> found;
    const auto params = threads(static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U)))
                            .visitor([&](const diameter_result<vertex>&) { j.progress.advance(); });
    j.progress.count("searches", 0);
    j.with_in_edges<true>([&](const auto& g) {
        j.with_space([&](const auto& policy) { found = succinct_diameter(policy, g, params); });
    });
    std::vector<vertex> ends;
    if (j.graph.vertex_count() != 0)
        ends = {found.source, found.target};
    j.rows.header("vertex");
    for (const vertex v : ends)
        j.rows.row({v});
    j.result.add_count("diameter", found.diameter);
    j.add_vertices("ends", ends);
    j.result.add_count("searches", found.searches);
}
