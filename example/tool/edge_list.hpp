// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_EDGE_LIST_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_EDGE_LIST_HPP

#include "input.hpp"

namespace tool {

/// Writes the graph as text that reads back equal: CSV if the name ends in .csv, and else TSV. "-"
/// is standard output. `must_match` is as for a destination.
void write_edge_list(const input& graph, const std::string& name, bool must_match);

} // namespace tool

#endif
