// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../tree_tally.hpp"

#include <boost_succinct/breadth_depth_search.hpp>

namespace tool {
namespace {

const option order_option{
    "order", "NAME", "for bds: jiang (the default) or horowitz-sahni",
    [](request& r, const std::string& name) {
        r.horowitz_sahni = name == "horowitz-sahni" || name == "horowitz_sahni";
        if (!r.horowitz_sahni && name != "jiang")
            throw usage_error("--order is jiang or horowitz-sahni, not '" + name + "'");
    }};

void search_breadth_depth(const job& j) {
    tally_trees(j, [&](tree_tally& tally) {
        j.run<view::out_edges, family::depth_first>([&](const auto& policy, const auto& g) {
            if (j.r.horowitz_sahni)
                breadth_depth_search(policy, g, boost_succinct::horowitz_sahni, tallying(tally));
            else
                breadth_depth_search(policy, g, boost_succinct::jiang, tallying(tally));
        });
    });
}

} // namespace

const command bds{"bds",
                  "the same by breadth-depth search, in the --order given",
                  "reached, trees, max_depth; rows: vertex, parent, depth",
                  {},
                  {&source_option, &reverse_option, &depth_option, &space_option, &order_option,
                   &output_option, &force_option},
                  [](const request& r) {
                      if (r.sources.size() > 1)
                          throw usage_error("bds takes one --source");
                      run_job(r, false, directions, "vertex\tparent\tdepth", search_breadth_depth);
                  }};

} // namespace tool
