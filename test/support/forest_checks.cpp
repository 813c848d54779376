// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "forest_checks.hpp"

std::string test::forest_fault(const plain_graph& g, const indices& roots,
                               const std::vector<tree_entry>& entries) {
    indices reached;
    indices depth(g.out.size(), none);
    auto entry = entries.begin();
    for (const std::size_t root : roots) {
        if (depth[root] != none)
            continue;
        const indices distance = bfs_distances(g, {root}, reached);
        std::size_t level = 0;
        for (auto left = distance.size() - static_cast<std::size_t>(
                                               std::count(distance.begin(), distance.end(), none));
             left > 0; --left, ++entry) {
            if (entry == entries.end())
                return "the tree of " + std::to_string(root) + " is incomplete";
            const auto [v, parent, d] = *entry;
            const bool hangs =
                d == 0 ? parent == v
                       : depth[parent] == d - 1 && distance[parent] == d - 1 &&
                             std::count(g.out[parent].begin(), g.out[parent].end(), v) != 0;
            if (depth[v] != none || d != distance[v] || d < level || !hangs)
                return "vertex " + std::to_string(v) + " is misplaced";
            level = depth[v] = d;
            reached.push_back(v);
        }
    }
    return entry == entries.end() ? "" : "there are too many entries";
}
