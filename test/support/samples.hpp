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
/// A path of half the vertices that ends in a star.
sample broom(std::size_t n);
/// A path with a path of `tooth` vertices hanging from each of its own.
sample comb(std::size_t n, std::size_t tooth);
/// Vertex 0 points to every vertex, and the others form paths of this length.
sample chains_off_a_hub(std::size_t n, std::size_t length);
/// Levels that are wide and narrow in turn, then a path, and at its end a clique with 2n edges.
sample lollipop(std::size_t n);
/// The same with the clique out of reach.
sample detached_lollipop(std::size_t n);
/// One of each of these and the simpler shapes, with about n vertices or, if dense, edges.
std::vector<sample> families(std::size_t n, std::uint64_t seed);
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
