// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>
#include <boost_succinct/strong_components.hpp>

#include "support/dfs_oracle.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"

#include <boost/graph/graph_concepts.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

// The codes as strings of '0' and '1', from their definitions and apart from the library's.
std::string binary(std::uint64_t x, unsigned width) {
    std::string bits;
    while (width-- > 0)
        bits += (x >> width & 1U) != 0 ? '1' : '0';
    return bits;
}

std::string minimal_binary(std::uint64_t x, std::uint64_t range) {
    const unsigned width = detail::bit_width(range - 1);
    const std::uint64_t short_ones = (std::uint64_t{1} << width) - range;
    return x < short_ones ? binary(x, width - 1) : binary(x + short_ones, width);
}

std::string code(const std::string& name, std::uint64_t x, unsigned k = 3) {
    const auto unary = [](std::uint64_t y) {
        return std::string(static_cast<std::size_t>(y), '0') + '1';
    };
    const unsigned log = detail::bit_width(x + 1) - 1;
    if (name == "UNARY")
        return unary(x);
    if (name == "GAMMA" || name == "DELTA")
        return (name == "GAMMA" ? unary(log) : code("GAMMA", log)) + binary(x + 1, log);
    if (name == "GOLOMB")
        return unary(x / k) + minimal_binary(x % k, k);
    if (name == "ZETA") {
        const std::uint64_t least = std::uint64_t{1} << (log / k * k);
        return unary(log / k) + minimal_binary(x + 1 - least, (least << k) - least);
    }
    std::string nibbles = '1' + binary(x, 3);
    while ((x >>= 3) != 0)
        nibbles.insert(0, '0' + binary(x, 3));
    return nibbles;
}

struct bv_files : scratch {
    void write(const std::string& bits, const std::string& properties) const {
        std::string bytes((bits.size() + 7) / 8, '\0');
        for (std::size_t k = 0; k < bits.size(); ++k)
            bytes[k / 8] = static_cast<char>(bytes[k / 8] | (bits[k] - '0') << (7 - k % 8));
        std::ofstream(folder / "g.graph", std::ios::binary) << bytes;
        std::ofstream(folder / "g.properties") << properties;
    }

    std::filesystem::path base = folder / "g";
};

sample simple(sample s) {
    std::sort(s.edges.begin(), s.edges.end());
    s.edges.erase(std::unique(s.edges.begin(), s.edges.end()), s.edges.end());
    return s;
}

} // namespace

BOOST_FIXTURE_TEST_CASE(every_code_in_every_part, bv_files) {
    for (const std::string name : {"UNARY", "GAMMA", "DELTA", "ZETA", "GOLOMB", "NIBBLE"})
        for (const unsigned k : {1U, 2U, 3U, 5U}) {
            std::string bits;
            // Node 0: no reference, the interval 2 to 5, and the residuals 9 and 190.
            // Node 1: takes two of those, skips three and takes the rest; the residual 0.
            for (const unsigned x : {6U, 0U, 1U, 4U, 1U, 18U, 180U, 4U, 1U, 2U, 2U, 2U, 0U, 1U})
                bits += code(name, x, k);
            for (int v = 2; v < 200; ++v)
                bits += code(name, 0, k);
            std::string flags = "compressionflags=";
            for (const char* part : {"OUTDEGREES_", "REFERENCES_", "BLOCK_COUNT_", "BLOCKS_",
                                     "INTERVALS_", "RESIDUALS_"})
                (flags += part + name) += " | ";
            write(bits, "nodes=200\narcs=10\nminintervallength=3\nzetak=" + std::to_string(k) +
                            '\n' + flags);
            const plain_graph plain = flatten(webgraph(base));
            BOOST_CHECK((plain.out[0] == indices{2, 3, 4, 5, 9, 190} &&
                         plain.out[1] == indices{0, 2, 3, 190}));
        }
}

BOOST_FIXTURE_TEST_CASE(what_is_written_reads_back_with_or_without_offsets, bv_files) {
    std::size_t turn = 0;
    for (const sample& s : small_samples()) {
        const built<csr> g(simple(s));
        for (const bool big_endian : {true, false}) {
            ++turn;
            io::write_webgraph(*g, base, boost::no_named_parameters(),
                               {turn % 3 * 5, turn % 5, turn % 7 < 2 ? 0 : turn % 7,
                                1 + static_cast<unsigned>(turn / 2 % 7), big_endian, false});
            BOOST_REQUIRE(flatten(webgraph(base)).out == g.plain.out);
            std::filesystem::remove(folder / "g.offsets");
            BOOST_REQUIRE(flatten(webgraph(base)).out == g.plain.out);
        }
    }
}

BOOST_FIXTURE_TEST_CASE(with_its_transpose_it_has_strong_components, bv_files) {
    BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<webgraph>));
    BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<bidirectional_webgraph>));
    const sample s = simple(random_graph(3000, 4500, 1));
    const built<vec_bidirectional> g(s);
    io::write_webgraph(*g, base);
    io::write_webgraph(boost::make_reverse_graph(*g), folder / "t");
    const bidirectional_webgraph web(base, folder / "t");
    trace events;
    succinct_depth_first_search(space::budget(3), web, boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(g.plain)), "");
    indices expected(s.n);
    BOOST_CHECK_EQUAL(succinct_for_each_strong_component(web, [](auto, auto) {}),
                      succinct_strong_components(*g, expected.data()));
}

