// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/depth_first_search.hpp>

using namespace boost_succinct;

namespace {

struct tally {
    std::uint64_t trees = 0;
    std::uint64_t reached = 0;
    std::uint64_t depth = 0;
    std::uint64_t max_depth = 0;
    tool::vertex parent = 0;
};

struct tree_finished {};

struct tallying_visitor : boost::default_dfs_visitor {
    template <class Graph>
    void start_vertex(tool::vertex v, const Graph&) const {
        if (j->source && t->trees == 1)
            throw tree_finished();
        ++t->trees;
        t->parent = v;
    }
    // The parent of the next vertex is the last to have been expanded or returned to.
    template <class Graph>
    void discover_vertex(tool::vertex v, const Graph&) const {
        j->rows.row({v, std::exchange(t->parent, v)}, {static_cast<double>(t->depth)});
        j->progress.advance();
        ++t->reached;
        t->max_depth = std::max(t->max_depth, t->depth++);
    }
    template <class Edge, class Graph>
    void finish_edge(const Edge& e, const Graph& g) const {
        t->parent = source(e, g);
    }
    template <class Graph>
    void finish_vertex(tool::vertex, const Graph&) const {
        --t->depth;
    }

    const tool::job* j;
    tally* t;
};

template <class Search>
void run(const tool::job& j, Search search) {

    tally t;
    j.rows.header("vertex\tparent\tdepth");
    try {
        if (j.graph.vertex_count() > 0)
            j.with_out_edges([&](const auto& g) {
                j.with_dfs_space([&](const auto& policy) {
                    search(policy, g,
                           boost::visitor(tallying_visitor{{}, &j, &t})
                               .root_vertex(j.source.value_or(0)));
                });
            });
    } catch (const tree_finished&) {
    }
    j.result.add_count("reached", t.reached);
    j.result.add_count("trees", t.trees);
    j.result.add_count("max_depth", t.max_depth);
}

} // namespace

void tool::dfs(const job& j) {
    run(j, [](const auto& policy, const auto& g, const auto& params) {
        succinct_depth_first_search(policy, g, params);
    });
}

void tool::bds(const job& j) {
    run(j, [&](const auto& policy, const auto& g, const auto& params) {
        if (j.r.order == "jiang")
            breadth_depth_search(policy, g, jiang, params);
        else
            breadth_depth_search(policy, g, horowitz_sahni, params);
    });
}
