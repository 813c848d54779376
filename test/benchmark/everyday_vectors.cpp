// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "everyday.hpp"

namespace {

void run(bench::harness& h) {
    bench::compare_everyday<boost::vecS, boost::directedS>(
        h, "",
        {"random 16", "random 256", "random 4096", "random 65536", "random 1048576", "streets 256",
         "streets 65536", "mesh 262144", "cnr-2000"});
}

const bench::suite registered("everyday", run);

} // namespace
