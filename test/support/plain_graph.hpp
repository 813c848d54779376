// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_PLAIN_GRAPH_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_PLAIN_GRAPH_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <cstddef>
#include <vector>

namespace test {

using indices = std::vector<std::size_t>;
inline constexpr std::size_t none = static_cast<std::size_t>(-1);

/// Any graph, reduced to indices with its orders kept, so that each oracle is compiled once.
struct plain_graph {
    indices order;            ///< vertices(g)
    std::vector<indices> out; ///< the targets of out_edges, by index
};

template <class Graph>
std::size_t index_of(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor v) {
    return static_cast<std::size_t>(get(boost::vertex_index, g, v));
}

template <class Graph>
plain_graph flatten(const Graph& g) {
    plain_graph plain;
    plain.out.resize(static_cast<std::size_t>(num_vertices(g)));
    for (auto [v, last] = vertices(g); v != last; ++v) {
        plain.order.push_back(index_of(g, *v));
        for (auto [e, end] = out_edges(*v, g); e != end; ++e)
            plain.out[plain.order.back()].push_back(index_of(g, target(*e, g)));
    }
    return plain;
}

} // namespace test

#endif
