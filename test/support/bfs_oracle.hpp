// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_BFS_ORACLE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_BFS_ORACLE_HPP

#include "trace.hpp"

#include <optional>
#include <string>

namespace test {

/// BGL's distances, with `none` for unreached vertices. The `blocked` ones start black.
indices bfs_distances(const plain_graph& g, const indices& sources, const indices& blocked = {});

/// BGL's component numbers, with `none` in the holes.
indices bgl_components(const plain_graph& g);

/// BGL's partition (0 white, 1 black), if it finds the graph bipartite.
std::optional<indices> bgl_partition(const plain_graph& g);

struct bfs_rules {
    bool initializes = true;
    bool finishes_at_once = true; ///< finish_vertex follows the vertex's last edge
    indices blocked = {};         ///< black from the start
    indices gray = {};            ///< gray from the start, and never searched
};

/// Empty if `events` is a complete and legal BFS with BGL's distances; else the first fault.
std::string bfs_fault(const plain_graph& g, const indices& sources, const trace& events,
                      const bfs_rules& rules = {});

/// The same for a trace from record_tree.
std::string bfs_tree_fault(const plain_graph& g, const indices& sources, const trace& events,
                           const indices& blocked = {});

} // namespace test

#endif
