// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_SAMPLES_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_SAMPLES_HPP

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace test {

/// A graph before it is given a type.
struct sample {
    std::string name;
    std::size_t n = 0;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
};

sample path(std::size_t n);
sample cycle(std::size_t n);
sample star(std::size_t n);
sample clique(std::size_t n);
sample grid(std::size_t width, std::size_t height);
sample binary_tree(std::size_t n);
/// With loops and parallel edges.
sample random_graph(std::size_t n, std::size_t m, std::uint64_t seed);

sample shuffled(sample s, std::uint64_t seed);
sample with_both_arcs(sample s);
/// Edges point from the lower number to the higher, and loops go.
sample acyclic(sample s);

/// The nasty cases, sizes around word and block boundaries, and seeded random graphs; at most 330
/// vertices.
const std::vector<sample>& small_samples();
/// Those, every graph on up to 3 vertices, and every simple one on 4 (directed) or 5 (undirected).
const std::vector<sample>& all_samples(bool directed);

} // namespace test

#endif
