// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_PEERS_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_PEERS_HPP

// The same tasks in other libraries, where the build found them.

#include "harness.hpp"

#include <vector>

namespace bench {

enum class task { distances, components, depth_first, topological, strong, dijkstra, forest };

struct weighted_arc {
    vertex source;
    vertex target;
    std::uint32_t weight;
};

/// Ordered by source.
using arc_list = std::vector<weighted_arc>;

// Each builds its own graph and result arrays first, which is not measured.
contender lemon_contender(task what, vertex n, const arc_list& arcs);
contender igraph_contender(task what, vertex n, const arc_list& arcs);

template <class Graph>
std::vector<contender> with_peers(const harness& h, [[maybe_unused]] task what, const Graph& g,
                                  std::vector<contender> all) {
    if (!h.peers)
        return all;
    arc_list arcs;
    arcs.reserve(num_edges(g));
    for (auto [e, end] = edges(g); e != end; ++e)
        arcs.push_back({source(*e, g), target(*e, g), g[*e].weight});
#ifdef BENCHMARK_IGRAPH // first, because it needs the most room while it builds
    all.push_back(igraph_contender(what, num_vertices(g), arcs));
#endif
#ifdef BENCHMARK_LEMON
    all.push_back(lemon_contender(what, num_vertices(g), arcs));
#endif
    return all;
}

} // namespace bench

#endif
