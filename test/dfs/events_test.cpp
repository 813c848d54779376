// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/depth_first_search.hpp>

#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(exactly_bgls_events, Graph, graph_matrix) {
    probe p = tiny_stacks();
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const trace expected = bgl_dfs(g.plain);
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            succinct_depth_first_search(policy, *g, boost::visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(difference(events, expected), "");
        });
    });
    check_stacks_were_strained(p);
}

BOOST_AUTO_TEST_CASE(one_color_bit_gives_the_same_tree) {
    probe p = tiny_stacks();
    for_each_sample<csr>([&](const built<csr>& g) {
        trace events;
        succinct_depth_first_search(probed(space::fast, p), *g,
                                    boost::visitor(boost::make_dfs_visitor(record_tree(events))));
        BOOST_REQUIRE_EQUAL(
            difference(events, only(bgl_dfs(g.plain),
                                    {on::discover_vertex, on::tree_edge, on::finish_vertex})),
            "");
    });
}

BOOST_AUTO_TEST_CASE(a_deep_search_at_the_default_sizes) {
    const built<csr> g(random_graph(60000, 240000, 1));
    probe p;
    trace events;
    succinct_depth_first_search(probed(space::budget(1), p), *g,
                                boost::visitor(recorder(events)).root_vertex(7U));
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(g.plain, 7)), "");
    check_stacks_were_strained(p);
}

BOOST_AUTO_TEST_CASE(a_hubs_list_is_not_walked_again_and_again) {
    constexpr std::size_t branches = 2000;
    sample s{"hub", 1, {}};
    for (std::size_t b = 0; b < branches; ++b)
        for (std::size_t k = 0; k < 10; ++k, ++s.n)
            s.edges.emplace_back(k == 0 ? 0 : s.n - 1, s.n);
    const built<list_directed> g(s);
    struct counting {
        bool operator()(const boost::graph_traits<list_directed>::edge_descriptor&) const {
            return ++*steps > 0;
        }
        std::size_t* steps;
    };
    std::size_t steps = 0;
    probe p = tiny_stacks();
    trace events;
    succinct_depth_first_search(
        probed(space::fast, p),
        boost::filtered_graph<list_directed, counting>(*g, counting{&steps}),
        boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(g.plain)), "");
    BOOST_CHECK_GT(p.kept_frames, branches / 2);
    BOOST_CHECK_LT(steps, 4 * s.n);
}
