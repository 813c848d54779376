// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/strong_components.hpp>

#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/stack_probe.hpp"
#include "support/work_checks.hpp"

#include <boost/graph/strong_components.hpp>
#include <boost/test/unit_test.hpp>

#include <set>

using namespace boost_succinct;
using namespace test;

namespace {

template <class Policy, class Graph>
void check_partition(const Policy& policy, const built<Graph>& g, int team = 1) {
    vec_directed copy(g.plain.out.size());
    for (const std::size_t u : g.plain.order)
        for (const std::size_t v : g.plain.out[u])
            add_edge(u, v, copy);
    indices expected(g.plain.out.size());
    boost::strong_components(copy, map_over(expected, copy));

    indices stands_for; // BGL's number for each of ours
    indices met;
    const std::size_t count = succinct_strong_partition(
        policy, *g,
        [&](const auto& v, std::size_t k) {
            met.push_back(index_of(*g, v));
            if (k == stands_for.size())
                stands_for.push_back(expected[met.back()]);
            BOOST_REQUIRE(k + 1 == stands_for.size() && stands_for[k] == expected[met.back()]);
        },
        threads(team));
    BOOST_REQUIRE(count == stands_for.size() &&
                  std::set(stands_for.begin(), stands_for.end()).size() == count);
    BOOST_REQUIRE(met.size() == g.plain.order.size() &&
                  std::set(met.begin(), met.end()).size() == met.size());
}

/// Small cycles, each of which leads to the next.
sample ordered_chain(std::size_t n) {
    sample s = path(n);
    for (std::size_t v = 2; v < n; v += 3)
        s.edges.emplace_back(v, v - 2);
    return s;
}

sample chain_of_cycles(std::size_t n) {
    return shuffled(ordered_chain(n), 1);
}

using two_way_graphs = boost::mp11::mp_list<vec_bidirectional, set_bidirectional, filtered>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(the_components_are_bgls, Graph, two_way_graphs) {
    probe p = tiny_stacks();
    for_each_sample<Graph>(
        [&](const built<Graph>& g) { check_partition(probed(space::fast, p), g); },
        std::is_same_v<Graph, vec_bidirectional>);
    BOOST_CHECK_GT(p.handovers, 0U);
}

// What the pivot leaves is wide, and has edges into what is done.
BOOST_AUTO_TEST_CASE(large_components_beside_the_pivots) {
    sample s = random_graph(6000, 30000, 1);
    for (auto& [u, v] : s.edges)
        if (u / 2000 > v / 2000)
            std::swap(u, v);
    probe p;
    p.capacity = 8;
    for (const sample& each :
         {s, random_graph(6000, 9000, 2), random_graph(6000, 60000, 3), chain_of_cycles(6000)}) {
        const built<vec_bidirectional> g(each);
        check_partition(probed(space::fast, p), g, 2);
        check_partition(space::loglog, g);
    }
    BOOST_CHECK_GT(p.bottom_up_steps, 0U);
    BOOST_CHECK_GE(p.handovers, 2U);
    BOOST_CHECK_EQUAL(p.parallel_steps > 0, has_threads);
}

BOOST_AUTO_TEST_CASE(every_height_of_the_short_stack_gives_bgls_components) {
    probe p;
    for (p.capacity = 1; p.capacity <= 12; ++p.capacity)
        for (unsigned seed = 0; seed < 12; ++seed)
            check_partition(probed(space::fast, p),
                            built<vec_bidirectional>(random_graph(70, 70 + 8 * seed, seed)));
    BOOST_CHECK(p.pivots > 0 && p.handovers > 0);
}

BOOST_AUTO_TEST_CASE(several_large_components_get_a_pivot_each) {
    sample s{"three rings", 9000, {}};
    for (std::size_t v = 0; v < s.n; ++v)
        s.edges.emplace_back(v, v / 3000 * 3000 + (v + 1) % 3000);
    s.edges.insert(s.edges.end(), {{10, 4000}, {8000, 5000}});
    probe p;
    check_partition(probed(space::fast, p), built<vec_bidirectional>(s));
    BOOST_CHECK(p.pivots == 3 && p.handovers == 0);
}

BOOST_AUTO_TEST_CASE(a_chain_that_is_numbered_from_either_end_takes_one_pass) {
    sample s = ordered_chain(30000);
    for (int turn = 0; turn < 2; ++turn) {
        const counted_graph<boost::bidirectional_tag, true> g(s);
        const work done = g.count([&] {
            BOOST_CHECK_EQUAL(succinct_strong_partition(g, [](std::size_t, std::size_t) {}),
                              10000U);
        });
        const work twin = g.count([&] {
            indices component(s.n);
            succinct_strong_components(g, component.data());
        });
        BOOST_CHECK_LE(done.total(), twin.total() + twin.total() / 5);
        for (auto& [u, v] : s.edges)
            std::swap(u, v);
    }
}

BOOST_AUTO_TEST_CASE(linear_time_in_a_byte_for_each_vertex) {
    for (const std::size_t n : {3000U, 30000U}) {
        std::vector<sample> all = families(n, 1);
        all.insert(all.end(),
                   {chain_of_cycles(n), shuffled(acyclic(random_graph(n, 8 * n, 1)), 1)});
        for (const sample& s : all) {
            const counted_graph<boost::bidirectional_tag, true> g(s);
            memory_meter meter;
            const work done = g.count([&] {
                succinct_strong_partition(space::fast.with_meter(meter), g,
                                          [](std::size_t, std::size_t) {});
            });
            BOOST_CHECK_MESSAGE(
                done.total() <= 30 * (s.n + s.edges.size()) && meter.peak() <= s.n + 16384, s.name);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_sink_may_stop_it) {
    const built<vec_bidirectional> g(chain_of_cycles(30));
    for (std::size_t last = 1; last <= 30; ++last) {
        std::size_t calls = 0;
        BOOST_CHECK_EQUAL(
            succinct_strong_partition(*g, [&](std::size_t, std::size_t) { return ++calls < last; }),
            (last + 2) / 3);
        BOOST_CHECK_EQUAL(calls, last);
    }
}
