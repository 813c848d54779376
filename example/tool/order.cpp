// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "component_tally.hpp"
#include "job.hpp"

#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/topological_sort.hpp>

#include <boost/iterator/function_output_iterator.hpp>

using namespace boost_succinct;

void tool::scc(const job& j) {
    if (!j.graph.is_directed())
        return components(j);
    component_tally tally(j);
    j.with_file<boost::bidirectionalS>([&](const auto& g) {
        j.with_dfs_space([&](const auto& policy) {
            tally.report(succinct_for_each_strong_component(policy, g, tally.sink()));
        });
    });
}

void tool::toposort(const job& j) {
    if (!j.graph.is_directed())
        throw std::runtime_error(j.r.name() + " is undirected, so it has no topological order");
    const mapped_ids ids = j.graph.ids();
    std::vector<std::string> order;
    j.rows.header("vertex");
    const auto out = boost::make_function_output_iterator([&](vertex v) {
        if (!j.rows.is_wanted())
            order.push_back(ids.text(v));
        j.rows.row({v});
        j.progress.advance();
    });
    j.with_out_edges([&](const auto& g) {
        try {
            j.with_dfs_space(
                [&](const auto& policy) { succinct_topological_order(policy, g, out); });
        } catch (const cycle_error<std::decay_t<decltype(g)>>& e) {
            throw std::runtime_error(j.r.name() + " has a cycle through the edge from " +
                                     escaped(ids.text(e.source())) + " to " +
                                     escaped(ids.text(e.target())));
        }
    });
    if (!j.rows.is_wanted())
        j.result.add_ids("order", order, ids.are_names());
}
