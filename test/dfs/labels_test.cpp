// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/cut_oracle.hpp"
#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"
#include "support/weight_oracle.hpp"

#include <boost_succinct/all.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

// Each kind of iterator and of frame once.
using graphs = boost::mp11::mp_list<vec_directed, list_undirected, matrix_directed, filtered>;

BOOST_AUTO_TEST_CASE_TEMPLATE(every_order_gives_the_same_events, Graph, graphs) {
    std::array<probe, 4> p;
    for_each_sample<Graph>(
        [&](const built<Graph>& g) {
            trace events;
            const auto params = boost::visitor(recorder(events));
            const trace forward = bgl_dfs(g.plain);
            under_labels(p[0], [&](const auto& policy) {
                succinct_depth_first_search(policy, *g, params);
                BOOST_REQUIRE_EQUAL(difference(std::exchange(events, {}), forward), "");
            });
            under_labels(p[1], [&](const auto& policy) {
                succinct_reverse_depth_first_search(policy, *g, params);
                BOOST_REQUIRE_EQUAL(
                    difference(std::exchange(events, {}), trace(forward.rbegin(), forward.rend())),
                    "");
            });
            const auto check_order = [&](probe& counts, auto order) {
                breadth_depth_search(*g, order, params);
                const trace expected = std::exchange(events, {});
                under_labels(counts, [&](const auto& policy) {
                    breadth_depth_search(policy, *g, order, params);
                    BOOST_REQUIRE_EQUAL(difference(std::exchange(events, {}), expected), "");
                });
            };
            check_order(p[2], jiang);
            check_order(p[3], horowitz_sahni);
        },
        false);
    for (const probe& counts : p)
        check_labels_were_strained(counts);
    BOOST_CHECK_GT(p[1].reruns, 0U);
}

BOOST_AUTO_TEST_CASE(all_tiny_graphs_backwards_from_a_root) {
    probe p;
    p.capacity = 1;
    for_each_sample<vec_directed>([&](const built<vec_directed>& g) {
        if (g.by_index.empty())
            return;
        trace events;
        const trace forward = bgl_dfs(g.plain, g.by_index.back());
        succinct_reverse_depth_first_search(
            probed(space::loglog, p), *g,
            boost::visitor(recorder(events)).root_vertex(g.by_index.back()));
        BOOST_REQUIRE_EQUAL(difference(events, trace(forward.rbegin(), forward.rend())), "");
    });
    BOOST_CHECK_GT(p.reruns, 0U);
}

BOOST_AUTO_TEST_CASE(undirected_searches_and_cuts) {
    probe p;
    for_each_sample<list_undirected>([&](const built<list_undirected>& g) {
        trace expected;
        succinct_undirected_dfs(*g, boost::visitor(recorder(expected)));
        under_labels(p, [&](const auto& policy) {
            trace events;
            succinct_undirected_dfs(policy, *g, boost::visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(difference(events, expected), "");
            indices points;
            succinct_articulation_points(policy, *g, index_writer(points, *g));
            BOOST_REQUIRE(points == bgl_cuts(g.plain).points);
        });
    });
    check_labels_were_strained(p);
}

BOOST_AUTO_TEST_CASE(orders_components_and_paths_at_the_default_sizes) {
    const sample s = random_graph(30000, 150000, 1);
    const built<csr_bidirectional> g(s);
    sample chain = acyclic(s);
    for (std::size_t v = 0; v + 1 < s.n; ++v)
        chain.edges.insert(chain.edges.end(), {v, v + 1});
    const built<csr_bidirectional> dag(chain);
    const auto weights = boost::weight_map(weightings[3].over(*dag));
    const auto results = [&](const auto& policy) {
        std::array<indices, 3> all{indices(s.n), indices(s.n), indices(s.n)};
        succinct_strong_components(policy, *g, all[0].data());
        succinct_for_each_strong_component(policy, *g,
                                           [&](std::size_t v, std::size_t k) { all[1][v] = k; });
        succinct_topological_order(policy, *dag, all[2].begin());
        std::vector<double> distance(s.n);
        succinct_dag_shortest_paths(policy, *dag, 0, weights.distance_map(distance.data()));
        return std::pair(all, distance);
    };
    const auto expected = results(space::fast);
    probe p;
    BOOST_CHECK(results(probed(space::loglog, p)) == expected &&
                results(probed(space::loglog(4), p)) == expected);
    BOOST_CHECK(results(probed(space::logstar, p)) == expected);
    BOOST_CHECK(p.splits > 0 && p.reruns > 0);
}

BOOST_AUTO_TEST_CASE(a_hub_in_a_list_stays_whole) {
    sample s = path(3000);
    s.edges.insert(s.edges.begin(), 5000, {1001, 0});
    const built<list_undirected> g(s);
    probe p;
    trace events;
    succinct_depth_first_search(probed(space::loglog, p), *g, boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(g.plain)), "");
    BOOST_CHECK_GT(p.kept_frames, 0U);
}

using linked = boost::adjacency_list<boost::listS>;

struct lengthener : boost::default_dfs_visitor {
    void discover_vertex(std::size_t v, const linked&) const {
        if (v < 3000)
            add_edge(v, v + 1, *g);
    }
    void finish_vertex(std::size_t v, const linked&) const { finished->push_back(v); }
    linked* g;
    indices* finished;
};

BOOST_AUTO_TEST_CASE(the_labels_follow_a_growing_graph) {
    indices expected(3001);
    std::iota(expected.rbegin(), expected.rend(), 0);
    probe p;
    under_labels(p, [&](const auto& policy) {
        linked g(100);
        g.m_vertices.reserve(expected.size());
        indices finished;
        std::vector<boost::default_color_type> color(expected.size(), boost::white_color);
        succinct_depth_first_visit(policy, g, 0, lengthener{{}, &g, &finished}, color.data());
        BOOST_CHECK(finished == expected);
    });
    BOOST_CHECK_GT(p.growths, 0U);
}

struct rewirer : boost::default_dfs_visitor {
    void discover_vertex(std::size_t v, const linked&) const {
        if (v == 90)
            remove_edge(11, 12, *g);
    }
    linked* g;
};

BOOST_AUTO_TEST_CASE(bad_input_is_named) {
    BOOST_CHECK_EXCEPTION(space::loglog(0), std::invalid_argument,
                          says("space::loglog: t must be at least 1"));
    const sample s = path(100);
    probe p;
    under_labels(p, [&](const auto& policy) {
        linked g(s.edges.begin(), s.edges.end(), s.n);
        BOOST_CHECK_THROW(succinct_depth_first_search(policy, g, boost::visitor(rewirer{{}, &g})),
                          graph_changed);
    });
}

} // namespace
