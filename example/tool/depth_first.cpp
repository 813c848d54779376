// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "space.hpp"

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/depth_first_search.hpp>

#include <algorithm>

namespace {

using namespace boost_succinct;

struct tally {
    bool one_tree = false;
    std::uint64_t trees = 0;
    std::uint64_t reached = 0;
    std::uint64_t depth = 0;
    std::uint64_t max_depth = 0;
};

struct tree_finished {};

struct tallying_visitor : boost::default_dfs_visitor {
    explicit tallying_visitor(tally& counts) : t(&counts) {}

    void start_vertex(tool::vertex, const tool::graph&) const {
        if (t->one_tree && t->trees == 1)
            throw tree_finished();
        ++t->trees;
    }
    void discover_vertex(tool::vertex, const tool::graph&) const {
        ++t->reached;
        t->max_depth = std::max(t->max_depth, t->depth++);
    }
    void finish_vertex(tool::vertex, const tool::graph&) const { --t->depth; }

    tally* t;
};

template <class Search>
void run(const tool::request& r, const tool::input& in, tool::report& out, Search search) {
    tally t;
    t.one_tree = r.source.has_value();
    try {
        if (r.source || num_vertices(in.g) > 0)
            tool::with_space(r, [&](const auto& policy) {
                search(
                    policy,
                    boost::visitor(tallying_visitor(t)).root_vertex(r.source ? in.source(r) : 0));
            });
    } catch (const tree_finished&) {
    }
    out.add_count("reached", t.reached);
    out.add_count("trees", t.trees);
    out.add_count("max_depth", t.max_depth);
}

} // namespace

void tool::dfs(const request& r, const input& in, report& out) {
    run(r, in, out, [&](const auto& policy, const auto& params) {
        succinct_depth_first_search(policy, in.g, params);
    });
}

void tool::bds(const request& r, const input& in, report& out) {
    run(r, in, out, [&](const auto& policy, const auto& params) {
        if (r.order == "jiang")
            breadth_depth_search(policy, in.g, jiang, params);
        else
            breadth_depth_search(policy, in.g, horowitz_sahni, params);
    });
}
