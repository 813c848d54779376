// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"
#include "support/text_checks.hpp"

#include <boost_succinct/graph/graph_builder.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/convert.hpp>

#include <map>

// The forms in which challenges and collections ship their graphs.

using namespace boost_succinct;
using namespace test;

namespace {

BOOST_AUTO_TEST_CASE(the_formats_of_challenges) {
    BOOST_CHECK_EQUAL(reading("g.graph", "3 4 100\n2 2 1\n1 1 3\n2\n"),
                      "3 vertices: 1-2 1-2 1-1 2-3");
    BOOST_CHECK_EQUAL(reading("g", "3 7 100\n2 2 1\n1 1 3\n2\n"), "3 vertices: 1-2 1-2 1-1 2-3");
    BOOST_CHECK_EQUAL(reading("g.graph", "2 1 100\n2 2\n1 1\n"), "2 vertices: 1-2"); // with sizes
    BOOST_CHECK_NE(reading("g", "3 3 0\n2 3\n3\n\n").find("set the option 'directed'"),
                   std::string::npos);
    BOOST_CHECK_EQUAL(reading("g", "p ocr 1 2 2\n1 2\n1 3\n"), "3 vertices: 1-2 1-3");
    BOOST_CHECK_EQUAL(reading("g", "p ocr 1 2 1 1\n2\n1\n3\n1 3\n"), "3 vertices: 1-3");
    BOOST_CHECK_EQUAL(reading("g.graph-txt", "3\n2 1\n\n\n"), "3 vertices: 0>2 0>1");
    CHECK_REFUSED("g.graph-txt", "3\n3\n", "g.graph-txt:2: the target '3' is not below");
    CHECK_REFUSED("g.graph-txt", "3\n1\n", "g.graph-txt:2: the file ends after 1");
    BOOST_CHECK_EQUAL(reading("g", "Town.id|Town.id\n7|8\n"), "2 vertices: 7>8");
    io::read_options options;
    options.no_weights = true;
    BOOST_CHECK_EQUAL(
        reading("g", "%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 1 -1\n",
                options),
        "2 vertices: 2-1");
}

BOOST_AUTO_TEST_CASE(a_long_file_under_code_100_is_told_by_its_first_rows) {
    for (const bool has_sizes : {false, true}) {
        constexpr std::size_t n = 30000;
        std::string text = "30000 30000 100\n";
        for (std::size_t v = 0; v < n; ++v)
            text += (has_sizes ? "1 " : "") + std::to_string((v + 1) % n + 1) + ' ' +
                    std::to_string((v + n - 1) % n + 1) + '\n';
        std::istringstream in(text);
        BOOST_CHECK_EQUAL(io::read_graph(in, "g.graph").edges.size(), n);
    }
}

BOOST_FIXTURE_TEST_CASE(simple_keeps_the_lightest_of_each_edge, scratch) {
    using lightest = std::map<std::pair<std::uint64_t, std::uint64_t>, double>;
    const sample s = random_graph(40, 900, 1);
    for (const bool directed : {true, false}) {
        const auto key = [&](std::uint64_t u, std::uint64_t v) {
            return directed || u < v ? std::pair(u, v) : std::pair(v, u);
        };
        std::string text;
        lightest expected;
        io::write_options writing;
        writing.simple = true;
        graph_builder<compressed_graph<>> builder(s.n, writing);
        for (const auto& [u, v] : s.edges) {
            const int weight = static_cast<int>(text.size() * 7919 % 21) - 10;
            text +=
                std::to_string(u) + ' ' + std::to_string(v) + ' ' + std::to_string(weight) + '\n';
            builder.add_edge(key(u, v).first, key(u, v).second, weight);
            if (u != v)
                expected[key(u, v)] =
                    std::min<double>(expected.emplace(key(u, v), weight).first->second, weight);
        }
        const auto check = [&](const auto& g) {
            lightest found;
            for (const auto e : boost::make_iterator_range(edges(g)))
                found[key(e.source, e.target)] = get(boost::edge_weight, g)[e];
            BOOST_CHECK(found == expected && num_edges(g) == expected.size());
        };
        io::read_options options;
        options.simple = true;
        options.directed = directed;
        std::istringstream in(text), again(text);
        io::convert(in, "g", file, options);
        directed ? check(mapped_graph<>(file)) : check(mapped_graph<boost::undirectedS>(file));
        check(builder.finish());
        const io::edge_table table = io::read_graph(again, "g", options);
        BOOST_REQUIRE_EQUAL(table.edges.size(), expected.size());
        for (std::size_t k = 0; k < expected.size(); ++k)
            BOOST_CHECK_EQUAL(table.weights[k], expected.at(table.edges[k]));
    }
}

} // namespace
