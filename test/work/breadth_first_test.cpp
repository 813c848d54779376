// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Time bounds, by counting. Every policy is linear here, so each has a constant factor over BGL.

#include <boost_succinct/all.hpp>

#include "support/adding_resource.hpp"
#include "support/probing.hpp"
#include "support/work_checks.hpp"

#include <boost/graph/bipartite.hpp>
#include <boost/graph/connected_components.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE_TEMPLATE(linear_on_every_family, Graph,
                              counted_graphs<boost::undirected_tag>) {
    probe p;
    for_each_family([&](const sample& s) {
        const Graph g(s);
        indices numbers(s.n);
        const auto quiet = boost::visitor(boost::default_bfs_visitor());
        const auto sink = [](const auto&...) {};
        const auto bfs = [&] { boost::breadth_first_search(g, 0, quiet); };
        const auto components = [&] { boost::connected_components(g, numbers.data()); };
        const auto check = [&](const auto& policy, double factor) {
            check_work(
                "BFS", g, factor, [&] { succinct_breadth_first_search(policy, g, 0, quiet); }, bfs);
            check_work(
                "components", g, factor,
                [&] { succinct_connected_components(policy, g, numbers.data()); }, components);
        };
        check(probed(space::fast, p), 4);
        check(space::budget(2.1), 4);
        check(space::ternary, 8);
        check(space::minimal, 12);
        check_work(
            "levels", g, 4, [&] { succinct_breadth_first_levels(g, 0, sink); }, bfs);
        check_work(
            "forest", g, 4, [&] { succinct_breadth_first_forest(g, {0}, sink); }, bfs);
        check_work(
            "reachable", g, 4, [&] { succinct_reachable(g, 0); }, bfs);
        check_work(
            "bipartite", g, 4, [&] { succinct_is_bipartite(g); }, components);
    });
    // Only the graph that declares its hints may step bottom-up.
    const bool declares = std::is_same_v<Graph, counted_graph<boost::undirected_tag, true>>;
    BOOST_CHECK_EQUAL(p.bottom_up_steps > p.abandoned_steps, declares);
    BOOST_CHECK_EQUAL(p.abandoned_steps > 0, declares);
}

BOOST_AUTO_TEST_CASE(a_graphs_own_hints_are_used) {
    const counted_graph<boost::undirected_tag, true> g(star(100));
    succinct_reachable(g, 0);
    BOOST_CHECK_GT(g.hints, 50U);
}

namespace {

/// A descriptor that counts its comparisons and can be neither ordered nor hashed.
struct handle {
    std::size_t i = 0;
    static inline std::size_t comparisons = 0;

    friend bool operator==(handle a, handle b) { return ++comparisons, a.i == b.i; }
};

struct isolated_handles {
    using vertex_descriptor = handle;
    using edge_descriptor = handle;
    using out_edge_iterator = const handle*;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = boost::incidence_graph_tag;

    friend std::pair<const handle*, const handle*> out_edges(handle, const isolated_handles&) {
        return {};
    }
    friend handle target(handle e, const isolated_handles&) { return e; }
};

struct discovery_counter : boost::default_bfs_visitor {
    template <class Vertex, class Graph>
    void discover_vertex(const Vertex&, const Graph&) {
        ++*count;
    }

    std::size_t* count;
};

} // namespace

BOOST_AUTO_TEST_CASE(gray_and_repeated_sources_are_searched_once_in_linear_time) {
    for (const std::size_t n : {2000U, 20000U}) {
        std::vector<boost::default_color_type> colors(n, boost::gray_color);
        std::vector<handle> sources;
        for (std::size_t k = 0; k < 3 * n; ++k)
            sources.push_back({k * 7 % n});
        std::size_t reads = 0;
        const auto color = boost::make_function_property_map<handle>(
            [&](handle v) -> boost::default_color_type& { return ++reads, colors[v.i]; });
        std::size_t discovered = handle::comparisons = 0;
        succinct_breadth_first_visit(
            isolated_handles(), sources.begin(), sources.end(),
            boost::color_map(color).visitor(discovery_counter{{}, &discovered}));
        BOOST_CHECK_EQUAL(discovered, n);
        BOOST_CHECK(colors == std::vector(n, boost::black_color));
        BOOST_CHECK_LE(reads + handle::comparisons, 6 * sources.size());
    }
}

BOOST_AUTO_TEST_CASE(one_visit_for_each_component_allocates_by_what_it_reaches) {
    for (const std::size_t n : {30000U, 300000U}) {
        for (const std::size_t size : {10U, 200U, 3000U}) {
            for (const bool stars : {false, true}) {
                const auto arcs = make_implicit_graph(
                    n,
                    [=](std::uint64_t v) -> std::uint64_t {
                        return !stars ? 2 : v % size == 0 ? size - 1 : 1;
                    },
                    [=](std::uint64_t v, std::uint64_t k) {
                        const std::uint64_t first = v - v % size;
                        return !stars       ? first + (v + (k == 0 ? 1 : size - 1)) % size
                               : v == first ? v + k + 1
                                            : first;
                    });
                const auto check = [&](const auto& policy) {
                    adding_resource memory;
                    std::vector<int> color(n);
                    for (std::size_t v = 0; v < n; v += size)
                        succinct_breadth_first_visit(
                            policy.with_allocator(std::pmr::polymorphic_allocator<char>(&memory)),
                            make_symmetric_view(arcs), v, boost::color_map(color.data()));
                    BOOST_CHECK_LE(memory.bytes, 100 * n);
                    BOOST_CHECK(color == std::vector<int>(n, boost::black_color));
                };
                check(space::fast);
                check(space::ternary);
                check(space::minimal);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_local_search_of_a_huge_graph_allocates_little) {
    const auto line = make_implicit_graph(
        std::uint64_t{1} << 31, [](std::uint64_t v) { return v < 500 ? 1 : 0; },
        [](std::uint64_t v, std::uint64_t) { return v + 1; });
    adding_resource memory;
    const auto check = [&](const auto& given) {
        const auto policy = given.with_allocator(std::pmr::polymorphic_allocator<char>(&memory));
        succinct_breadth_first_visit(policy, line, 0,
                                     boost::color_map(std::vector<int>(501).data()));
        succinct_depth_first_visit(policy, line, 0, boost::default_dfs_visitor(),
                                   std::vector<int>(501).data());
        BOOST_CHECK_LE(std::exchange(memory.bytes, 0), 100U * 501);
    };
    check(space::fast);
    check(space::budget(3));
}
