// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_INPUT_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_INPUT_HPP

#include "request.hpp"

#include <boost_succinct/graph/mapped_file.hpp>

#include <filesystem>

namespace tool {

/// Writes the request's text file, which may be gzipped or standard input, as a mapped file.
void convert_text(const request& r, const std::filesystem::path& to, bool to_keep);

/// The request's graph. A text file is converted to a mapped one that has no name.
boost_succinct::mapped_file open_graph(const request& r);

} // namespace tool

#endif
