// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/topological_sort.hpp>

#include "support/memory_checks.hpp"

using namespace boost_succinct;
using namespace test;

namespace {

constexpr std::size_t n = 1 << 17;

// Each vertex points a little way ahead, so the search goes deep.
const auto dag = make_implicit_graph(
    n, [](std::uint64_t v) { return v + 9 < n ? 3 : 0; },
    [](std::uint64_t v, std::uint64_t k) { return v + 1 + (mix(3 * v + k) >> 61); });

} // namespace

BOOST_AUTO_TEST_CASE(topological_orders) {
    std::vector<std::uint64_t> order(n);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { succinct_topological_sort(dag, order.begin()); }), 6);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { succinct_topological_order(dag, order.begin()); }), 16);
    probe p;
    check_budget(2, n, [&](const auto& policy) {
        succinct_topological_order(probed(policy, p), dag, order.begin());
    });
    BOOST_CHECK_GT(p.reruns, 0U);
}

BOOST_AUTO_TEST_CASE(strong_components_of_both_kinds) {
    const built<csr_bidirectional> g(random_graph(n, 4 * n, 1));
    std::vector<std::uint32_t> component(n);
    const auto twin = [&](const auto& policy) {
        succinct_strong_components(policy, *g, component.data());
    };
    const auto stream = [&](const auto& policy) {
        succinct_for_each_strong_component(policy, *g, [](std::size_t, std::size_t) {});
    };
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { twin(space::fast); }), 10);
    BOOST_CHECK_LE(bits_per_vertex(n, [&] { stream(space::fast); }), 16);
    check_budget(5.7, n, twin);
    check_budget(4.5, n, stream);
}
