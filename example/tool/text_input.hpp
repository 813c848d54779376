// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_TEXT_INPUT_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_TEXT_INPUT_HPP

#include "request.hpp"

#include <filesystem>

namespace tool {

/// Writes the request's text file, which may be gzipped or standard input, as a mapped file.
void convert_text(const request& r, const std::filesystem::path& to,
                  const boost_succinct::io::write_options& writing);

} // namespace tool

#endif
