// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// A user's program on graph files. It has two sources that read the same headers, so that a
// function which is defined twice or not at all fails to link.

#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/convert.hpp>

void convert_a_path(const std::filesystem::path& result);

int main() {
    convert_a_path("path.bsg");
    return num_edges(boost_succinct::mapped_graph<>("path.bsg")) == 2 ? 0 : 1;
}
