// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_TREE_TALLY_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_TREE_TALLY_HPP

#include "job.hpp"

#include <boost_succinct/visitor.hpp>

#include <boost/graph/depth_first_search.hpp>

#include <algorithm>
#include <utility>

// What `dfs` and `bds` share.

namespace tool {

struct tree_tally {
    /// Returns whether the search is to go deeper.
    bool add(vertex v, vertex parent, std::uint64_t depth) {
        j.rows.row({v, parent}, {static_cast<double>(depth)});
        j.progress.advance();
        ++reached;
        trees += depth == 0 ? 1U : 0U;
        max_depth = std::max(max_depth, depth);
        return depth != j.r.depth;
    }

    const job& j;
    std::uint64_t trees = 0;
    std::uint64_t reached = 0;
    std::uint64_t max_depth = 0;
};

/// For a search from one source, or of the whole graph.
struct tallying_visitor : boost::default_dfs_visitor {
    using control = boost_succinct::search_control;

    template <class Graph>
    control start_vertex(vertex v, const Graph&) {
        parent = v;
        return !tally.j.sources.empty() && tally.trees == 1 ? control::stop : control::proceed;
    }

    // The parent of the next vertex is the last to have been expanded or returned to.
    template <class Graph>
    control discover_vertex(vertex v, const Graph&) {
        return tally.add(v, std::exchange(parent, v), depth++) ? control::proceed : control::prune;
    }

    template <class Edge, class Graph>
    void finish_edge(const Edge& e, const Graph& g) {
        parent = source(e, g);
    }

    template <class Graph>
    void finish_vertex(vertex, const Graph&) {
        --depth;
    }

    tree_tally& tally;
    std::uint64_t depth = 0;
    vertex parent = 0;
};

inline auto tallying(tree_tally& tally) {
    return boost::visitor(tallying_visitor{{}, tally})
        .root_vertex(tally.j.sources.empty() ? 0 : tally.j.sources[0]);
}

/// Calls search(tally), and reports its trees.
template <class Search>
void tally_trees(const job& j, Search search) {
    tree_tally tally{j};
    if (j.graph.vertex_count() > 0)
        search(tally);
    j.result.add_count("reached", tally.reached);
    j.result.add_count("trees", tally.trees);
    j.result.add_count("max_depth", tally.max_depth);
}

} // namespace tool

#endif