BOOST_FIXTURE_TEST_CASE(a_chain_of_references_may_be_as_long_as_the_graph, bv_files) {
    constexpr std::uint64_t n = 300000;
    std::string bits = code("GAMMA", 1) + code("UNARY", 0) + code("ZETA", 10);
    const std::string copy = code("GAMMA", 1) + code("UNARY", 1) + code("GAMMA", 0);
    for (std::uint64_t v = 1; v < n; ++v)
        bits += copy;
    write(bits, "nodes=300000\narcs=300000\nminintervallength=0\n");
    const webgraph g(base);
    BOOST_CHECK_EQUAL(target(*out_edges(n - 1, g).first, g), 5U);
    // Decoded from the start each time, this would not end.
    BOOST_CHECK(
        std::all_of(edges(g).first, edges(g).second, [](const auto& e) { return e.target == 5; }));
}

BOOST_FIXTURE_TEST_CASE(a_hub_is_written_without_being_held, bv_files) {
    for (const bool is_sorted : {true, false}) {
        sample s{"hub", 200000, {{1, 5}, {1, 6}}};
        for (std::size_t v = 0; v < s.n; v += v % 7 == 5 ? 2 : 1)
            s.edges.emplace_back(0, is_sorted ? v : s.n - 1 - v);
        io::write_webgraph(*built<csr>(s), base);
        BOOST_CHECK(flatten(webgraph(base)).out == built<csr>(simple(s)).plain.out);
    }
}

BOOST_FIXTURE_TEST_CASE(all_of_javas_syntax_for_properties, bv_files) {
    write("11", "! arcs=9\r  no\\\r\n   des\t: \\u0032\n# a comment does not go on \\\narcs "
                "0\r\nendian\\ness=x\nwindowsize");
    BOOST_CHECK_EXCEPTION(webgraph{base}, bad_graph_file, says("'windowsize'"));
    write("11", "! arcs=9\r  no\\\r\n   des\t: \\u0032\n# a comment does not go on \\\narcs "
                "0\r\nendian\\ness=x");
    BOOST_CHECK_EQUAL(num_vertices(webgraph(base)), 2U);
}

BOOST_FIXTURE_TEST_CASE(our_files_are_told_from_those_that_only_name_us, bv_files) {
    BOOST_CHECK(!io::is_own_webgraph(base));
    write("11", "#converted from a file of boost_succinct\nnodes=2\narcs=0\n");
    BOOST_CHECK(!io::is_own_webgraph(base));
    io::write_webgraph(*built<csr>(path(3)), base);
    BOOST_CHECK(io::is_own_webgraph(base));
}

BOOST_FIXTURE_TEST_CASE(what_webgraphs_own_readers_need, bv_files) {
    const built<csr> g(path(3));
    io::write_webgraph(*g, base, boost::no_named_parameters(),
                       {0, ~std::size_t{0}, 0, 5, false, false});
    const std::string properties = bytes_of(folder / "g.properties");
    for (const char* line : {"compressionflags=RESIDUALS_ZETA\n", "maxrefcount=2147483647\n"})
        BOOST_CHECK_NE(properties.find(line), std::string::npos);
    BOOST_CHECK_LT(static_cast<signed char>(bytes_of(folder / "g.offsets")[0]),
                   0); // the 0 comes in the top bit
}

BOOST_FIXTURE_TEST_CASE(little_endian_offsets_of_an_earlier_release_still_open, bv_files) {
    const std::filesystem::path old =
        std::filesystem::path(__FILE__).parent_path() / "../fixtures/little_endian";
    const webgraph g(old);
    g.verify();
    BOOST_CHECK(flatten(g).out == built<csr>(path(20)).plain.out);
}

BOOST_FIXTURE_TEST_CASE(refusals_name_their_cause, bv_files) {
    for (const auto& [property, cause] :
         {std::pair{"graphclass=it.unimi.dsi.webgraph.EFGraph", "EFGraph"},
          {"version=2", "version 2"},
          {"endianness=middle", "middle"},
          {"compressionflags=RESIDUALS_PI2", "RESIDUALS_PI2"},
          {"zetak=0", "zetak 0"},
          {"nodes=x", "'nodes'"},
          {"nodes=99", "too short"},
          {"arcs=1", "has 0 arcs"}}) {
        write("11", std::string("nodes=2\narcs=0\n") + property);
        BOOST_CHECK_EXCEPTION(webgraph{base}, bad_graph_file, says(cause));
    }
    BOOST_CHECK_THROW(webgraph{folder / "absent"}, std::system_error);
    BOOST_CHECK_EXCEPTION(io::write_webgraph(*built<csr>(random_graph(2, 9, 1)), base),
                          boost::bad_graph, says("parallel edges"));
    BOOST_CHECK_EQUAL(files(), 2);
}
