// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_INPUT_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_INPUT_HPP

#include "request.hpp"

#include <boost_succinct/io/vertex_ids.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <cstdint>

namespace tool {

using graph = boost::compressed_sparse_row_graph<boost::bidirectionalS>;
using vertex = std::uint64_t;

/// The graph of a request's file. An undirected edge is two arcs.
struct input {
    /// `undirected` ignores the file's directions.
    input(const request& r, bool undirected);

    /// The vertex that --source names. Throws if there is none.
    vertex source(const request& r) const;

    graph g;
    boost_succinct::io::vertex_ids ids;
    std::uint64_t edges = 0;
    bool directed = false;
};

} // namespace tool

#endif
