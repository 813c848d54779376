// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "summary.hpp"
#include "command.hpp"
#include "passes.hpp"

#include <algorithm>
#include <iomanip>
#include <iostream>

tool::report tool::counts_of(const input& graph) {
    report result;
    result.add_count("vertices", graph.vertex_count());
    result.add_count("edges", graph.edge_count());
    result.add_flag("directed", graph.is_directed());
    return result;
}

void tool::print_result(report& result, double opening) {
    result.finish();
    std::cout.flush();
    std::cerr << std::fixed << std::setprecision(2) << "opened in " << opening << " s";
}

tool::report tool::describe(const input& graph) {
    const auto lists = any_lists::of(graph, view::out_edges, false, false);
    std::uint64_t largest = 0;
    support::progress shown("reading the degrees");
    for_each_vertex(graph, shown, [&](vertex v) { largest = std::max(largest, lists->degree(v)); });
    report result = counts_of(graph);
    result.add_flag("weighted", graph.has_weights());
    result.add_flag("in_edges", graph.has_in_edges());
    result.add_text("ids", graph.has_unread_names || graph.ids().are_names() ? "names" : "numbers");
    result.add_count("max_out_degree", largest);
    result.add_count("mapped_bytes", graph.bytes());
    result.add_text("encoding", graph.encoding());
    return result;
}

void tool::print_description(const request& r, const input& graph, report& result, bool is_taken,
                             double opening) {
    if (!graph.layout.empty())
        result.add_text("layout", graph.layout);
    result.print_to(is_taken ? std::cerr : std::cout, r.json);
    print_result(result, opening);
    std::cerr << '\n';
}
