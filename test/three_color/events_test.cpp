// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include "support/bfs_oracle.hpp"
#include "support/color_watcher.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(each_event_fires_once, Graph, graphs_with_in_edges) {
    probe p;
    for_each_sample<Graph>(
        [&](const built<Graph>& g) {
            indices sources;
            std::vector<typename built<Graph>::vertex> starts;
            for (std::size_t i = 0; i < g.plain.order.size(); i += 150)
                starts.push_back(g.by_index[sources.emplace_back(g.plain.order[i])]);
            for (const std::size_t capacity : {1U, 8U}) {
                p.capacity = capacity;
                trace events;
                succinct_breadth_first_search(probed(space::ternary, p), *g, starts.begin(),
                                              starts.end(), boost::visitor(recorder(events)));
                BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, sources, events, {true, false}), "");
            }
        },
        std::is_same_v<Graph, vec_bidirectional> || std::is_same_v<Graph, vec_undirected>);
    BOOST_CHECK_GT(p.widenings, 0U);
    BOOST_CHECK_GT(p.narrowings, 0U);
}

BOOST_AUTO_TEST_CASE(the_minimal_store_never_repeats_an_event) {
    std::vector<sample> samples = small_samples();
    samples.insert(samples.end(), {random_graph(9000, 30000, 1),
                                   with_both_arcs(shuffled(grid(70, 70), 1)), binary_tree(6000)});
    probe p;
    p.capacity = 16;
    for (const sample& s : samples) {
        const built<vec_bidirectional> g(s);
        indices sources;
        for (std::size_t v = 0; v < s.n; v += 400)
            sources.insert(sources.end(), {v, v / 2});
        for (const unsigned t : {1U, 64U}) {
            trace events;
            succinct_breadth_first_search(
                probed(space::minimal(t), p), *g, sources.begin(), sources.end(),
                boost::visitor(boost::make_bfs_visitor(record_tree(events))));
            BOOST_REQUIRE_EQUAL(bfs_tree_fault(g.plain, sources, events), "");
        }
    }
    BOOST_CHECK_GT(p.narrowings, 0U);
    BOOST_CHECK_THROW(space::minimal(0), std::invalid_argument);
}

// Black vertices of the caller's would pass for the previous level, and gray ones for this one.
BOOST_AUTO_TEST_CASE(a_ternary_map_is_current_and_its_colors_are_respected) {
    probe p;
    p.capacity = 2;
    for_each_sample<vec_bidirectional>([&](const built<vec_bidirectional>& g) {
        const std::size_t n = g.by_index.size();
        if (n == 0)
            return;
        const auto map = make_ternary_color_map(n, get(boost::vertex_index, *g));
        const indices sources{0, n / 2, n - 1, 0};
        trace events;
        const auto params = boost::visitor(color_watcher(events, map)).color_map(map);
        map.array().fill(ternary_gray);
        succinct_breadth_first_search(probed(space::ternary, p), *g, sources.begin(), sources.end(),
                                      params);
        BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, sources, events, {true, false}), "");

        for (const std::size_t colored : {std::size_t{0}, n}) {
            bfs_rules rules{false, false};
            const auto prepare = [&] {
                events.clear();
                map.array().fill(ternary_white);
                for (std::size_t v = 0; v < colored; v += 5) {
                    put(map, v, v % 2 == 0 ? ternary_black : ternary_gray);
                    (v % 2 == 0 ? rules.blocked : rules.gray).push_back(v);
                }
            };
            prepare();
            succinct_breadth_first_visit(probed(space::ternary, p), *g, sources.begin(),
                                         sources.end(), params);
            BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, sources, events, rules), "");
            prepare();
            succinct_breadth_first_visit(
                probed(space::minimal, p), *g, sources.begin(), sources.end(),
                boost::visitor(boost::make_bfs_visitor(record_tree(events))).color_map(map));
            rules.blocked.insert(rules.blocked.end(), rules.gray.begin(), rules.gray.end());
            BOOST_REQUIRE_EQUAL(bfs_tree_fault(g.plain, sources, events, rules.blocked), "");
        }
    });
    BOOST_CHECK_GT(p.widenings, 0U);
}
