// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "everyday.hpp"

namespace {

void run(bench::harness& h) {
    bench::compare_everyday<boost::vecS, boost::bidirectionalS>(
        h, ", bidirectional", {"random 16", "random 256", "random 65536", "streets 65536"});
}

const bench::suite registered("everyday-bidirectional", run);

} // namespace
