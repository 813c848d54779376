// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_depth_search.hpp>

#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/stack_probe.hpp"

using namespace boost_succinct;
using namespace test;

namespace {

template <class Graph, class Order>
void check_order(Order order, expansion (*oracle)(const plain_graph&, const indices&)) {
    probe p = tiny_stacks();
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const expansion expected = oracle(g.plain, g.plain.order);
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            breadth_depth_search(policy, *g, order, boost::visitor(recorder(events)));
            BOOST_REQUIRE(expansion_of(g.plain, events) == expected);
            BOOST_REQUIRE_EQUAL(nesting_fault(g.plain, events), "");
        });
    });
    check_stacks_were_strained(p);
}

// The matrix has every kind of iterator several times over; these have each once.
using graphs = boost::mp11::mp_list<vec_directed, vec_undirected, set_bidirectional,
                                    matrix_directed, grid_2d, filtered, implicit>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(jiangs_order, Graph, graphs) {
    check_order<Graph>(jiang, plain_jiang);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(horowitz_and_sahnis_order, Graph, graphs) {
    check_order<Graph>(horowitz_sahni, plain_horowitz_sahni);
}

BOOST_AUTO_TEST_CASE(event_visitors_from_one_root) {
    probe p = tiny_stacks();
    // The star's claims outgrow their stack although the path stays short.
    for (const sample& s : {star(5000), random_graph(4000, 9000, 3)}) {
        const built<csr> g(s);
        const std::size_t restorations = p.restorations;
        under_both_policies(p, [&](const auto& policy) {
            trace events;
            std::vector<boost::default_color_type> color(s.n, boost::gray_color);
            const auto list =
                std::pair(record_one<boost::on_examine_vertex, on::examine_vertex>{&events},
                          record_tree(events));
            breadth_depth_search(
                policy, *g, 0, horowitz_sahni,
                boost::visitor(boost::make_dfs_visitor(list)).color_map(color.data()));
            const expansion expected = plain_horowitz_sahni(g.plain, {0});
            BOOST_CHECK(expansion_of(g.plain, events) == expected);
            BOOST_CHECK_EQUAL(static_cast<std::size_t>(
                                  std::count(color.begin(), color.end(), boost::black_color)),
                              expected.order.size());
        });
        BOOST_CHECK_GT(p.restorations, restorations);
    }
}

BOOST_AUTO_TEST_CASE(a_root_goes_first) {
    const built<vec_directed> g(binary_tree(7));
    trace events;
    breadth_depth_search(*g, jiang, boost::visitor(recorder(events)).root_vertex(1));
    BOOST_CHECK((expansion_of(g.plain, events).order == indices{1, 4, 3, 0, 2, 6, 5}));
    BOOST_CHECK_THROW(breadth_depth_search(*g, 7, jiang), bad_vertex);
}
