// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../support/knight_graph.hpp"

#include <boost_succinct/graph/compressed_graph.hpp>

#include <fstream>

// Runs on the host, and writes the graph that the firmware holds in flash.
int main() {
    const boost_succinct::compressed_graph<> board(support::knight_graph(128));
    std::ofstream out("board.bsg", std::ios::binary);
    out.write(reinterpret_cast<const char*>(board.data()),
              static_cast<std::streamsize>(board.bytes()));
    return out.flush() ? 0 : 1;
}
