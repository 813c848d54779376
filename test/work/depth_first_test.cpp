// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Time bounds, by counting: four times BGL's work by default, and the manual's formulas under a
// budget.

#include <boost_succinct/all.hpp>

#include "support/probing.hpp"
#include "support/work_checks.hpp"

#include <boost/graph/strong_components.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

/// The passes over the graph that the manual allows under a budget with so many bits to spare.
double passes(const sample& s, double spare_bits) {
    return 4 + 5 * log_density(s) / spare_bits;
}

const auto quiet = boost::visitor(boost::default_dfs_visitor());

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(directed_searches, Graph, counted_graphs<boost::bidirectional_tag>) {
    probe p;
    for_each_family([&](const sample& s) {
        const Graph g(with_both_arcs(s));
        const Graph dag(acyclic(s));
        indices out(s.n);
        const auto dfs = [&] { boost::depth_first_search(g, quiet); };
        const auto dag_dfs = [&] { boost::depth_first_search(dag, quiet); };
        const auto check = [&](const auto& policy, const auto& wider, double once,
                               double backwards) {
            check_work(
                "DFS", g, once, [&] { succinct_depth_first_search(policy, g, quiet); }, dfs);
            check_work(
                "sort", dag, once, [&] { succinct_topological_sort(policy, dag, out.begin()); },
                dag_dfs);
            check_work(
                "strong components", g, once,
                [&] { succinct_strong_components(wider, g, out.data()); },
                [&] { boost::strong_components(g, out.data()); });
            check_work(
                "Jiang", g, 2 * once, [&] { breadth_depth_search(policy, g, jiang, quiet); }, dfs);
            check_work(
                "Horowitz-Sahni", g, 2 * once,
                [&] { breadth_depth_search(policy, g, horowitz_sahni, quiet); }, dfs);
            check_work(
                "reverse", g, backwards,
                [&] { succinct_reverse_depth_first_search(policy, g, quiet); }, dfs);
            check_work(
                "order", dag, backwards,
                [&] { succinct_topological_order(policy, dag, out.begin()); }, dag_dfs);
            check_work(
                "streamed components", g, backwards + 4,
                [&] {
                    succinct_for_each_strong_component(wider, g, [](std::size_t, std::size_t) {});
                },
                dfs);
        };
        check(probed(space::fast, p), space::fast, 4, 12);
        check(probed(space::budget(2.6), p), space::budget(6.7), passes(s, 1),
              passes(s, 1) * passes(s, 1));
    });
    BOOST_CHECK(p.replays > 0 && p.restorations + p.reruns > 0);
}

BOOST_AUTO_TEST_CASE(the_undirected_search) {
    for_each_family([&](const sample& s) {
        const counted_graph<boost::undirected_tag, false> g(s);
        const auto dfs = [&] { boost::depth_first_search(g, quiet); };
        check_work(
            "fast", g, 4, [&] { succinct_undirected_dfs(g); }, dfs);
        check_work(
            "budget", g, passes(s, 1), [&] { succinct_undirected_dfs(space::budget(2.6), g); },
            dfs);
    });
}

// Its list is short, so only its having been replayed before can tell that it should stay whole.
BOOST_AUTO_TEST_CASE(a_vertex_whose_cost_cannot_be_seen_is_not_asked_again_and_again) {
    for (const std::uint64_t n : {60000U, 600000U}) {
        std::size_t calls = 0;
        const auto g = make_implicit_graph(
            n,
            [&](std::uint64_t v) -> std::uint64_t {
                return v == 0 ? (++calls, 1) : v == 1 ? n / 1200 : v % 1200 != 1 && v + 1 < n;
            },
            [](std::uint64_t v, std::uint64_t k) { return v == 1 ? 2 + 1200 * k : v + 1; });
        succinct_depth_first_search(g);
        BOOST_CHECK_EQUAL(calls, 2U);
    }
}
