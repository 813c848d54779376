// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "space.hpp"

#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/connected_components.hpp>

void tool::bfs(const request& r, const input& in, report& out) {
    std::vector<std::uint64_t> sizes;
    with_bfs_space(r, [&](const auto& policy) {
        boost_succinct::succinct_breadth_first_forest(policy, in.g, {in.source(r)},
                                                      [&](vertex, vertex, std::size_t distance) {
                                                          sizes.resize(distance + 1);
                                                          ++sizes.back();
                                                      });
    });
    out.add_counts("level_sizes", sizes);
}

void tool::components(const request& r, const input& in, report& out) {
    with_bfs_space(r, [&](const auto& policy) {
        out.add_count("components", boost_succinct::succinct_for_each_component(
                                        policy, in.g, [](vertex, std::size_t) {}));
    });
}
