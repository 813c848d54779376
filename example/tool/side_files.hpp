// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_SIDE_FILES_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_SIDE_FILES_HPP

#include <cstdint>
#include <istream>
#include <optional>
#include <string>

// What the files beside a graph's edges say of it.

namespace tool {

/// The key graph.NAME.directed among the properties of an LDBC Graphalytics data set.
std::optional<bool> read_direction(std::istream& text);

/// The Open Graph Benchmark counts the vertices or edges of each graph, as text or in a NumPy
/// array. Throws std::runtime_error unless there is exactly one count.
std::uint64_t read_count(std::istream& text, const std::string& name);

} // namespace tool

#endif
