// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../command.hpp"
#include "../passes.hpp"
#include "../summary.hpp"

#include <boost/dynamic_bitset.hpp>

#include <map>
#include <set>

namespace tool {
namespace {

// How many vertices have a degree of 0, of 1, of 2 or 3, of 4 to 7, and so on.
std::map<std::uint64_t, std::uint64_t> count_degrees(const input& graph, bool inward,
                                                     support::progress& shown) {
    const auto lists = any_lists::of(graph, view::in_edges, inward, false);
    std::map<std::uint64_t, std::uint64_t> counts;
    for_each_vertex(graph, shown, [&](vertex v) {
        std::uint64_t power = lists->degree(v);
        while ((power & (power - 1)) != 0)
            power &= power - 1;
        ++counts[power];
    });
    return counts;
}

void add_shape(const input& graph, report& result) {
    const std::uint64_t n = graph.vertex_count();
    support::progress shown("info");
    boost::dynamic_bitset<> has_edge(n);
    std::uint64_t loops = 0;
    for_each_edge(graph, false, shown, [&](const any_edge& e) {
        has_edge.set(e.from).set(std::min(e.to, n - 1)); // the file may be unverified
        loops += e.from == e.to ? 1U : 0U;
    });
    result.add_count("loops", loops);
    result.add_count("isolated_vertices", n - has_edge.count());
    result.add_histogram("out_degrees", count_degrees(graph, false, shown));
    if (graph.is_directed() && graph.has_in_edges())
        result.add_histogram("in_degrees", count_degrees(graph, true, shown));
}

void inform(request r) {
    std::set<std::string> doubts;
    r.reading.needs_directions = r.reading.needs_weights = false;
    r.reading.on_doubt = [&](const std::string& message) { doubts.insert(message); };
    stopwatch watch;
    const input graph = open_graph(r, use::one_pass);
    const double opening = watch.lap();
    report description = describe(graph);
    add_shape(graph, description);
    if (!doubts.empty())
        description.add_ids("doubts", {doubts.begin(), doubts.end()}, true);
    print_description(r, graph, description, false, opening);
}

} // namespace

const command info{"info",
                   "what a graph file holds",
                   "weighted, in_edges, ids, max_out_degree, mapped_bytes, encoding, loops, "
                   "isolated_vertices, out_degrees, in_degrees; of text, layout and any doubts",
                   {},
                   {},
                   [](const request& r) { inform(r); }};

} // namespace tool
