// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../job.hpp"

#include <boost_succinct/find_cycle.hpp>
#include <boost_succinct/topological_sort.hpp>

#include <boost/iterator/function_output_iterator.hpp>

namespace tool {
namespace {

// The search is the same that met the cycle, so it ends with the edge that that one refused.
[[noreturn]] void name_cycle(const job& j) {
    constexpr double ample_bits = 64;
    const std::vector<vertex> cycle = boost_succinct::succinct_find_cycle(
        boost_succinct::space::budget(
            j.r.space.kind == space_choice::policy::budget ? j.r.space.bits : ample_bits),
        any_graph<view::out_edges>(j.graph, false));
    const auto name = [&](vertex v) { return escaped(j.graph.ids().text(v)); };
    std::string text = j.r.name() + " has a cycle through the edge from " + name(cycle.back()) +
                       " to " + name(cycle.front()) + ": ";
    for (const vertex v : cycle)
        text += name(v) + " -> ";
    throw std::runtime_error(text + name(cycle.front()));
}

void sort_topologically(const job& j) {
    if (!j.graph.is_directed())
        throw std::runtime_error(j.r.name() + " is undirected, so it has no topological order");
    const boost_succinct::mapped_ids ids = j.graph.ids();
    if (!j.rows.is_wanted())
        j.result.add_ids("order", {}, ids.are_names());
    // Behind a std::function, so that it is compiled once and not into every search.
    const std::function<void(vertex)> write = [&](vertex v) {
        if (!j.rows.is_wanted())
            j.result.stream_id(ids.text(v), ids.are_names());
        j.rows.row({v});
        j.progress.advance();
    };
    const auto out = boost::make_function_output_iterator(std::cref(write));
    j.run<view::out_edges, family::depth_first>([&](const auto& policy, const auto& g) {
        try {
            boost_succinct::succinct_topological_order(policy, g, out);
        } catch (const boost::not_a_dag&) {
            name_cycle(j);
        }
    });
}

} // namespace

const command toposort{
    "toposort",
    "a topological order, sources first",
    "order, unless it goes to --output; rows: vertex",
    {},
    {&space_option, &output_option, &force_option},
    [](const request& r) { run_job(r, false, directions, "vertex", sort_topologically); }};

} // namespace tool
