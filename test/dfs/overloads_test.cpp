// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/depth_first_search.hpp>

#include "support/color_watcher.hpp"
#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"

#include <map>

using namespace boost_succinct;
using namespace test;

using colors = std::vector<boost::default_color_type>;

BOOST_AUTO_TEST_CASE(the_positional_forms_keep_the_callers_map_current) {
    probe p = tiny_stacks();
    for_each_sample<list_directed>([&](const built<list_directed>& g) {
        colors color(g.by_index.size(), boost::gray_color);
        const auto map = map_over(color, *g);
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            succinct_depth_first_search(policy, *g, color_watcher(events, map), map);
            BOOST_REQUIRE_EQUAL(difference(events, bgl_dfs(g.plain)), "");
            if (color.empty())
                return;
            events.clear();
            succinct_depth_first_search(policy, *g, color_watcher(events, map), map, g.by_index[0]);
            BOOST_REQUIRE_EQUAL(difference(events, bgl_dfs(g.plain, 0)), "");
        });
    });
    check_stacks_were_strained(p);
}

BOOST_AUTO_TEST_CASE(a_visit_respects_given_colors_and_the_terminator) {
    probe p = tiny_stacks();
    const auto terminate = [](std::size_t v, const vec_directed&) { return v % 17 == 5; };
    for_each_sample<vec_directed>(
        [&](const built<vec_directed>& g) {
            colors given(g.by_index.size());
            for (std::size_t v = 3; v < given.size(); v += 11)
                given[v] = v % 2 == 0 ? boost::gray_color : boost::black_color;
            for (std::size_t s = 0; s < given.size(); s += 100) {
                colors theirs = given;
                trace expected;
                boost::depth_first_visit(*g, s, recorder(expected), map_over(theirs, *g),
                                         terminate);
                under_both_policies(p, [&](const auto& policy) {
                    colors ours = given;
                    trace events;
                    succinct_depth_first_visit(policy, *g, s, recorder(events), map_over(ours, *g),
                                               terminate);
                    BOOST_REQUIRE_EQUAL(difference(events, expected), "");
                    BOOST_REQUIRE(ours == theirs);
                });
            }
        },
        false);
    check_stacks_were_strained(p);
}

// The usual way to list all simple paths.
BOOST_AUTO_TEST_CASE(a_visitor_may_whiten_what_it_leaves) {
    const built<vec_directed> g(with_both_arcs(grid(4, 3)));
    colors color(12);
    probe p = tiny_stacks();
    std::array<trace, 2> events;
    const auto visitor = [&](trace& t) {
        return boost::make_dfs_visitor(std::pair(
            boost::put_property(map_over(color, *g), boost::white_color, boost::on_finish_vertex()),
            record_tree(t)));
    };
    boost::depth_first_visit(*g, 0, visitor(events[0]), map_over(color, *g));
    succinct_depth_first_visit(probed(space::fast, p), *g, 0, visitor(events[1]),
                               map_over(color, *g));
    BOOST_CHECK_EQUAL(difference(events[1], events[0]), "");
    BOOST_CHECK_GT(p.replays, 0U);
}

BOOST_AUTO_TEST_CASE(forms_without_a_policy) {
    using graph = boost::adjacency_list<boost::listS, boost::listS>;
    const sample s = path(3000);
    const graph unindexed(s.edges.begin(), s.edges.end(), s.n);
    std::map<void*, boost::default_color_type> color;
    succinct_depth_first_visit(unindexed, *vertices(unindexed).first, boost::default_dfs_visitor(),
                               boost::make_assoc_property_map(color));
    BOOST_CHECK_EQUAL(color.size(), s.n);

    const built<vec_directed> g(cycle(5));
    boost::default_color_type array[5];
    trace events;
    succinct_depth_first_search(*g);
    succinct_depth_first_search(*g, recorder(events), array, 3);
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(g.plain, 3)), "");
    events.clear();
    BOOST_CHECK_THROW(
        succinct_depth_first_search(*g, boost::visitor(recorder(events)).root_vertex(5)),
        bad_vertex);
    BOOST_CHECK_THROW(succinct_depth_first_visit(*g, 5, recorder(events), array), bad_vertex);
    succinct_depth_first_search(*g, recorder(events), array);
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(g.plain)), "");
}
