// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"

#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include <boost/iterator/function_output_iterator.hpp>

using namespace boost_succinct;

void tool::msf(const job& j) {
    std::uint64_t edges = 0;
    long double total = 0;
    j.rows.header("vertex\tparent\tweight");
    j.with_in_edges<true>([&](const auto& g) {
        const auto out = boost::make_function_output_iterator([&](const auto& e) {
            const double weight = get(boost::edge_weight, g, e);
            ++edges;
            total += weight;
            j.rows.row({source(e, g), target(e, g)}, {weight});
            j.progress.advance();
        });
        j.with_space([&](const auto& policy) { succinct_minimum_spanning_forest(policy, g, out); });
    });
    j.result.add_count("forest_edges", edges);
    j.result.add_real("forest_weight", static_cast<double>(total));
}

void tool::sssp(const job& j) {
    std::uint64_t reached = 0;
    long double total = 0;
    double farthest = 0;
    j.rows.header("vertex\tparent\tdistance");
    const auto sink = [&](vertex v, vertex parent, double distance) {
        ++reached;
        total += farthest = distance;
        j.rows.row({v, parent}, {distance});
        j.progress.advance();
    };
    j.with_in_edges([&](const auto& g) {
        j.with_space(
            [&](const auto& policy) { succinct_shortest_path_tree(policy, g, *j.source, sink); });
    });
    j.result.add_count("reached", reached);
    j.result.add_real("max_distance", farthest);
    j.result.add_real("distance_sum", static_cast<double>(total));
}
