// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "samples.hpp"

#include <algorithm>
#include <numeric>
#include <random>

namespace test {

namespace {

sample named(const char* family, std::size_t n) {
    return {family + (' ' + std::to_string(n)), n, {}};
}

} // namespace

sample path(std::size_t n) {
    sample s = named("path", n);
    for (std::size_t v = 1; v < n; ++v)
        s.edges.emplace_back(v - 1, v);
    return s;
}

sample cycle(std::size_t n) {
    sample s = path(n);
    s.name = "closed " + s.name;
    s.edges.emplace_back(n - 1, 0);
    return s;
}

sample star(std::size_t n) {
    sample s = named("star", n);
    for (std::size_t v = 1; v < n; ++v)
        s.edges.emplace_back(0, v);
    return s;
}

sample clique(std::size_t n) {
    sample s = named("clique", n);
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
            s.edges.emplace_back(u, v);
    return s;
}

sample grid(std::size_t width, std::size_t height) {
    sample s = named("grid", width * height);
    for (std::size_t v = 0; v < s.n; ++v) {
        if ((v + 1) % width != 0)
            s.edges.emplace_back(v, v + 1);
        if (v + width < s.n)
            s.edges.emplace_back(v, v + width);
    }
    return s;
}

sample binary_tree(std::size_t n) {
    sample s = named("tree", n);
    for (std::size_t v = 1; v < n; ++v)
        s.edges.emplace_back((v - 1) / 2, v);
    return s;
}

sample random_graph(std::size_t n, std::size_t m, std::uint64_t seed) {
    sample s = named("random", n);
    s.name += " with " + std::to_string(m) + " edges, seed " + std::to_string(seed);
    std::mt19937_64 random(seed);
    s.edges.resize(m);
    for (auto& edge : s.edges)
        edge = {static_cast<std::size_t>(random() % n), static_cast<std::size_t>(random() % n)};
    return s;
}

sample shuffled(sample s, std::uint64_t seed) {
    std::vector<std::size_t> number(s.n);
    std::iota(number.begin(), number.end(), 0);
    std::shuffle(number.begin() + (s.n > 0 ? 1 : 0), number.end(), std::mt19937_64(seed));
    for (auto& edge : s.edges)
        edge = {number[edge.first], number[edge.second]};
    s.name += ", shuffled";
    return s;
}

sample with_both_arcs(sample s) {
    for (std::size_t e = 0, m = s.edges.size(); e < m; ++e)
        s.edges.emplace_back(s.edges[e].second, s.edges[e].first);
    s.name += ", both arcs";
    return s;
}

sample acyclic(sample s) {
    s.edges.erase(std::remove_if(s.edges.begin(), s.edges.end(),
                                 [](const auto& e) { return e.first == e.second; }),
                  s.edges.end());
    for (auto& [u, v] : s.edges)
        if (u > v)
            std::swap(u, v);
    s.name += ", acyclic";
    return s;
}

const std::vector<sample>& small_samples() {
    static const std::vector<sample> samples = [] {
        std::vector<sample> all{
            named("empty", 0),
            named("isolated", 1),
            named("isolated", 70),
            {"loops", 3, {{0, 0}, {0, 0}, {0, 1}, {1, 1}, {2, 2}}},
            {"parallel", 4, {{0, 1}, {1, 0}, {0, 1}, {1, 2}, {1, 2}, {2, 0}, {0, 2}, {2, 3}}},
            clique(12),
            grid(13, 11),
            shuffled(grid(12, 12), 1),
            binary_tree(200),
            cycle(64),
            cycle(65),
            with_both_arcs(shuffled(path(200), 2)),
            with_both_arcs(grid(9, 14))};
        for (const std::size_t n : {63U, 64U, 65U, 129U, 319U, 320U, 321U, 324U})
            all.push_back(n % 2 == 0 ? path(n) : star(n));
        std::uint64_t seed = 0;
        for (const std::size_t n : {5U, 17U, 64U, 130U, 330U})
            for (const std::size_t density : {1U, 2U, 3U, 10U})
                all.push_back(random_graph(n, n * density * 2 / 3, ++seed));
        all.push_back(shuffled(acyclic(random_graph(150, 600, 99)), 3));
        return all;
    }();
    return samples;
}

namespace {

void add_every_subgraph(const sample& whole, std::vector<sample>& all) {
    for (std::size_t subset = 0; subset < std::size_t{1} << whole.edges.size(); ++subset) {
        sample& s = all.emplace_back(named("tiny", whole.n));
        s.name += " number " + std::to_string(subset);
        for (std::size_t e = 0; e < whole.edges.size(); ++e)
            if (((subset >> e) & 1U) != 0)
                s.edges.push_back(whole.edges[e]);
    }
}

std::vector<sample> with_tiny_samples(bool directed) {
    std::vector<sample> all = small_samples();
    for (std::size_t n = 1; n <= 3; ++n)
        add_every_subgraph(clique(n), all);
    sample simple = named("simple", directed ? 4 : 5);
    for (const auto& [u, v] : clique(simple.n).edges)
        if (directed ? u != v : u < v)
            simple.edges.emplace_back(u, v);
    add_every_subgraph(simple, all);
    return all;
}

} // namespace

const std::vector<sample>& all_samples(bool directed) {
    static const std::vector<sample> digraphs = with_tiny_samples(true);
    static const std::vector<sample> graphs = with_tiny_samples(false);
    return directed ? digraphs : graphs;
}

} // namespace test
