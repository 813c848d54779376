// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_PROBING_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_PROBING_HPP

#include <boost_succinct/detail/memory/call.hpp>
#include <boost_succinct/detail/memory/probe.hpp>

#include <string>

namespace test {

using boost_succinct::detail::probe;

#ifdef BOOST_SUCCINCT_PROBES
template <class Policy>
Policy probed(const Policy& policy, probe& p) {
    return boost_succinct::detail::policy_access::with_probe(policy, p);
}
#endif

/// For a test of one structure, outside any algorithm.
inline boost_succinct::detail::workspace& workspace_of(boost_succinct::detail::call& c) {
    boost_succinct::detail::workspace* found = nullptr;
    c.run({}, [&](auto& ws) { found = &ws; });
    return *found;
}

/// For BOOST_CHECK_EXCEPTION.
inline auto says(const std::string& words) {
    return [words](const std::exception& e) {
        return std::string(e.what()).find(words) != std::string::npos;
    };
}

} // namespace test

#endif
