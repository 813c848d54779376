// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_TARGET_ADDER_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_TARGET_ADDER_HPP

#include <boost/graph/visitors.hpp>

#include <cstdint>

namespace bench {

/// An event visitor that makes a search read every edge.
struct target_adder {
    using event_filter = boost::on_examine_edge;

    template <class Edge, class Graph>
    void operator()(Edge e, const Graph& g) {
        *sum += target(e, g);
    }

    std::uint64_t* sum;
};

} // namespace bench

#endif
