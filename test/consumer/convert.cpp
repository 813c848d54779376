// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/convert.hpp>

#include <sstream>

void convert_a_path(const std::filesystem::path& result) {
    std::istringstream text("0,1\n1,2\n");
    boost_succinct::io::convert(text, "path.csv", result);
}
