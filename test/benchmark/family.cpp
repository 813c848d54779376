// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "graphs.hpp"
#include "harness.hpp"

#include <boost_succinct/all.hpp>

#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/bipartite.hpp>
#include <boost/graph/dag_shortest_paths.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace {

using namespace boost_succinct;
using bench::vertex;

/// The job that hashes what write(out) writes, in its order.
template <class Write>
bench::job hashing(Write write) {
    return [write] {
        std::uint64_t hash = 0;
        const auto add = [&hash](vertex v) { hash = hash * 3 + v; };
        write(boost::make_function_output_iterator(std::cref(add)));
        return hash;
    };
}

template <class Value>
auto map_of(std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.data(),
                                             boost::typed_identity_property_map<vertex>());
}

std::uint64_t total(const std::vector<std::uint32_t>& distance) {
    return std::accumulate(distance.begin(), distance.end(), std::uint64_t{0});
}

void run_cuts(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        std::vector<vertex> numbers(num_edges(g));
        const auto map =
            boost::make_iterator_property_map(numbers.data(), get(boost::edge_index, g));
        h.compare("articulation points", family,
                  {{"BGL", hashing([&](auto out) { boost::articulation_points(g, out); })},
                   {"fast", hashing([&](auto out) { succinct_articulation_points(g, out); })},
                   {"bridges",
                    [&] {
                        return succinct_bridges(make_symmetric_view(g),
                                                boost::make_function_output_iterator(
                                                    [&](const auto&) { ++numbers[0]; })),
                               0;
                    },
                    false}});
        h.compare("biconnected components", family,
                  {{"BGL", [&] { return boost::biconnected_components(g, map); }},
                   {"fast", [&] { return succinct_biconnected_components(g, map); }},
                   {"streamed", [&] {
                        return succinct_for_each_biconnected_component(
                            make_symmetric_view(g),
                            [&](const auto&, std::size_t) { ++numbers[0]; });
                    }}});
        h.compare("odd cycle", family,
                  {{"BGL", hashing([&](auto out) { boost::find_odd_cycle(g, out); })},
                   {"fast", hashing([&](auto out) { succinct_find_odd_cycle(g, out); })}});
    }
}

void run_weighted(bench::harness& h) {
    std::vector<std::uint32_t> distance(h.vertices());

    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto weights = boost::weight_map(get(&bench::arc::weight, g))
                                 .vertex_index_map(get(boost::vertex_index, g));
        const auto params =
            weights.distance_map(map_of(distance)).visitor(boost::default_astar_visitor());
        // No edge is lighter than 1, so this is consistent on any graph.
        const auto estimate = [](vertex v) { return v % 2; };
        h.compare(
            "A star", family,
            {{"BGL", [&] { return boost::astar_search(g, 0, estimate, params), total(distance); }},
             {"fast",
              [&] { return succinct_astar_search(g, 0, estimate, params), total(distance); }}});

        std::uint64_t sum = 0;
        const auto adder = [&](const bench::graph::edge_descriptor& e) { sum += g[e].weight; };
        const auto out = boost::make_function_output_iterator(std::cref(adder));
        h.compare("Kruskal", family,
                  {{"BGL",
                    [&] {
                        return boost::kruskal_minimum_spanning_tree(g, out, weights),
                               std::exchange(sum, 0);
                    }},
                   {"fast", [&] {
                        return succinct_kruskal_minimum_spanning_tree(g, out, weights),
                               std::exchange(sum, 0);
                    }}});
    }
}

void run_acyclic(bench::harness& h) {
    std::vector<std::uint32_t> distance(h.vertices());
    for (const std::string& family : h.among()) {
        const bench::graph& dag = bench::make_graph(
            family, h.scale, family == "path" ? bench::arcs::one : bench::arcs::ascending);
        const auto on_dag =
            boost::weight_map(get(&bench::arc::weight, dag)).distance_map(map_of(distance));
        h.compare(
            "DAG shortest paths", family,
            {{"BGL", [&] { return boost::dag_shortest_paths(dag, 0, on_dag), total(distance); }},
             {"fast",
              [&] { return succinct_dag_shortest_paths(dag, 0, on_dag), total(distance); }}});
    }
}

// The baseline is one whole BFS by BGL, with the maps that answer such questions there.
void run_paths(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto view = make_symmetric_view(g);
        const auto table = make_distance_table(view, 0);
        auto t = static_cast<vertex>(h.vertices() / 3);
        while (!table.contains(t))
            ++t;
        std::vector<bench::contender> all{
            {"BGL, one BFS",
             [&] {
                 std::vector<vertex> parent(h.vertices());
                 boost::breadth_first_search(
                     g, 0,
                     boost::visitor(boost::make_bfs_visitor(
                         boost::record_predecessors(map_of(parent), boost::on_tree_edge()))));
                 return path_to(t, parent.data()).size();
             }},
            {"find_path", [&] { return succinct_find_path(view, 0, t).size(); }},
            {"find_path, out-edges only", [&] { return succinct_find_path(g, 0, t).size(); }},
            {"distance table", [&] { return make_distance_table(view, 0).distance(t) + 1; }},
            {"distance table, ternary",
             [&] { return make_distance_table(space::ternary, view, 0).distance(t) + 1; }}};
        // On the uniform graph it would search from a good part of all vertices.
        if (family != "uniform")
            all.push_back({"diameter", [&] { return succinct_diameter(view).diameter; }, false});
        h.compare("paths", family, all);
    }
}

const bench::suite cuts("cuts", run_cuts);
const bench::suite weighted("weighted-twins", run_weighted);
const bench::suite acyclic("dag", run_acyclic);
const bench::suite paths("paths", run_paths);

} // namespace
