// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Every engine against BGL on one graph, for the compilers and settings of .ci/portability. It uses
// Boost's lightweight test, because Boost.Test cannot be built without exceptions.

// Names that a user may well have.
struct vertex;
extern int edges, target;

// It defines near, far, min and max as macros.
#ifdef _WIN32
#include <windows.h>
#endif

// Before BGL, to show that it does not disturb the headers after it.
#include <boost_succinct/all.hpp>

// After BGL's CSR class, it would no longer find get() for a pointer.
#include <boost/graph/strong_components.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>

#include <cstdlib>
#include <numeric>
#include <random>

#ifndef BOOST_NO_EXCEPTIONS
#include "files.hpp"
#else
// The last check ends here.
void boost::throw_exception(const std::exception& e) {
    BOOST_TEST(std::string(e.what()).find("the least that works") != std::string::npos);
    std::exit(boost::report_errors());
}
void boost::throw_exception(const std::exception& e, const boost::source_location&) {
    throw_exception(e);
}
#endif

#if __cplusplus >= 202002L
#include <ranges>
#endif

namespace {

using namespace boost_succinct;
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                    boost::no_property, boost::property<boost::edge_weight_t, int>>;
using numbers = std::vector<std::size_t>;
constexpr std::size_t n = 60000;

// Both arcs of each edge, so that it serves as an undirected graph too.
graph make_graph() {
    graph g(n);
    std::mt19937 random(1);
    for (std::size_t e = 0; e < 2 * n; ++e) {
        const std::size_t u = random() % n;
        const std::size_t v = (u + 1 + random() % (n - 1)) % n;
        const auto weight = static_cast<int>(random() % 100);
        add_edge(u, v, weight, g);
        add_edge(v, u, weight, g);
    }
    return g;
}

/// What fill(array) leaves in an array of zeros.
template <class Fill>
numbers filled(Fill fill) {
    numbers values(n);
    fill(values.data());
    return values;
}

auto distances(std::size_t* d) {
    return boost::visitor(
        boost::make_bfs_visitor(boost::record_distances(d, boost::on_tree_edge())));
}

auto finishes(std::size_t* order) {
    return boost::visitor(boost::make_dfs_visitor(
        boost::write_property(boost::identity_property_map(), order, boost::on_finish_vertex())));
}

void breadth_first(const graph& g) {
    const numbers expected =
        filled([&](auto* d) { boost::breadth_first_search(g, 0, distances(d)); });
    BOOST_TEST(filled([&](auto* d) { succinct_breadth_first_search(g, 0, distances(d)); }) ==
               expected);
    BOOST_TEST(filled([&](auto* d) {
                   succinct_breadth_first_search(space::ternary, g, 0, distances(d));
               }) == expected);
    BOOST_TEST(filled([&](auto* d) {
                   succinct_breadth_first_search(space::minimal, g, 0, distances(d));
               }) == expected);
    BOOST_TEST(filled([&](auto* d) {
                   BOOST_TEST(succinct_breadth_first_levels(
                                  g, 0, [](auto, const auto&) {}, threads(2).distance_map(d))
                                  .reachable[0]);
               }) == expected);
}

void depth_first(const graph& g) {
    const numbers expected =
        filled([&](auto* order) { boost::depth_first_search(g, finishes(order)); });
    BOOST_TEST(filled([&](auto* order) {
                   succinct_depth_first_search(space::budget(2), g, finishes(order));
               }) == expected);
    BOOST_TEST(filled([&](auto* order) {
                   succinct_reverse_depth_first_search(g, finishes(order));
               }) == numbers(expected.rbegin(), expected.rend()));
    BOOST_TEST(filled([&](auto* order) {
                   succinct_depth_first_search(space::logstar, g, finishes(order));
               }) == expected);
    const numbers claimed =
        filled([&](auto* order) { breadth_depth_search(g, horowitz_sahni, finishes(order)); });
    BOOST_TEST_EQ(std::accumulate(claimed.begin(), claimed.end(), std::uint64_t{0}),
                  std::uint64_t{n} * (n - 1) / 2);
    BOOST_TEST(filled([&](auto* c) { succinct_strong_components(g, c); }) ==
               filled([&](auto* c) { boost::strong_components(g, c); }));
    BOOST_TEST_EQ(succinct_strong_partition(g, [](auto, auto) {}),
                  boost::strong_components(g, numbers(n).data()));
    const numbers cycle = succinct_find_cycle(g);
    BOOST_TEST(!cycle.empty() && edge(cycle.back(), cycle.front(), g).second);
}

void weighted(const graph& g) {
    const numbers expected =
        filled([&](auto* d) { boost::dijkstra_shortest_paths(g, 0, boost::distance_map(d)); });
    BOOST_TEST(filled([&](auto* d) {
                   succinct_dijkstra_shortest_paths(g, 0, boost::distance_map(d));
               }) == expected);
    std::size_t right = 0;
    succinct_shortest_path_tree(g, 0, [&](std::size_t v, std::size_t, int d) {
        right += expected[v] == static_cast<std::size_t>(d) ? 1U : 0U;
    });
    BOOST_TEST_EQ(right, succinct_reachable(g, 0).count());

    const auto view = make_symmetric_view(g);
    std::vector<decltype(view)::edge_descriptor> forest;
    succinct_minimum_spanning_forest(view, std::back_inserter(forest));
    BOOST_TEST_EQ(succinct_find_path(g, 0, 1).size(), make_distance_table(view, 0).path(1).size());
    BOOST_TEST_EQ(forest.size() + succinct_for_each_component(view, [](auto, auto) {}), n);
}

struct is_not_seven {
    bool operator()(std::size_t v) const { return v % 8 != 7; }
};

// The classes whose private members the library reads, where BGL has them.
void short_cuts(const graph& g) {
    using namespace boost;
    const auto searches_alike = [](const auto& h) {
        BOOST_TEST(filled([&](auto* d) { succinct_breadth_first_search(h, 0, distances(d)); }) ==
                   filled([&](auto* d) { boost::breadth_first_search(h, 0, distances(d)); }));
    };
    searches_alike(make_reverse_graph(g));
    searches_alike(filtered_graph<graph, keep_all, is_not_seven>(g, {}, {}));
    searches_alike(compressed_sparse_row_graph<>(g));

    using weights = property<edge_weight_t, int, property<edge_index_t, int>>;
    const auto with_triangle = [](auto h) {
        for (std::size_t v = 0; v < 3; ++v)
            put(edge_weight, h, add_edge((v + 1) % 3, v, h).first, static_cast<int>(v));
        return h;
    };
    const auto forests_agree = [](const auto& h) {
        std::vector<typename graph_traits<std::decay_t<decltype(h)>>::edge_descriptor> ours, theirs;
        succinct_kruskal_minimum_spanning_tree(space::budget(500), h, std::back_inserter(ours));
        kruskal_minimum_spanning_tree(h, std::back_inserter(theirs));
        BOOST_TEST(ours == theirs && source(ours[0], h) == source(theirs[0], h));
    };
    using undirected = adjacency_list<vecS, vecS, undirectedS, no_property, weights>;
    forests_agree(with_triangle(undirected(3)));
    forests_agree(with_triangle(adjacency_matrix<undirectedS, no_property, weights>(3)));
    subgraph<undirected> whole(3);
    add_edge(0, 1, whole);
    searches_alike(whole);
}

// Edits that reach each form of a list, on BGL's class and on its twin.
template <class Graph>
numbers edited() {
    Graph g;
    for (std::size_t k = 0; k < 3000; ++k)
        add_edge(k % 2 == 0 ? 0 : k % 97, k * 7919 % 601, g);
    remove_out_edge_if(
        0, [&](const auto& e) { return boost::target(e, g) % 3 == 0; }, g);
    remove_edge(*boost::edges(g).first, g);
    clear_vertex(8, g);
    remove_vertex(8, g);
    numbers ends;
    for (auto [e, last] = boost::edges(g); e != last; ++e)
        ends.insert(ends.end(), {boost::source(*e, g), boost::target(*e, g)});
    BOOST_TEST(filled([&](auto* order) { succinct_depth_first_search(g, finishes(order)); }) ==
               filled([&](auto* order) { boost::depth_first_search(g, finishes(order)); }));
    return ends;
}

void lists() {
    using namespace boost;
    BOOST_TEST(edited<succinct_adjacency_list<>>() == edited<adjacency_list<>>());
    BOOST_TEST((edited<succinct_adjacency_list<listS, vecS, bidirectionalS>>() ==
                edited<adjacency_list<listS, vecS, bidirectionalS>>()));
}

void short_forms(const graph& g) {
    const std::size_t reached = succinct_reachable(g, 0).count();
    const auto count = [](const auto& range) {
        return static_cast<std::size_t>(std::distance(range.begin(), range.end()));
    };
    BOOST_TEST_EQ(count(breadth_first_range(g, 0)), reached);
    BOOST_TEST_EQ(count(depth_first_range(g, 0)), reached);
    BOOST_TEST_EQ(count(nearest_first_range(g, 0)), reached);
    BOOST_TEST(make_path_finder(g)(0, 1).vertices.size() == succinct_find_path(g, 0, 1).size());
    std::size_t events = 0;
    succinct_depth_first_search(g, boost::visitor(make_visitor().on_tree_edge([&](auto) {
                                    return ++events < 3 ? search_control::proceed
                                                        : search_control::stop;
                                })));
    BOOST_TEST_EQ(events, 3U);
#if defined(__cpp_lib_ranges) && !defined(__clang__) // clang 14 cannot compile libstdc++'s views
    auto depths = breadth_first_range(g, 0) |
                  std::views::transform([](const auto& step) { return step.depth; }) |
                  std::views::drop(1) | std::views::take(1);
    BOOST_TEST_EQ(std::ranges::count(depths, 1U), 1);
    // This view can be read only if it is not const, and its end is no iterator.
    const auto sources = [] {
        return std::views::iota(0U) | std::views::take_while([](unsigned v) { return v < 3; }) |
               std::views::filter([](unsigned v) { return v != 1; });
    };
    const auto loops = make_implicit_graph(5, 1, [](std::uint64_t v, std::uint64_t) { return v; });
    BOOST_TEST_EQ(std::ranges::distance(breadth_first_range(loops, sources())), 2);
    BOOST_TEST_EQ(make_path_finder(loops)(sources(), 2).length, 0U);
#endif
}

} // namespace

int main([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
    const graph g = make_graph();
    breadth_first(g);
    depth_first(g);
    weighted(g);
    short_cuts(g);
    lists();
    short_forms(g);
#ifdef BOOST_NO_EXCEPTIONS
    succinct_depth_first_search(space::budget(0), g, finishes(nullptr));
    BOOST_ERROR("a budget of 0 was accepted");
#else
    if (BOOST_TEST_EQ(argc, 2))
        test::check_files(argv[1]);
    BOOST_TEST_THROWS(succinct_depth_first_search(space::budget(0), g, finishes(nullptr)),
                      budget_too_small);
#endif
    return boost::report_errors();
}
