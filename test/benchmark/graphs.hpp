// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_GRAPHS_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_GRAPHS_HPP

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <cstdint>
#include <string>

namespace bench {

using vertex = std::uint32_t;

struct arc {
    std::uint32_t weight;
};

template <class Direction>
using csr = boost::compressed_sparse_row_graph<Direction, boost::no_property, arc,
                                               boost::no_property, vertex, std::uint32_t>;
using graph = csr<boost::directedS>;
using two_way_graph = csr<boost::bidirectionalS>;

enum class arcs {
    both,     ///< both arcs of every edge
    one,      ///< the arc as generated
    ascending ///< from the lower number to the higher, without loops
};

/// uniform, kron, grid, path, cycle, line, broom, strip or chain, on 2^scale vertices, with
/// weights from 1 to 256. Each is made once, which takes longer than most searches.
template <class Graph = graph>
const Graph& make_graph(const std::string& family, unsigned scale, arcs kept = arcs::both);

} // namespace bench

#endif
