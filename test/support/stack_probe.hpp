// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_STACK_PROBE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_STACK_PROBE_HPP

#include "probing.hpp"

#include <boost/test/unit_test.hpp>

namespace test {

/// Segments of four frames and, under a budget, room for about two of them.
inline probe tiny_stacks() {
    probe p;
    p.capacity = 4;
    p.coded_bytes = 100;
    return p;
}

/// Runs job(policy) under the default policy and under a budget, both with tiny stacks.
template <class Job>
void under_both_policies(probe& p, Job job) {
    job(probed(boost_succinct::space::fast, p));
    job(probed(boost_succinct::space::budget(2000), p));
}

/// Runs job(policy) under the policies that label the path, with short segments and many levels.
template <class Job>
void under_labels(probe& p, Job job) {
    p.capacity = 2;
    p.fan_out = 2;
    job(probed(boost_succinct::space::loglog, p));
    job(probed(boost_succinct::space::loglog(3), p));
    job(probed(boost_succinct::space::logstar, p));
}

inline void check_labels_were_strained(const probe& p) {
    BOOST_CHECK(p.merges > 0 && p.splits > 0 && p.restorations > 0);
    BOOST_CHECK_GE(p.levels, 3U);
}

inline void check_stacks_were_strained(const probe& p) {
    BOOST_CHECK_GT(p.replays, 0U);
    BOOST_CHECK_GT(p.restorations, 0U);
}

} // namespace test

#endif
