// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_BGL_GRAPH_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_BGL_GRAPH_HPP

#include "plain_graph.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace test {

/// A plain graph in the one type on which the oracles run BGL. Its vertices are numbered in the
/// plain graph's order.
struct bgl_graph {
    using type = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

    explicit bgl_graph(const plain_graph& plain)
        : g(plain.order.size()), number(plain.out.size(), none) {
        for (std::size_t v = 0; v < plain.order.size(); ++v)
            number[plain.order[v]] = v;
        for (const std::size_t u : plain.order)
            for (const std::size_t v : plain.out[u])
                add_edge(number[u], number[v], g);
    }

    /// Values by this graph's numbers, rearranged by plain index; `none` in the holes.
    indices by_index(const indices& values) const {
        indices result;
        for (const std::size_t v : number)
            result.push_back(v == none ? none : values[v]);
        return result;
    }

    type g;
    indices number;
};

} // namespace test

#endif
