// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../tree_tally.hpp"

#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/search_ranges.hpp>

namespace tool {
namespace {

void search_depth_first(const job& j) {
    tally_trees(j, [&](tree_tally& tally) {
        if (j.sources.size() <= 1)
            return j.run<view::out_edges, family::depth_first>(
                [&](const auto& policy, const auto& g) {
                    boost_succinct::succinct_depth_first_search(policy, g, tallying(tally));
                });
        j.run_on_any<view::out_edges, family::depth_first>([&](const auto& policy, const auto& g) {
            const auto range = boost_succinct::depth_first_range(policy, g, j.sources);
            for (const auto& [v, parent, depth] : range)
                if (!tally.add(v, parent, depth))
                    range.prune();
        });
    });
}

} // namespace

const command dfs{
    "dfs",
    "depth-first search of the whole graph, or from --source",
    "reached, trees, max_depth; rows: vertex, parent, depth",
    {},
    {&source_option, &reverse_option, &depth_option, &space_option, &output_option, &force_option},
    [](const request& r) {
        run_job(r, false, directions, "vertex\tparent\tdepth", search_depth_first);
    }};

} // namespace tool
