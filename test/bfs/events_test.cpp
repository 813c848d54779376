// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>

#include "support/bfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(every_event_is_legal, Graph, graph_matrix) {
    probe p;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        if (g.plain.order.empty())
            return;
        const std::size_t s = g.plain.order[0];
        for (const std::size_t capacity : {0U, 1U, 8U}) {
            p.capacity = capacity;
            trace events;
            succinct_breadth_first_search(probed(space::fast, p), *g, g.by_index[s],
                                          boost::visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, {s}, events), "");
        }
    });
    BOOST_CHECK_GT(p.widenings, 0U);
    BOOST_CHECK_GT(p.narrowings, 0U);
}

using two_graphs = boost::mp11::mp_list<vec_directed, list_undirected>;

BOOST_AUTO_TEST_CASE_TEMPLATE(several_sources_with_repeats, Graph, two_graphs) {
    probe p;
    p.capacity = 4;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        indices sources;
        std::vector<typename built<Graph>::vertex> starts;
        for (std::size_t i = 0; i < g.plain.order.size(); i += 20) {
            for (const std::size_t s : {g.plain.order[i], g.plain.order[i / 2]}) {
                sources.push_back(s);
                starts.push_back(g.by_index[s]);
            }
        }
        trace events;
        succinct_breadth_first_search(probed(space::fast, p), *g, starts.begin(), starts.end(),
                                      boost::visitor(recorder(events)));
        BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, sources, events), "");

        trace tree;
        succinct_breadth_first_search(probed(space::fast, p), *g, starts.begin(), starts.end(),
                                      boost::visitor(boost::make_bfs_visitor(record_tree(tree))));
        BOOST_REQUIRE_EQUAL(bfs_tree_fault(g.plain, sources, tree), "");
    });
    BOOST_CHECK_GT(p.widenings, 0U);
}

BOOST_AUTO_TEST_CASE(wide_levels_at_the_default_size) {
    const built<csr> g(random_graph(70000, 280000, 7));
    probe p;
    trace events;
    succinct_breadth_first_search(probed(space::fast, p), *g, 0, boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(bfs_fault(g.plain, {0}, events), "");
    BOOST_CHECK_EQUAL(p.widenings, 1U);
    BOOST_CHECK_EQUAL(p.narrowings, 1U);
}
