// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_ID_FILES_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_ID_FILES_HPP

#include "job.hpp"

namespace tool {

/// Calls f for the vertex at the start of each row of a file, or with `pairs` for its source and
/// its target. The file is read as a graph's text would be, and an id that is no vertex throws an
/// error that names its line.
void for_each_listed(const job& j, const std::string& file, bool pairs,
                     const std::function<void(vertex)>& f);

} // namespace tool

#endif
