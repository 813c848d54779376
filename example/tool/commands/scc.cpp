// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../command.hpp"
#include "../component_tally.hpp"
#include "../levels.hpp"

#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/threads.hpp>

#include <numeric>

namespace tool {
namespace {

const option any_order_option{"any-order", nullptr,
                              "for scc: write the components in any order, which is faster",
                              [](request& r, const std::string&) { r.any_order = true; }};

// The vertices beyond the largest component that it reaches, or in `reverse` that reach it.
std::uint64_t count_wing(const job& j, const component_tally& tally, bool reverse) {
    if (!j.graph.is_directed() || tally.count <= 1)
        return 0;
    request r = j.r;
    r.reverse = reverse;
    if (r.space.kind != space_choice::policy::budget)
        r.space.kind =
            r.space.is_fast() ? space_choice::policy::fast : space_choice::policy::ternary;
    boost_succinct::memory_meter less; // than the components took
    j.progress.count("vertices, for the bow-tie", 0);
    const std::vector<std::uint64_t> sizes = search_levels(
        {r, j.graph, {tally.largest_member}, std::nullopt, j.result, j.rows, j.progress, less});
    return std::accumulate(sizes.begin(), sizes.end(), std::uint64_t{0}) - tally.largest_size;
}

void find_strong_components(const job& j) {
    const component_tally tally(j, for_each_strong_component);
    const std::uint64_t in = count_wing(j, tally, true);
    const std::uint64_t out = count_wing(j, tally, false);
    tally.add_to(j.result);
    j.result.add_count("bow_tie_in", in);
    j.result.add_count("bow_tie_out", out);
    j.result.add_count("bow_tie_rest", j.graph.vertex_count() - tally.largest_size - in - out);
}

} // namespace

std::size_t for_each_strong_component(const job& j, const component_sink& sink) {
    if (!j.graph.is_directed())
        return for_each_weak_component(j, sink);
    std::size_t count = 0;
    if (j.r.space.kind == space_choice::policy::fast && j.has_own_class(view::in_edges) &&
        (j.r.any_order || !j.rows.is_wanted()))
        j.with_file<boost::bidirectionalS>([&](const auto& g) {
            count = boost_succinct::succinct_strong_partition(
                boost_succinct::space::fast.with_meter(j.memory), g, sink,
                boost_succinct::threads(j.r.thread_count(j.rows.is_wanted())));
        });
    else
        j.run<view::in_edges, family::depth_first>([&](const auto& policy, const auto& g) {
            if constexpr (boost::is_directed_graph<std::decay_t<decltype(g)>>::value)
                count = boost_succinct::succinct_for_each_strong_component(policy, g, sink);
        });
    return count;
}

const command scc{"scc",
                  "strongly connected components, and the bow-tie around the largest",
                  "components, largest_component, component_sizes, bow_tie_in, bow_tie_out, "
                  "bow_tie_rest; rows: vertex, component",
                  {},
                  {&space_option, &any_order_option, &output_option, &force_option},
                  [](const request& r) {
                      run_job(r, true, directions, "vertex\tcomponent", find_strong_components);
                  }};

} // namespace tool
