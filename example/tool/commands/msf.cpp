// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../job.hpp"

#include <boost_succinct/minimum_spanning_forest.hpp>

#include <boost/iterator/function_output_iterator.hpp>

namespace tool {
namespace {

void span_forest(const job& j) {
    std::uint64_t edges = 0;
    long double total = 0;
    j.run<view::undirected, family::weighted>([&](const auto& policy, const auto& g) {
        boost_succinct::succinct_minimum_spanning_forest(
            policy, g, boost::make_function_output_iterator([&](const auto& e) {
                const double weight = get(get(boost::edge_weight, g), e);
                ++edges;
                total += weight;
                j.rows.row({source(e, g), target(e, g)}, {weight});
                j.progress.advance();
            }));
    });
    j.result.add_count("forest_edges", edges);
    j.result.add_real("forest_weight", static_cast<double>(total));
}

} // namespace

const command msf{
    "msf",
    "a minimum spanning forest, ignoring directions",
    "forest_edges, forest_weight; rows: vertex, parent, weight",
    {},
    {&space_option, &output_option, &force_option},
    [](const request& r) { run_job(r, true, weights, "vertex\tparent\tweight", span_forest); }};

} // namespace tool
