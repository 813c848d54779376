// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/graph/graph_builder.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/io/output_file.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/kruskal_min_spanning_tree.hpp>

#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <map>
#include <set>
#include <sstream>

using namespace boost_succinct;
using namespace test;

namespace {

struct town {
    std::string name;
};

struct road {
    std::size_t serial = 0;
    int length = 0;
};

/// It can be neither made from nothing nor copied as bytes.
struct label {
    explicit label(std::size_t k) : serial(k), text(40, 'x') {}

    std::size_t serial;
    std::string text;
};

using directions = boost::mp11::mp_list<boost::directedS, boost::bidirectionalS, boost::undirectedS,
                                        ignore_directionS>;
using roads = compressed_graph<boost::bidirectionalS, town, road>;
using listed_roads =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, town, road>;

/// Lists of several blocks, many copies of an edge, and a path, whose counts lie far apart.
std::vector<sample> samples() {
    std::vector<sample> all = small_samples();
    all.insert(all.end(),
               {random_graph(2, 400, 1), random_graph(9, 1500, 2), star(700), path(9000)});
    return all;
}

/// Each edge has the bundle that was given with its ends, from wherever it is seen.
template <class Graph>
void check_serials(const Graph& g, const sample& s) {
    std::set<std::pair<std::size_t, std::size_t>> looked_up;
    const auto check = [&](const auto& e) {
        auto [u, v] = s.edges.at(g[e].serial);
        if (boost::is_undirected_graph<Graph>::value && u != source(e, g))
            std::swap(u, v);
        BOOST_REQUIRE(u == source(e, g) && v == target(e, g));
        BOOST_REQUIRE(&g[e] ==
                      &g.edge_bundles()[static_cast<std::ptrdiff_t>(get(boost::edge_index, g, e))]);
        if (looked_up.insert({u, v}).second) { // each call may read a long list
            const auto [found, exists] = edge(u, v, g);
            BOOST_REQUIRE(exists && target(found, g) == v);
        }
    };
    std::set<std::size_t> met;
    for (const auto e : boost::make_iterator_range(edges(g))) {
        BOOST_REQUIRE_EQUAL(get(boost::edge_index, g, e), met.size());
        BOOST_REQUIRE_EQUAL(source(e, g), s.edges.at(g[e].serial).first);
        met.insert(g[e].serial);
    }
    BOOST_REQUIRE(met.size() == s.edges.size() && num_vertices(g) == s.n);
    for (std::size_t v = 0; v < s.n; ++v) {
        std::for_each(out_edges(v, g).first, out_edges(v, g).second, check);
        if constexpr (boost::is_bidirectional_graph<Graph>::value)
            std::for_each(in_edges(v, g).first, in_edges(v, g).second, check);
    }
}

listed_roads list_of(const sample& s) {
    listed_roads g(s.n);
    for (std::size_t v = 0; v < s.n; ++v)
        g[v].name = "town " + std::to_string(v);
    for (const auto& [u, v] : s.edges)
        add_edge(u, v, {num_edges(g), static_cast<int>(num_edges(g) * 7 % 5)}, g);
    return g;
}

struct is_short {
    template <class Edge>
    bool operator()(const Edge& e) const {
        return (*g)[e].length < 3;
    }

