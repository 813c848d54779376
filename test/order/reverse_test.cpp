// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/reverse_depth_first_search.hpp>
#include <boost_succinct/topological_sort.hpp>

#include "support/color_watcher.hpp"
#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"

#include <boost/graph/topological_sort.hpp>

using namespace boost_succinct;
using namespace test;

using graphs = boost::mp11::mp_list<vec_directed, list_undirected, matrix_directed, grid_2d,
                                    filtered, implicit>;

BOOST_AUTO_TEST_CASE_TEMPLATE(bgls_events_last_first, Graph, graphs) {
    probe p = tiny_stacks();
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const trace forward = bgl_dfs(g.plain);
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            succinct_reverse_depth_first_search(policy, *g, boost::visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(difference(events, trace(forward.rbegin(), forward.rend())), "");
        });
    });
    check_stacks_were_strained(p);
    BOOST_CHECK(p.reruns > 0 || (std::is_same_v<Graph, grid_2d>));
}

BOOST_AUTO_TEST_CASE(with_a_root_and_a_color_map) {
    probe p = tiny_stacks();
    for (const std::size_t edges : {1000U, 2500U, 9000U}) {
        const built<csr> g(random_graph(2000, edges, 1));
        const trace forward = bgl_dfs(g.plain, 77);
        under_both_policies(p, [&](const auto& policy) {
            std::vector<boost::default_color_type> color(2000);
            const auto map = map_over(color, *g);
            trace events;
            succinct_reverse_depth_first_search(
                policy, *g,
                boost::visitor(color_watcher(events, map)).color_map(map).root_vertex(77));
            BOOST_REQUIRE_EQUAL(difference(events, trace(forward.rbegin(), forward.rend())), "");
        });
        BOOST_CHECK_GT(std::exchange(p.reruns, 0), 1U);
    }
}

using sorted_graphs = boost::mp11::mp_list<vec_directed, list_directed>;

BOOST_AUTO_TEST_CASE_TEMPLATE(both_topological_orders_are_bgls, Graph, sorted_graphs) {
    using order = std::vector<typename built<Graph>::vertex>;
    probe p = tiny_stacks();
    std::vector<sample> samples{path(900), shuffled(acyclic(random_graph(2000, 9000, 1)), 1)};
    for (const sample& s : small_samples())
        samples.push_back(shuffled(acyclic(s), 2));
    for (const sample& s : samples) {
        const built<Graph> g(s);
        order expected;
        boost::topological_sort(*g, std::back_inserter(expected));
        under_both_policies(p, [&](const auto& policy) {
            order sorted;
            succinct_topological_sort(policy, *g, std::back_inserter(sorted));
            BOOST_REQUIRE(sorted == expected);
            BOOST_REQUIRE(succinct_topological_order(policy, *g, sorted.begin()) == sorted.end());
            BOOST_REQUIRE(std::equal(sorted.begin(), sorted.end(), expected.rbegin()));
        });
    }
    check_stacks_were_strained(p);
    BOOST_CHECK_GT(p.reruns, 0U);
}

BOOST_AUTO_TEST_CASE(a_cycle_is_named_before_anything_is_written) {
    const built<vec_directed> g({"lasso", 6, {{0, 1}, {2, 3}, {3, 4}, {4, 5}, {5, 3}}});
    indices written;
    BOOST_CHECK_EXCEPTION(succinct_topological_order(*g, std::back_inserter(written)),
                          cycle_error<vec_directed>, [&](const auto& e) {
                              return e.source() == 5 && e.target() == 3 &&
                                     target(e.edge(), *g) == 3 && says("from 5 to 3")(e);
                          });
    BOOST_CHECK(written.empty());
    BOOST_CHECK_THROW(succinct_topological_sort(*g, std::back_inserter(written)), boost::not_a_dag);
    BOOST_CHECK_THROW(
        succinct_topological_sort(*built<vec_directed>(cycle(1)), std::back_inserter(written)),
        boost::not_a_dag);
}
