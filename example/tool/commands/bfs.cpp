// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../command.hpp"
#include "../levels.hpp"

namespace tool {
namespace {

void count_levels(const job& j) {
    const level_sink write = [&](vertex v, vertex parent, std::size_t distance) {
        j.rows.row({v, parent}, {static_cast<double>(distance)});
    };
    j.result.add_counts("level_sizes", search_levels(j, j.rows.is_wanted() ? write : nullptr));
}

} // namespace

const command bfs{"bfs",
                  "level sizes of a breadth-first search from --source",
                  "level_sizes; rows: vertex, parent, distance",
                  {&source_option},
                  {&reverse_option, &depth_option, &space_option, &output_option, &force_option},
                  [](const request& r) {
                      run_job(r, !r.space.is_fast(), directions, "vertex\tparent\tdistance",
                              count_levels);
                  }};

} // namespace tool
