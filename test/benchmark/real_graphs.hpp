// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_REAL_GRAPHS_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_REAL_GRAPHS_HPP

#include "graphs.hpp"

#include <string>
#include <vector>

namespace bench {

/// These, if the variable BOOST_SUCCINCT_DATA names the folder of the real graphs, and else none.
/// There are also the small ones, power and PGP.
std::vector<std::string> real_families(std::vector<std::string> wanted = {"NY", "FLA", "cnr-2000",
                                                                          "circuit"});

struct real_graph {
    graph out;
    two_way_graph both_ways;
    vertex source = 0;
};

/// One of those, with weights from 1 to 256 where the file has none; or else one of make_graph().
real_graph load_graph(const std::string& family, unsigned scale);

} // namespace bench

#endif
