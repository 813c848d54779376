// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "graphs.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <tuple>
#include <utility>
#include <vector>

namespace {

using bench::vertex;
using edge_list = std::vector<std::pair<vertex, vertex>>;

constexpr std::size_t edges_per_vertex = 8;

// Keeps vertex 0, the source, in place.
void shuffle_numbers(edge_list& edges, vertex n, std::mt19937_64& random) {
    std::vector<vertex> number(n);
    std::iota(number.begin(), number.end(), 0);
    std::shuffle(number.begin() + 1, number.end(), random);
    for (auto& [u, v] : edges) {
        u = number[u];
        v = number[v];
    }
}

// Graph500's R-MAT: each bit picks a quadrant with chances 0.57, 0.19, 0.19 and 0.05.
std::pair<vertex, vertex> kronecker_edge(unsigned scale, std::mt19937_64& random) {
    vertex u = 0;
    vertex v = 0;
    std::uint64_t draws = 0;
    for (unsigned bit = 0; bit < scale; ++bit, draws >>= 16) {
        if (bit % 4 == 0)
            draws = random();
        const auto percent = static_cast<unsigned>((draws & 0xFFFFU) * 100 >> 16);
        u = 2 * u + static_cast<vertex>(percent >= 76);
        v = 2 * v + (static_cast<vertex>(percent >= 57) ^ static_cast<vertex>(percent >= 76) ^
                     static_cast<vertex>(percent >= 95));
    }
    return {u, v};
}

edge_list make_edges(const std::string& family, unsigned scale, std::mt19937_64& random) {
    const vertex n = vertex{1} << scale;
    edge_list edges;
    if (family == "uniform" || family == "kron") {
        edges.resize(edges_per_vertex * n);
        for (auto& edge : edges)
            edge = family[0] == 'k' ? kronecker_edge(scale, random)
                                    : std::pair{static_cast<vertex>(random() % n),
                                                static_cast<vertex>(random() % n)};
    } else if (family == "grid") {
        const vertex width = vertex{1} << (scale / 2);
        for (vertex v = 0; v < n; ++v) {
            if ((v + 1) % width != 0)
                edges.emplace_back(v, v + 1);
            if (v + width < n)
                edges.emplace_back(v, v + width);
        }
    } else if (family == "line" || family == "broom" || family == "strip") {
        constexpr vertex bristles = 4000;
        constexpr vertex width = 4;
        for (vertex v = 1; v < n; ++v) {
            if (family != "strip" || v % width != 0)
                edges.emplace_back(family == "broom" && v <= bristles ? 0 : v - 1, v);
            if (family == "strip" && v >= width)
                edges.emplace_back(v - width, v);
        }
    } else if (family == "chain") { // of cycles of three
        for (vertex v = 1; v < n; ++v) {
            edges.emplace_back(v - 1, v);
            if (v % 3 == 2)
                edges.emplace_back(v, v - 2);
        }
    } else {
        for (vertex v = 0; v < (family == "cycle" ? n : n - 1); ++v)
            edges.emplace_back(v, (v + 1) % n);
    }
    if (family == "kron" || family == "path" || family == "cycle")
        shuffle_numbers(edges, n, random);
    return edges;
}

template <class Graph>
Graph generate(const std::string& family, unsigned scale, bench::arcs kept) {
    using bench::arc;
    using bench::arcs;
    std::mt19937_64 random(scale);
    edge_list list;
    std::vector<arc> weights;
    for (auto [u, v] : make_edges(family, scale, random)) {
        if (kept == arcs::ascending && u == v)
            continue;
        if (kept == arcs::ascending && u > v)
            std::swap(u, v);
        list.emplace_back(u, v);
        if (kept == arcs::both)
            list.emplace_back(v, u);
        // A light loop would make BGL's Prim take a vertex for its own parent.
        const auto weight = static_cast<std::uint32_t>(random() % 256 + 1);
        weights.resize(list.size(), arc{u == v ? 256 : weight});
    }
    return Graph(boost::edges_are_unsorted_multi_pass, list.begin(), list.end(), weights.begin(),
                 vertex{1} << scale);
}

} // namespace

template <class Graph>
const Graph& bench::make_graph(const std::string& family, unsigned scale, arcs kept) {
    static std::map<std::tuple<std::string, unsigned, arcs>, Graph> made;
    const std::tuple key(family, scale, kept);
    if (made.count(key) == 0)
        made.emplace(key, generate<Graph>(family, scale, kept));
    return made.at(key);
}

template const bench::graph& bench::make_graph<bench::graph>(const std::string&, unsigned, arcs);
template const bench::two_way_graph& bench::make_graph<bench::two_way_graph>(const std::string&,
                                                                             unsigned, arcs);
