// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"

void tool::info(const job& j) {
    const boost_succinct::mapped_graph<> g(j.file);
    std::uint64_t largest = 0;
    for (vertex v = 0; v < num_vertices(g); ++v)
        largest = std::max(largest, out_degree(v, g));
    j.result.add_flag("weighted", j.file.has_weights());
    j.result.add_flag("in_edges", j.file.has_in_edges());
    j.result.add_text("ids", j.file.ids().are_names() ? "names" : "numbers");
    j.result.add_count("max_out_degree", largest);
    j.result.add_count("mapped_bytes", j.file.bytes());
}
