// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/io/convert.hpp>
#include <boost_succinct/io/rewrite.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>

#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"
#include "support/walk_compressed.hpp"

#include <set>
#include <sstream>

using namespace boost_succinct;
using namespace test;

namespace {

std::filesystem::path fixture(const char* name) {
    return std::filesystem::path(__FILE__).parent_path() / "../fixtures" / name;
}

/// The arcs under the original ids, such as "a>b:1".
template <class Graph>
std::multiset<std::string> arcs_of(const Graph& g) {
    std::multiset<std::string> arcs;
    for (const auto e : boost::make_iterator_range(edges(g))) {
        std::ostringstream arc;
        arc << g.ids().text(source(e, g)) << '>' << g.ids().text(target(e, g)) << ':'
            << get(boost::edge_weight, g, e);
        arcs.insert(arc.str());
    }
    return arcs;
}

io::write_options compressing(bool renumber = false) {
    io::write_options options;
    options.sync = false;
    options.compress = true;
    options.renumber = renumber;
    return options;
}

} // namespace

// These files stand for those that users have stored, and must never be regenerated.
BOOST_AUTO_TEST_CASE(stored_files_open_whole) {
    const compressed_graph<boost::bidirectionalS> named(fixture("compressed_directed.bsg"));
    named.verify();
    std::multiset<std::string> expected{"Oslo>Z\xC3\xBCrich:1.5", "Z\xC3\xBCrich>Rome:-2.25",
                                        "Rome>Rome:3"};
    for (int i = 1; i <= 100; ++i)
        expected.insert("Oslo>n" + std::to_string(i * i % 61) + ':' + std::to_string(i));
    BOOST_CHECK(arcs_of(named) == expected);
    BOOST_CHECK_EQUAL(get(boost::edge_weight, named, *in_edges(2, named).first), -2.25);

    const compressed_undirected numbered(fixture("compressed_undirected.bsg"));
    BOOST_CHECK((arcs_of(numbered) ==
                 std::multiset<std::string>{"1>5:1", "1>5:1", "5>5:1", "1>1000000000000000000:1"}));
    const compressed_graph<> renumbered(fixture("compressed_renumbered.bsg"));
    BOOST_CHECK(
        (arcs_of(renumbered) == std::multiset<std::string>{"10>40:1", "40>20:1", "30>10:1"}));
    BOOST_CHECK(renumbered.ids().find("20") == 3U);
}

BOOST_AUTO_TEST_CASE(damage_is_noticed_and_never_leads_out_of_bounds) {
    for (const char* name :
         {"compressed_directed.bsg", "compressed_undirected.bsg", "compressed_renumbered.bsg"}) {
        const compressed_graph<> whole(fixture(name));
        const auto size = static_cast<std::size_t>(whole.bytes());
        for (std::size_t at = 0; at < size; ++at) {
            std::vector<unsigned char> bytes(whole.data(), whole.data() + size);
            bytes[at] = static_cast<unsigned char>(bytes[at] ^ (at * 37 | 1));
            BOOST_REQUIRE(keeps_in_bounds(bytes.data(), size));
            BOOST_REQUIRE_THROW(compressed_graph<>(bytes.data(), size).verify(), bad_graph_file);
            BOOST_REQUIRE_THROW(compressed_graph<>(whole.data(), at), bad_graph_file);
        }
    }
}

BOOST_AUTO_TEST_CASE(each_class_names_the_other) {
    BOOST_CHECK_EXCEPTION(mapped_graph<>{fixture("compressed_directed.bsg")}, bad_graph_file,
                          says("compressed_graph"));
    BOOST_CHECK_EXCEPTION(compressed_graph<>{fixture("version1_directed.bsg")}, bad_graph_file,
                          says("mapped_graph"));
}

BOOST_FIXTURE_TEST_CASE(every_way_of_writing_keeps_edges_and_ids, scratch) {
    for (const char* head : {"", "% sym\n"})
        for (const char* prefix : {"", "1000000000000", "v"}) {
            std::stringstream text(head, std::ios::in | std::ios::out | std::ios::ate);
            for (const auto& [u, v] : random_graph(300, 900, 1).edges)
                text << prefix << 3 * u << ' ' << prefix << 3 * v << ' ' << (u + v) % 7 << ".5\n";
            io::convert(text, "g.csv", folder / "plain");
            const auto expected = arcs_of(mapped_graph<>(folder / "plain"));
            for (const bool renumber : {false, true}) {
                io::rewrite(mapped_file(folder / "plain"), file, compressing(renumber));
                BOOST_CHECK(arcs_of(compressed_graph<>(file)) == expected);
                io::rewrite(mapped_file(file), folder / "back");
                BOOST_CHECK(arcs_of(mapped_graph<>(folder / "back")) == expected);
            }
        }
    BOOST_CHECK_EQUAL(files(), 3);
}

BOOST_FIXTURE_TEST_CASE(rewriting_can_change_direction_and_drop_weights, scratch) {
    io::read_options changes;
    changes.directed = false;
    changes.no_weights = true;
    io::rewrite(mapped_file(fixture("version1_directed.bsg")), file, {}, changes);
    BOOST_CHECK(!mapped_file(file).is_directed() && !mapped_file(file).has_weights());
    changes.directed = true;
    io::rewrite(mapped_file(file), file, {}, changes);
    BOOST_CHECK_EQUAL(mapped_file(file).edge_count(), 7U); // three edges twice, and a loop
}

BOOST_FIXTURE_TEST_CASE(renumbering_finds_a_grids_locality_again, scratch) {
    const built<vec_undirected> g(shuffled(grid(200, 200), 1));
    const auto bytes = [&](const io::write_options& options) {
        io::write_mapped_graph(*g, file, boost::no_named_parameters(), options);
        return mapped_file(file).bytes();
    };
    constexpr std::uint64_t id_bytes = std::uint64_t{2} * 200 * 200;
    BOOST_CHECK_LT(bytes(compressing(true)) - id_bytes, bytes(compressing()) * 3 / 4);
}

BOOST_FIXTURE_TEST_CASE(the_bytes_depend_on_neither_memory_nor_width, scratch) {
    sample s = random_graph(50000, 60000, 1);
    for (std::size_t k = 0; k < 30000; ++k)
        s.edges.emplace_back(7, k % 2 == 0 ? k : 9);
    const built<csr> g(s);
    for (const bool compress : {false, true}) {
        io::write_options options = compressing();
        options.compress = compress;
        io::write_mapped_graph(*g, file, boost::no_named_parameters(), options);
        const std::string expected = contents();
        options.memory = 0;
        options.wide = compress;
        io::write_mapped_graph(*g, file, boost::no_named_parameters(), options);
        BOOST_CHECK(contents() == expected);
    }
}
