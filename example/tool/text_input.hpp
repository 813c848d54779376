// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_TEXT_INPUT_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_TEXT_INPUT_HPP

#include "request.hpp"

#include <filesystem>
#include <string>

namespace tool {

/// Converts the request's text, which may be packed, and prints the reader's notes. Returns how the
/// text was taken to be written.
std::string convert_text(const request& r, const std::filesystem::path& to,
                         const boost_succinct::io::write_options& writing);

} // namespace tool

#endif
