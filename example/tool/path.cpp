// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "path.hpp"
#include "commands.hpp"
#include "job.hpp"

#include <boost_succinct/find_path.hpp>

#include <vector>

using namespace boost_succinct;

namespace {

std::vector<tool::path_step> fewest_edges(const tool::job& j) {
    std::vector<tool::path_step> steps;
    const auto find = [&](const auto& g) {
        return [&](const auto& policy) {
            for (const tool::vertex v : succinct_find_path(policy, g, *j.source, *j.target))
                steps.push_back({v, static_cast<double>(steps.size())});
        };
    };
    j.progress.count("vertices", 0);
    if (j.graph.has_in_edges())
        j.with_in_edges([&](const auto& g) { j.with_space(find(g)); });
    else
        j.with_out_edges([&](const auto& g) { j.with_space(find(g)); });
    return steps;
}

} // namespace

void tool::path(const job& j) {
    const std::vector<path_step> steps = j.graph.has_weights() ? lightest_path(j) : fewest_edges(j);
    std::vector<vertex> all;
    j.rows.header("vertex\tdistance");
    for (const auto& [v, distance] : steps) {
        j.rows.row({v}, {distance});
        all.push_back(v);
    }
    j.add_vertices("path", all);
    if (steps.empty())
        j.result.add_none("length");
    else
        j.result.add_real("length", steps.back().distance);
}