    const roads* g = nullptr;
};

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(a_builder_keeps_each_edges_own_data, Direction, directions) {
    for (const sample& s : samples()) {
        graph_builder<compressed_graph<Direction, boost::no_property, road>> builder(s.n);
        for (std::size_t k = 0; k < s.edges.size(); ++k)
            builder.add_edge(s.edges[k].first, s.edges[k].second, {k, 0});
        BOOST_TEST_CONTEXT(s.name) {
            check_serials(builder.finish(), s);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_bundle_is_any_copyable_type) {
    const sample s = random_graph(50, 300, 1);
    graph_builder<compressed_graph<boost::undirectedS, bool, label>> builder;
    for (std::size_t k = 0; k < s.edges.size(); ++k)
        builder.add_edge(s.edges[k].first, s.edges[k].second, label(k));
    auto g = builder.finish();
    check_serials(g, s);
    g[7] = true;
    auto copy = g;
    copy[7] = false;
    BOOST_CHECK(g[7] && !g[8] && !copy[7]);
}

BOOST_AUTO_TEST_CASE(a_copy_of_a_graph_has_its_bundles_beside_its_weights) {
    for (const sample& s : samples()) {
        const listed_roads original = list_of(s);
        const roads g(original, boost::weight_map(get(&road::length, original)));
        check_serials(g, s);
        for (const auto e : boost::make_iterator_range(edges(g)))
            BOOST_REQUIRE_EQUAL(get(boost::edge_weight, g, e), g[e].length);
        for (std::size_t v = 0; v < s.n; ++v)
            BOOST_REQUIRE_EQUAL(g[v].name, original[v].name);
    }

    // Its vertices have holes, each edge becomes two arcs, and the bundle is a list of properties.
    using weight = boost::property<boost::edge_weight_t, int>;
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, town, weight> whole(5);
    whole[4].name = "last";
    add_edge(4, 1, 9, whole);
    const compressed_graph<boost::directedS, town, weight> part(
        boost::make_filtered_graph(whole, boost::keep_all(), with_holes()));
    BOOST_CHECK_EQUAL(part[3].name, "last");
    BOOST_CHECK(get(boost::edge_weight, part, edge(1, 3, part).first) == 9 &&
                get(boost::edge_weight, part, edge(3, 1, part).first) == 9);
    BOOST_CHECK(!edge(1, 2, part).second && !edge(1, 4, part).second);
}

BOOST_AUTO_TEST_CASE(the_maps_read_and_write_through_adaptors) {
    const sample s = random_graph(300, 1500, 1);
    listed_roads original = list_of(s);
    roads g(original);
    BOOST_CONCEPT_ASSERT(
        (boost::Mutable_LvaluePropertyMapConcept<boost::property_map<roads, int road::*>::type,
                                                 roads::edge_descriptor>));
    const auto distances = [&](const auto& graph, bool twin) {
        std::vector<int> all(s.n);
        const auto params =
            boost::weight_map(get(&road::length, graph)).distance_map(map_over(all, graph));
        twin ? succinct_dijkstra_shortest_paths(graph, 0, params)
             : boost::dijkstra_shortest_paths(graph, 0, params);
        return all;
    };
    boost::reverse_graph<roads, roads&> reversed(g);
    BOOST_CHECK(distances(g, true) == distances(original, false));
    BOOST_CHECK(distances(reversed, true) == distances(boost::make_reverse_graph(original), false));

    const auto back = *out_edges(5, reversed).first;
    const auto e = *in_edges(5, g).first;
    reversed[back].length = 70;
    BOOST_CHECK_EQUAL(get(&road::length, g, e), 70);
    put(&road::length, g, e, 2);
    BOOST_CHECK_EQUAL(get(get(boost::edge_all, g), e).length, 2);
    get(boost::vertex_bundle, g)[5].name = "five";
    BOOST_CHECK_EQUAL(get(&town::name, reversed)[5], "five");

    boost::filtered_graph<roads, is_short> filter(g, {&g});
    for (const auto x : boost::make_iterator_range(out_edges(source(e, g), filter)))
        if (x == e)
            put(get(&road::length, filter), x, 1);
    BOOST_CHECK_EQUAL(filter[e].length, 1);
}

BOOST_AUTO_TEST_CASE(the_constructors_of_bgls_classes) {
    using graph = compressed_graph<boost::directedS, town, road>;
    sample s = random_graph(100, 500, 1);
    std::vector<road> data;
    indices sources, targets;
    for (const auto& [u, v] : s.edges) {
        data.push_back({data.size(), 0});
        sources.push_back(u);
        targets.push_back(v);
    }
    const auto first = s.edges.begin(), last = s.edges.end();
    check_serials(graph(boost::edges_are_unsorted, first, last, data.begin(), s.n), s);
    check_serials(graph(boost::edges_are_unsorted_multi_pass, first, last, data.data(), s.n), s);
    check_serials(graph(first, last, data.begin(), s.n), s);
    check_serials(
        graph(boost::construct_inplace_from_sources_and_targets, sources, targets, data, s.n), s);
    BOOST_CHECK_EQUAL(
        num_edges(graph(boost::construct_inplace_from_sources_and_targets, sources, targets, s.n)),
        500U);
    BOOST_CHECK_EQUAL(num_edges(compressed_graph<>(first, last, s.n)), 500U);
    BOOST_CHECK_EQUAL(num_vertices(graph()), 0U);
    BOOST_CHECK_EXCEPTION(graph(boost::edges_are_sorted, first, last, s.n), std::invalid_argument,
                          says("not sorted"));
    BOOST_CHECK_EXCEPTION(graph(boost::edges_are_unsorted, first, last, 99), bad_vertex,
                          says("a graph of 99 vertices"));
    std::sort(first, last, [](auto a, auto b) { return a.first < b.first; });
    check_serials(graph(boost::edges_are_sorted, first, last, data.begin(), s.n, 500), s);
    BOOST_CHECK_EQUAL(num_edges(graph(boost::edges_are_sorted, first, last, s.n, 500)), 500U);
    data.pop_back();
    BOOST_CHECK_EXCEPTION(
        graph(boost::construct_inplace_from_sources_and_targets, sources, targets, data, s.n),
        std::invalid_argument, says("499 bundles for 500 edges"));
}

BOOST_FIXTURE_TEST_CASE(bundles_are_saved_and_lent_back, scratch) {
    const sample s = random_graph(100, 500, 1);
    const roads g(list_of(s));
    overwrite({g.data(), g.data() + g.bytes()});
    const std::vector<road> saved(g.edge_bundles().begin(), g.edge_bundles().end());
    using lent = compressed_graph<boost::bidirectionalS, boost::no_property, const road>;
    const lent again(mapped_file(file), {}, {saved.data(), saved.data() + 500});
    check_serials(again, s);
    BOOST_CHECK(again.edge_bundles().begin() == saved.data());
    BOOST_CHECK_EXCEPTION(lent(mapped_file(file), {}, {saved.data(), saved.data() + 499}),
                          std::invalid_argument, says("499 bundles for 500 edges"));
}

BOOST_FIXTURE_TEST_CASE(a_builder_names_bad_input, scratch) {
    graph_builder<compressed_graph<>> builder(3);
    BOOST_CHECK_EXCEPTION(builder.add_edge(1, 3), bad_vertex, says("from 1 to 3"));
    builder.add_edge(1, 2, 0.5);
    BOOST_CHECK_EXCEPTION(builder.add_edge(0, 1), std::invalid_argument,
                          says("all edges have a weight"));
    BOOST_CHECK_EXCEPTION(builder.add_edge(0, 1, std::nan("")), boost::bad_graph, says("NaN"));
    const compressed_graph<> g = builder.finish();
    BOOST_CHECK(num_edges(g) == 1 && get(boost::edge_weight, g, *edges(g).first) == 0.5);
    BOOST_CHECK_EXCEPTION(builder.finish(), std::logic_error, says("called already"));
    BOOST_CHECK_THROW(builder.add_edge(0, 1, 1), std::logic_error);

    io::write_options options;
    options.scratch = folder / "missing";
    options.memory = 100000;
    graph_builder<compressed_graph<>> homeless(options);
    BOOST_CHECK_EXCEPTION(for (int k = 0; k < 100000; ++k) homeless.add_edge(0, 1),
                          std::system_error, says("missing"));
    BOOST_CHECK_EXCEPTION(homeless.finish(), std::logic_error, says("has failed"));
}

BOOST_FIXTURE_TEST_CASE_TEMPLATE(every_way_of_sorting_gives_one_graph, Direction, directions,
                                 scratch) {
    using graph = compressed_graph<Direction, boost::no_property, road>;
    using listed =
        boost::adjacency_list<boost::vecS, boost::vecS,
                              std::conditional_t<std::is_same_v<Direction, boost::undirectedS>,
                                                 Direction, boost::directedS>,
                              boost::no_property, road>;
    for (const sample& s : {random_graph(2, 400, 1), random_graph(9, 1500, 2), star(700),
                            random_graph(3000, 20000, 3)}) {
        std::vector<road> data;
        for (std::size_t k = 0; k < s.edges.size(); ++k)
            data.push_back({k, 0});
        const auto build = [&](std::size_t memory, const char* where) {
            io::write_options options;
            options.memory = memory;
            options.scratch = folder / where;
            graph_builder<graph> builder(s.n, options);
            for (std::size_t k = 0; k < s.edges.size(); ++k)
                builder.add_edge(s.edges[k].first, s.edges[k].second, data[k]);
            return builder.finish();
        };
        const graph in_memory = build(16000000, "missing");
        check_serials(in_memory, s);
        for (const graph& g :
             {build(0, ""), graph(s.edges.begin(), s.edges.end(), data.begin(), s.n),
              graph(listed(s.edges.begin(), s.edges.end(), data.begin(), s.n)), graph(in_memory)}) {
            check_serials(g, s);
            BOOST_CHECK(std::equal(g.data(), g.data() + g.bytes(), in_memory.data()));
            BOOST_CHECK(boost::equal(g.edge_bundles(), in_memory.edge_bundles(),
                                     [](road a, road b) { return a.serial == b.serial; }));
        }
        if (s.edges.size() >= 20000) // so that was the way through the disk
            BOOST_CHECK_THROW(build(0, "missing"), std::system_error);
    }
}

BOOST_FIXTURE_TEST_CASE(edges_that_fit_need_no_folder, scratch) {
    io::write_options options;
    options.scratch = folder / "missing";
    for (const bool simple : {false, true}) {
        options.simple = simple;
        graph_builder<compressed_graph<boost::bidirectionalS>> builder(options);
        for (std::uint64_t v = 0; v < 150000; ++v)
            builder.add_edge(v * 7 % 150000, 150000, 0.5);
        BOOST_CHECK_EQUAL(in_degree(150000, builder.finish()), 150000U);
    }
}

BOOST_AUTO_TEST_CASE(lists_that_disagree_with_the_edges_are_not_trusted) {
    const built<csr> arcs({"lopsided", 3, {{0, 1}, {0, 2}, {2, 0}, {2, 2}}});
    const compressed_graph<boost::undirectedS> g(make_symmetric_view(*arcs, unchecked));
    BOOST_CHECK(num_edges(g) == 3 && edge(1, 0, g).second && out_degree(2, g) == 3);
}

BOOST_AUTO_TEST_CASE(a_forest_has_the_edges_the_way_round_that_they_were_given) {
    const std::vector<std::pair<int, int>> ends{{2, 1}, {0, 1}, {3, 0}};
    const std::vector<road> data{{0, 1}, {1, 2}, {2, 3}};
    const compressed_graph<boost::undirectedS, boost::no_property, road> g(ends.begin(), ends.end(),
                                                                           data.begin(), 4);
    std::vector<detail::compressed_edge> forest;
    succinct_kruskal_minimum_spanning_tree(g, std::back_inserter(forest),
                                           boost::weight_map(get(&road::length, g)));
    std::vector<std::pair<int, int>> found;
    found.reserve(forest.size());
    for (const auto& e : forest)
        found.emplace_back(source(e, g), target(e, g));
    BOOST_CHECK(found == ends);
}

BOOST_FIXTURE_TEST_CASE(the_maps_of_weights_and_indices_follow_their_graph, scratch) {
    const auto check = [&](auto make) {
        auto g = make(list_of(path(2)));
        const auto weights = get(boost::edge_weight, g);
        const auto numbers = get(boost::edge_index, g);
        g = make(list_of(path(300)));
        for (const auto e : boost::make_iterator_range(edges(g)))
            BOOST_REQUIRE(numbers[e] == source(e, g) &&
                          weights[e] == static_cast<double>(source(e, g) * 7 % 5));
    };
    check([](const listed_roads& g) {
        return compressed_graph<>(g, boost::weight_map(get(&road::length, g)));
    });
    check([&](const listed_roads& g) {
        io::write_mapped_graph(g, file, boost::weight_map(get(&road::length, g)));
        return mapped_graph<>(file);
    });
}

BOOST_AUTO_TEST_CASE(the_graph_has_a_bundle_of_its_own) {
    using graph = compressed_graph<boost::directedS, boost::no_property, boost::no_property, int>;
    const std::vector<std::pair<int, int>> ends{{0, 1}};
    const auto first = ends.begin(), last = ends.end();
    BOOST_CHECK_EQUAL(graph(boost::edges_are_unsorted, first, last, 2, 7)[boost::graph_bundle], 7);
    BOOST_CHECK_EQUAL(graph(boost::edges_are_sorted, first, last, 2, 1)[boost::graph_bundle], 0);
    BOOST_CHECK_EQUAL(graph(boost::edges_are_sorted, first, last, 2, 1, 8)[boost::graph_bundle], 8);
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                                boost::no_property, int>
        original(2, 9);
    BOOST_CHECK_EQUAL(get_property(graph(original)), 9);
    BOOST_CHECK_EQUAL(num_edges(compressed_graph<>(boost::edges_are_unsorted, first, last, 2, 1)),
                      1U);
}

BOOST_AUTO_TEST_CASE(a_far_end_finds_its_bundle_without_a_search) {
    const auto steps_per_edge = [](const sample& s) {
        const roads g(list_of(s));
        std::size_t sum = g[*in_edges(s.edges[0].second, g).first].serial; // builds the table
        const std::uint64_t before = detail::graph_steps;
        for (std::size_t v = 0; v < s.n; ++v)
            for (const auto e : boost::make_iterator_range(in_edges(v, g)))
                sum += g[e].serial;
        BOOST_REQUIRE_GT(sum, 0U);
        return (detail::graph_steps - before) / s.edges.size();
    };
    BOOST_CHECK_LE(steps_per_edge(random_graph(500, 2000, 1)), 1U);
    BOOST_CHECK_LE(steps_per_edge(random_graph(500, 20000, 1)), 1U);
}
