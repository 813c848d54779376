// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Time bounds inside the library's own graph types, which a counting wrapper would not see.

#include <boost_succinct/all.hpp>

#include "support/graph_matrix.hpp"
#include "support/work_checks.hpp"

#include <boost/test/unit_test.hpp>

#include <list>

using namespace boost_succinct;
using namespace test;

namespace {

template <class Job>
std::uint64_t steps_of(Job job) {
    boost_succinct::detail::graph_steps = 0;
    job();
    return boost_succinct::detail::graph_steps;
}

/// The first few vertices are joined to all.
sample hubs(std::size_t n, std::size_t count) {
    sample s{"hubs", n, {}};
    for (std::size_t hub = 0; hub < count; ++hub)
        for (std::size_t v = count + hub; v < n; v += count)
            s.edges.emplace_back(hub, v);
    return s;
}

} // namespace

// A jump decodes a block of 48 arcs at most, and a search makes a few for each arc.
BOOST_AUTO_TEST_CASE(compressed_lists_on_every_family) {
    for_each_family([](const sample& s) {
        const built<compressed_undirected> g(s);
        const auto check = [&](const char* name, std::uint64_t per_arc, auto job) {
            BOOST_CHECK_MESSAGE(
                steps_of(job) <= per_arc * (s.n + 2 * s.edges.size()),
                name << ": " << boost_succinct::detail::graph_steps / (s.n + 2 * s.edges.size()));
        };
        check("BFS", 4, [&] { succinct_reachable(*g, 0); });
        check("DFS", 8, [&] { succinct_depth_first_search(*g); });
        check("Jiang", 100, [&] { breadth_depth_search(*g, jiang); });
        check("Horowitz-Sahni", 150, [&] { breadth_depth_search(*g, horowitz_sahni); });
    });
}

BOOST_AUTO_TEST_CASE(a_seek_in_a_hub_takes_constant_time) {
    for (const std::size_t n : {40000U, 400000U}) {
        for (const std::size_t count : {1U, 3U}) {
            const compressed_graph<> owner(*built<csr>(hubs(n, count)));
            const auto check = [&](const compressed_graph<>& g) {
                for (std::size_t hub = 0; hub < count; ++hub)
                    BOOST_CHECK_LE(steps_of([&] {
                                       BOOST_CHECK_EQUAL(target(out_edges(hub, g).first[4800], g),
                                                         4801 * count + hub);
                                   }),
                                   150U);
            };
            check(owner);
            if (count == 1) // several in a row need a table, which this one may not allocate
                check(compressed_graph<>(owner.data(), static_cast<std::size_t>(owner.bytes())));
        }
    }
}

BOOST_AUTO_TEST_CASE(an_edge_index_takes_a_few_steps_or_one_search) {
    for_each_family([](const sample& s) {
        const built<compressed_bidirectional> g(s);
        const auto index = get(boost::edge_index, *g);
        for (std::size_t v = 0; v < s.n; v += 7) {
            for (const auto e : boost::make_iterator_range(out_edges(v, *g)))
                BOOST_REQUIRE_LE(steps_of([&] { get(index, e); }), 150U);
            for (const auto e : boost::make_iterator_range(in_edges(v, *g)))
                BOOST_REQUIRE_LE(steps_of([&] { get(index, e); }), 300U);
        }
    });
}

// Vertex 1 has a long list and leaves it at once. Paths then fill and empty the window above it.
BOOST_AUTO_TEST_CASE(labels_make_a_long_list_only_a_few_times) {
    for (const std::uint64_t n : {20000U, 200000U}) {
        std::size_t made = 0;
        const auto g = make_implicit_graph(n, [&](std::uint64_t v) {
            std::list<std::uint64_t> next;
            if (v == 1)
                next.assign(n / 4, 2), ++made;
            else if (v == 2)
                for (std::uint64_t first = 3; first < n; first += 600)
                    next.push_back(first);
            else if (v % 600 != 2 && v + 1 < n)
                next.push_back(v + 1);
            return next;
        });
        succinct_depth_first_search(space::loglog, g);
        BOOST_CHECK_LE(made, 4U);
    }
}
