// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "everyday.hpp"

namespace {

void run(bench::harness& h) {
    bench::compare_everyday<boost::vecS, boost::directedS, true>(
        h, "", {"NY", "FLA", "cnr-2000", "circuit", "mesh", "power", "PGP"});
}

const bench::suite registered("renamed", run);

} // namespace
