// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_PATH_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_PATH_HPP

#include "job.hpp"

#include <vector>

namespace tool {

struct path_step {
    vertex v;
    double distance;
};

/// From the job's source to its target, by weight; empty if there is no path.
std::vector<path_step> lightest_path(const job& j);

} // namespace tool

#endif
