// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Compiled without OpenMP and linked first, so that the linker would prefer this file's copy of any
// inline function that has two bodies.

#include "shared_words.hpp"

static_assert(!boost_succinct::has_threads);

std::size_t test::reach_without_openmp(test::probe& p) {
    return boost_succinct::succinct_reachable(probed(boost_succinct::space::fast, p),
                                              shared_words(), 0, boost_succinct::threads(2))
        .count();
}
