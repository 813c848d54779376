// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_EDGE_LIST_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_EDGE_LIST_HPP

#include "input.hpp"

namespace tool {

/// Writes the graph as text that reads back equal: CSV if the name ends in .csv, and else TSV. "-"
/// is standard output. The text goes to `file`, which is that name or a scratch file.
void write_edge_list(const input& graph, const std::string& name, const std::string& file);

/// Whether the file starts as such a list of its name would.
bool is_own_edge_list(const std::string& file);

} // namespace tool

#endif
