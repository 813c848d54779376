// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/graph_matrix.hpp"
#include "support/memory_checks.hpp"
#include "support/scratch.hpp"

#include <boost_succinct/graph/graph_builder.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/graph_writer.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include <example/support/heap_meter.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_AUTO_TEST_CASE(opening_and_reading_borrowed_bytes_allocates_nothing) {
    const built<compressed_undirected> owner(star(500));
    const auto size = static_cast<std::size_t>((*owner).bytes());
    std::vector<unsigned char> misaligned(size + 1);
    std::copy_n((*owner).data(), size, misaligned.data() + 1);

    const support::heap_meter meter;
    const compressed_undirected g(misaligned.data() + 1, size);
    g.verify();
    std::uint64_t sum = 0;
    for (const auto e : boost::make_iterator_range(edges(g)))
        sum += target(e, g) + get(boost::edge_index, g, e);
    const std::size_t peak = meter.peak_bytes();
    BOOST_CHECK_EQUAL(peak, 0U);
    BOOST_CHECK_EQUAL(sum, 499U * 499U);
}

BOOST_AUTO_TEST_CASE(bundles_add_under_a_bit_for_each_arc) {
    for (const sample& s : {path(100000), grid(300, 300), random_graph(30000, 400000, 1)}) {
        const built<compressed_undirected> plain(s);
        const support::heap_meter meter;
        const compressed_graph<boost::undirectedS, boost::no_property, int> g(
            (*plain).data(), static_cast<std::size_t>((*plain).bytes()));
        BOOST_CHECK_LT(8 * (meter.held_bytes() - sizeof(int) * s.edges.size() - 1024),
                       2 * s.edges.size());
    }
}

// The sorter's buffers are mapped, and memory/convert_test.cpp bounds them.
BOOST_AUTO_TEST_CASE(a_builder_holds_little_beside_the_finished_graph) {
    for (const std::uint64_t m : {100000U, 1000000U}) {
        const support::heap_meter meter;
        graph_builder<compressed_graph<boost::bidirectionalS, boost::no_property, std::uint64_t>>
            builder;
        for (std::uint64_t k = 0; k < m; ++k)
            builder.add_edge(mix(k) % 50000, mix(m + k) % 50000, k);
        const auto g = builder.finish();
        BOOST_CHECK_LE(meter.peak_bytes(), g.bytes() + 8 * m + m / 4 + 1500000);
    }
}

BOOST_AUTO_TEST_CASE(a_far_end_adds_about_a_byte_for_each_edge) {
    for (const sample& s : {grid(300, 300), random_graph(30000, 400000, 1)}) {
        const compressed_graph<boost::bidirectionalS, boost::no_property, int> g(
            s.edges.begin(), s.edges.end(), s.n);
        const support::heap_meter meter;
        BOOST_CHECK_EQUAL(g[*in_edges(s.edges[0].second, g).first], 0);
        BOOST_CHECK_GE(meter.peak_bytes(), s.edges.size());
        BOOST_CHECK_LE(meter.peak_bytes(), s.edges.size() * 5 / 4 + s.n * 3 / 4);
    }
}

// The lists grow in mapped pages, each of which is freed as it moves into the finished graph.
BOOST_AUTO_TEST_CASE(a_copy_holds_one_list_and_a_few_bytes_for_each_vertex) {
    const sample s = random_graph(20000, 600000, 1);
    const auto check = [&](const auto& original, auto direction) {
        const support::heap_meter meter;
        const compressed_graph<decltype(direction)> g(original);
        BOOST_CHECK_LE(meter.peak_bytes(), g.bytes() + 4 * s.n + 500000);
    };
    check(*built<csr>(s), boost::directedS());
    check(*built<vec_undirected>(s), boost::undirectedS());
}

BOOST_AUTO_TEST_CASE(a_tiny_graph_takes_little_to_build) {
    const sample s = path(4);
    const support::heap_meter meter;
    const compressed_graph<boost::bidirectionalS, boost::no_property, int> g(s.edges.begin(),
                                                                             s.edges.end(), s.n);
    BOOST_CHECK_LE(meter.peak_bytes(), 16384U);
}

BOOST_AUTO_TEST_CASE(no_bundle_keeps_the_capacity_of_another) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, std::string, std::string> a(
        1000);
    a[0].resize(10000);
    using graph = compressed_graph<boost::directedS, std::string, std::string>;
    graph_builder<graph> builder;
    for (std::size_t v = 0; v < 1000; ++v) {
        add_edge(v, 999 - v, a[v], a);
        builder.add_edge(v, 999 - v, a[v]);
    }
    const support::heap_meter meter;
    const graph copied(a);
    const graph streamed = builder.finish();
    BOOST_CHECK_LE(meter.peak_bytes(), 4000 * sizeof(std::string) + 100000);
}

BOOST_AUTO_TEST_CASE(an_assignment_that_throws_changes_nothing) {
    using graph = compressed_graph<boost::undirectedS, std::string, std::string, std::string>;
    const sample s = path(5);
    const std::vector<std::string> names(4, std::string(50, 'x'));
    const graph large(s.edges.begin(), s.edges.end(), names.begin(), s.n, 4, names[0]);
    graph g(1, "small");
    std::size_t failures = 0;
    for (; num_vertices(g) == 1; ++failures) {
        BOOST_REQUIRE(g[boost::graph_bundle] == "small" && g[0].empty());
        try {
            const support::heap_meter meter;
            meter.refuse_after(failures);
            g = large;
        } catch (const std::bad_alloc&) { // the loop checks what is left
        }
    }
    BOOST_CHECK(failures > 6 && g[*edges(g).first] == names[0]);
}

BOOST_FIXTURE_TEST_CASE(a_webgraph_without_ids_holds_none, scratch) {
    constexpr std::uint64_t n = 50000;
    io::graph_writer writer(file);
    for (std::uint64_t v = 1; v < n; ++v)
        writer.add_edge(2 * v, 2 * v + 2);
    writer.finish();
    const mapped_graph<> g(file);
    io::webgraph_options options;
    options.ids = g.ids();
    io::write_webgraph(g, folder / "g", boost::no_named_parameters(), options);

    const support::heap_meter meter;
    BOOST_CHECK_EQUAL(webgraph(folder / "g", without_ids).ids().number(3), 3U);
    BOOST_CHECK_LT(meter.peak_bytes(), 2 * n);
    BOOST_CHECK_EQUAL(webgraph(folder / "g").ids().number(3), 8U);
    BOOST_CHECK_GT(meter.peak_bytes(), 8 * n);
}
