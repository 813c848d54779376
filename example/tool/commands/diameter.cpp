// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../job.hpp"

#include <boost_succinct/diameter.hpp>

namespace tool {
namespace {

void refuse_directions(const request& r, const input& graph) {
    if (graph.is_directed())
        refuse(doubt::directed, r.name(), "the graph");
}

void find_diameter(const job& j) {
    using result = boost_succinct::diameter_result<vertex>;
    const auto params = boost_succinct::threads(j.r.thread_count()).visitor([&](const result&) {
        j.progress.advance();
    });
    result found;
    j.progress.count("searches", 0);
    j.run<view::undirected>([&](const auto& policy, const auto& g) {
        found = boost_succinct::succinct_diameter(policy, g, params);
    });
    std::vector<vertex> ends;
    if (j.graph.vertex_count() != 0)
        ends = {found.source, found.target};
    for (const vertex v : ends)
        j.rows.row({v});
    j.result.add_count("diameter", found.diameter);
    j.add_vertices("ends", ends);
    j.result.add_count("searches", found.searches);
}

} // namespace

const command diameter{
    "diameter",
    "the longest finite distance in edges, in an undirected graph",
    "diameter, ends, searches; rows: vertex",
    {},
    {&space_option, &output_option, &force_option},
    [](const request& r) {
        run_job(r, true, {true, false, refuse_directions}, "vertex", find_diameter);
    }};

} // namespace tool
