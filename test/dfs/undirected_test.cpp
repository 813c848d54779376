// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/undirected_dfs.hpp>

#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"

#include <boost/graph/undirected_dfs.hpp>

#include <map>

using namespace boost_succinct;
using namespace test;

namespace {

// BGL's undirected_dfs, with the finish_edge events of its plain DFS in place of its own faulty
// ones.
template <class Graph>
trace expected_events(const built<Graph>& g) {
    trace events;
    if (g.plain.order.empty())
        return events;
    // The edges of a matrix without properties all compare equal, so their ends come first.
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    const auto key = [&](const edge& e) {
        const std::size_t u = index_of(*g, source(e, *g));
        const std::size_t v = index_of(*g, target(e, *g));
        return std::tuple(std::min(u, v), std::max(u, v), e);
    };
    const auto less = [&](const edge& a, const edge& b) { return key(a) < key(b); };
    std::map<edge, boost::default_color_type, decltype(less)> edge_color(less);
    boost::undirected_dfs(*g, boost::visitor(recorder(events))
                                  .edge_color_map(boost::make_assoc_property_map(edge_color)));
    events.erase(std::remove_if(events.begin(), events.end(),
                                [](const event& e) { return e.kind == on::finish_edge; }),
                 events.end());
    trace merged;
    auto next = events.begin();
    for (const event& e : bgl_dfs(g.plain)) {
        if (e.kind == on::finish_edge)
            merged.push_back(e);
        else if (next != events.end() && *next == e)
            merged.push_back(*next++);
    }
    BOOST_REQUIRE(next == events.end());
    return merged;
}

using stored_undirected = boost::mp11::mp_remove<undirected_graphs, symmetric_csr>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(bgls_events_without_an_edge_map, Graph, stored_undirected) {
    probe p = tiny_stacks();
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const trace expected = expected_events(g);
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            succinct_undirected_dfs(policy, *g, boost::visitor(recorder(events)));
            BOOST_REQUIRE_EQUAL(difference(events, expected), "");
        });
    });
    check_stacks_were_strained(p);
}

// The second search finds the edges black, and must whiten them.
BOOST_AUTO_TEST_CASE_TEMPLATE(bgls_events_with_an_edge_map, Graph, undirected_lists) {
    probe p = tiny_stacks();
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const trace expected = expected_events(g);
        std::map<typename Graph::edge_descriptor, boost::default_color_type> edge_color;
        std::vector<boost::default_color_type> color(g.by_index.size());
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            succinct_undirected_dfs(policy, *g, recorder(events), map_over(color, *g),
                                    boost::make_assoc_property_map(edge_color));
            BOOST_REQUIRE_EQUAL(difference(events, expected), "");
        });
    });
}

BOOST_AUTO_TEST_CASE(a_symmetric_view_has_one_back_edge_for_each_cycle) {
    const sample s = acyclic(random_graph(40, 200, 1)); // parallel edges, no loops
    trace events;
    succinct_undirected_dfs(*built<symmetric_csr>(s), boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(only(events, {on::back_edge}).size(),
                      s.edges.size() - only(events, {on::tree_edge}).size());
}

BOOST_AUTO_TEST_CASE(the_root_and_visit_forms) {
    const built<vec_undirected> g(cycle(4));
    std::map<boost::graph_traits<vec_undirected>::edge_descriptor, boost::default_color_type>
        edge_color;
    std::vector<boost::default_color_type> color(4);
    trace visited;
    trace searched;
    succinct_undirected_depth_first_visit(*g, 2, recorder(visited), color.data(),
                                          boost::make_assoc_property_map(edge_color));
    succinct_undirected_dfs(*g, recorder(searched), color.data(),
                            boost::make_assoc_property_map(edge_color), 2);
    BOOST_CHECK_EQUAL(describe(searched.at(4)), "start_vertex 2");
    BOOST_CHECK_EQUAL(difference(visited, trace(searched.begin() + 5, searched.end())), "");
}
