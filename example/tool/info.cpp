// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"

#include <algorithm>

void tool::info(const job& j) {
    constexpr vertex between_drops = 4096; // or a large file would end up resident
    std::uint64_t largest = 0;
    j.with_out_edges([&](const auto& g) {
        for (vertex v = 0; v < num_vertices(g); ++v) {
            largest = std::max(largest, out_degree(v, g));
            if (v % between_drops == between_drops - 1)
                j.graph.drop_pages();
        }
    });
    j.result.add_flag("weighted", j.graph.has_weights());
    j.result.add_flag("in_edges", j.graph.has_in_edges());
    j.result.add_text("ids", j.graph.ids().are_names() ? "names" : "numbers");
    j.result.add_count("max_out_degree", largest);
    j.result.add_count("mapped_bytes", j.graph.bytes());
    j.result.add_text("encoding", j.graph.encoding());
    if (!j.graph.layout.empty())
        j.result.add_text("layout", j.graph.layout);
}
