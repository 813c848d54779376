// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_CONVERSION_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_CONVERSION_HPP

#include "command.hpp"
#include "input.hpp"

// The writing of RESULT, which `convert` and `extract` share.

namespace tool {

extern const option no_in_edges_option, compress_option, renumber_option, webgraph_option,
    text_option;

/// Writes the graph in the form that the request names, and prints what it is. For text it calls
/// open() instead of write().
void write_result(const request& r, const graph_source& write, const std::function<input()>& open);

} // namespace tool

#endif
