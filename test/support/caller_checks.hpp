// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_CALLER_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_CALLER_CHECKS_HPP

#include "samples.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>

namespace test {

/// Calls check(sample) for every family at a thousand and at ten thousand vertices, and for one
/// family, which the seed picks, at a hundred thousand. Engines keep their default buffers there.
template <class Check>
void for_each_large_sample(std::uint64_t seed, Check check) {
    std::vector<sample> all = families(1000, seed);
    for (sample& s : families(10000, seed + 1))
        all.push_back(std::move(s));
    const std::size_t largest = seed % (all.size() / 2);
    all.push_back(std::move(families(100000, seed + 2)[largest]));
    for (const sample& s : all)
        BOOST_TEST_CONTEXT(s.name << " of " << s.n) {
            check(s);
        }
}

/// Calls BGL's function, or if `twin` its twin under the policy.
#define EITHER(twin, policy, name, ...)                                                            \
    ((twin) ? boost_succinct::succinct_##name(policy, __VA_ARGS__) : boost::name(__VA_ARGS__))

} // namespace test

#endif
