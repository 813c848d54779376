// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Under the defaults a copy or a file keeps the weights and ids of its source, and a file is
// verified.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/undirected_view.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/convert.hpp>
#include <boost_succinct/io/fill_graph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/io/write_subgraph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include "support/probing.hpp"
#include "support/scratch.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <functional>
#include <sstream>

namespace defaults {

using namespace boost_succinct;
using test::says;
using test::scratch;

using weight = boost::property<boost::edge_weight_t, int>;
template <class Edge, class List = boost::vecS>
using list_with =
    boost::adjacency_list<List, boost::vecS, boost::bidirectionalS, boost::no_property, Edge>;

struct road {
    int minutes;
};

io::edge_table table_of(const char* rows) {
    std::istringstream text(std::string("source,target,weight\n") + rows);
    return io::read_graph(text, "roads.csv");
}

list_with<weight> triangle() {
    list_with<weight> g;
    io::fill_graph(table_of("0,1,7\n1,2,4\n0,2,15\n"), g);
    return g;
}

template <class Graph>
double distance_in(const Graph& g, std::size_t s = 0, std::size_t t = 2) {
    std::vector<double> d(num_vertices(g));
    succinct_dijkstra_shortest_paths(g, s, boost::distance_map(d.data()));
    return d[t];
}

template <class Graph>
std::string arcs_by_id(const Graph& g) {
    std::string all;
    for (const auto e : boost::make_iterator_range(edges(g)))
        all += g.ids().text(source(e, g)) + '>' + g.ids().text(target(e, g)) + ' ';
    return all;
}

BOOST_FIXTURE_TEST_CASE(weights_are_kept, scratch) {
    const list_with<weight> g = triangle();
    BOOST_CHECK_EQUAL(distance_in(g), 11);
    io::write_mapped_graph(g, file);
    const mapped_graph<boost::bidirectionalS> mapped(file);
    BOOST_CHECK_EQUAL(distance_in(mapped), 11);
    BOOST_CHECK_EQUAL(distance_in(compressed_graph<>(g)), 11);
    BOOST_CHECK_EQUAL(distance_in(compressed_graph<>(mapped)), 11);
    BOOST_CHECK_EQUAL(distance_in(compressed_graph<>(boost::make_reverse_graph(g)), 2, 0), 11);
    BOOST_CHECK_EQUAL(distance_in(compressed_graph<>(make_undirected_view(mapped)), 2, 0), 11);

    const compressed_graph<boost::directedS, boost::no_property, weight> in_bundles(g);
    BOOST_CHECK(distance_in(in_bundles) == 11 && !in_bundles.has_weights());
    BOOST_CHECK_EQUAL(distance_in(compressed_graph<>(in_bundles)), 11);
    io::write_subgraph(
        in_bundles, [](std::uint64_t) { return true; }, folder / "part");
    BOOST_CHECK_EQUAL(distance_in(mapped_graph<>(folder / "part")), 11);
}

BOOST_FIXTURE_TEST_CASE(weights_go_only_when_told_to, scratch) {
    const compressed_graph<> g(triangle());
    BOOST_CHECK_EXCEPTION(io::write_webgraph(g, folder / "g"), std::invalid_argument,
                          says("without_weights"));
    BOOST_CHECK_EQUAL(files(), 0);
    io::write_webgraph(g, folder / "g", without_weights);
    BOOST_CHECK_EQUAL(distance_in(webgraph(folder / "g")), 1);
    const compressed_graph<> bare(g, without_weights);
    BOOST_CHECK(!bare.has_weights() && !compressed_graph<>(bare).has_weights());
}

BOOST_AUTO_TEST_CASE(a_bundle_is_not_weighed_as_one) {
    list_with<road> g;
    io::fill_graph(table_of("0,1,7\n1,2,4\n0,2,15\n"), g, get(&road::minutes, g));
    using bundled = compressed_graph<boost::directedS, boost::no_property, road>;
    BOOST_CHECK_EXCEPTION(distance_in(bundled(g)), boost::bad_graph, says("weight_map"));
    BOOST_CHECK_EQUAL(distance_in(bundled(g, boost::weight_map(get(&road::minutes, g)))), 11);
    BOOST_CHECK_EQUAL(num_edges(bundled(bundled(g), boost::no_named_parameters())), 3U);
}

BOOST_AUTO_TEST_CASE(filling_loses_no_weight) {
    list_with<road> bundled;
    BOOST_CHECK_EXCEPTION(io::fill_graph(table_of("0,1,7\n"), bundled), std::invalid_argument,
                          says("without_weights"));
    BOOST_CHECK_EQUAL(io::fill_graph(table_of("0,1,7\n"), bundled, without_weights).size(), 2U);
    list_with<weight, boost::setS> g;
    for (const char* rows : {"0,1,2.5\n", "0,1,2147483648\n", "0,1,-2147483649\n"})
        BOOST_CHECK_THROW(io::fill_graph(table_of(rows), g), std::overflow_error);
    BOOST_CHECK_EQUAL(num_vertices(g), 0U);
    io::fill_graph(table_of("0,1,-2147483648\n0,1,-2147483648\n"), g);
    BOOST_CHECK_EQUAL(num_edges(g), 1U);
    BOOST_CHECK_EXCEPTION(io::fill_graph(table_of("0,1,2\n0,1,3\n"), g), std::invalid_argument,
                          says("simple"));
}

BOOST_FIXTURE_TEST_CASE(ids_are_kept, scratch) {
    const std::pair<const char*, const char*> cases[] = {
        {"Oslo,Bergen\nBergen,Bodo\n", "Bergen>Bodo "},
        {"5,6\n6,7\n", "6>7 "},
        {"10,20\n20,35\n", "20>35 "}};
    for (const auto& [rows, last] : cases) {
        std::istringstream text(std::string("source,target\n") + rows);
        io::convert(text, "g.csv", file);
        const mapped_graph<> g(file);
        const auto check = [&](const auto& source, const std::string& expected,
                               const auto& params) {
            BOOST_CHECK_EQUAL(arcs_by_id(compressed_graph<>(source, params)), expected);
            io::write_mapped_graph(source, folder / "copy", params);
            BOOST_CHECK_EQUAL(arcs_by_id(mapped_graph<>(folder / "copy")), expected);
            io::write_webgraph(source, folder / "web", params);
            BOOST_CHECK_EQUAL(arcs_by_id(webgraph(folder / "web")), expected);
        };
        check(g, arcs_by_id(g), boost::no_named_parameters());
        check(g, "0>1 1>2 ", boost::vertex_index_map(get(boost::vertex_index, g)));
        const std::function<bool(std::uint64_t)> keeps = [](std::uint64_t v) { return v != 0; };
        check(boost::make_filtered_graph(g, boost::keep_all(), keeps), last,
              boost::no_named_parameters());
        BOOST_CHECK(compressed_graph<>(g).ids().find(g.ids().text(2)) == 2U);

        std::ofstream(folder / "mine.ids") << "mine";
        BOOST_CHECK_THROW(io::write_webgraph(g, folder / "mine"), std::system_error);
        BOOST_CHECK_EQUAL(test::bytes_of(folder / "mine.ids"), "mine");
    }
}

BOOST_FIXTURE_TEST_CASE(ids_in_no_order_are_kept_or_refused, scratch) {
    std::istringstream text("1 9\n9 4\n");
    io::write_options options;
    options.compress = options.renumber = true;
    io::convert(text, "g.txt", file, {}, options);
    const compressed_graph<> g(file);
    BOOST_REQUIRE(!g.ids().are_increasing());
    BOOST_CHECK_EQUAL(arcs_by_id(compressed_graph<>(g, boost::no_named_parameters())), "1>9 9>4 ");
    BOOST_CHECK_EXCEPTION(io::write_mapped_graph(g, folder / "plain"), std::invalid_argument,
                          says("renumbered"));
}

BOOST_FIXTURE_TEST_CASE(any_damaged_byte_is_refused_on_opening, scratch) {
    for (const bool compress : {false, true}) {
        io::write_options options;
        options.compress = compress;
        io::write_mapped_graph(triangle(), file, boost::no_named_parameters(), options);
        const std::string whole = contents();
        for (std::size_t at = 0; at < whole.size(); ++at) {
            std::string damaged = whole;
            damaged[at] ^= 1;
            overwrite(damaged);
            if (compress) {
                BOOST_REQUIRE_THROW(compressed_graph<>{file}, bad_graph_file);
                BOOST_REQUIRE_THROW(compressed_graph<>(damaged.data(), damaged.size()),
                                    bad_graph_file);
            } else {
                BOOST_REQUIRE_THROW(mapped_graph<>{file}, bad_graph_file);
            }
        }
        overwrite(std::string(whole).replace(90, 1, "x"));
        BOOST_CHECK_EQUAL(compress ? num_edges(compressed_graph<>(file, unchecked))
                                   : num_edges(mapped_graph<>(file, unchecked)),
                          3U);
    }
}

BOOST_FIXTURE_TEST_CASE(stale_offsets_and_a_wrong_transpose_are_refused_on_opening, scratch) {
    const auto write = [&](const char* name, std::vector<std::pair<int, int>> arcs) {
        io::write_webgraph(compressed_graph<>(arcs.begin(), arcs.end(), 3), folder / name);
    };
    write("g", {{0, 1}, {0, 2}});
    write("other", {{1, 0}, {2, 1}});
    BOOST_CHECK_EXCEPTION(bidirectional_webgraph(folder / "g", folder / "other"), bad_graph_file,
                          says("not the transpose"));
    BOOST_CHECK_EQUAL(num_edges(bidirectional_webgraph(folder / "g", folder / "other", unchecked)),
                      2U);
    std::filesystem::rename(folder / "other.offsets", folder / "g.offsets");
    BOOST_CHECK_EXCEPTION(webgraph(folder / "g"), bad_graph_file, says("offsets"));
    BOOST_CHECK_THROW(webgraph(folder / "g", without_ids), bad_graph_file);
}

BOOST_AUTO_TEST_CASE(the_names_that_release_0_1_wrote_read_back) {
    const std::filesystem::path fixtures =
        std::filesystem::path(__FILE__).parent_path() / "../fixtures";
    const std::vector<std::string> names{
        "=1+1",  "a,b",    "say \"hi\"", "tab\there", "two\nlines", "back\\slash",
        "#hash", "-minus", "pad",        "\033[31m",  "007",        "Troms\xC3\xB8"};
    const auto check = [&](const auto& ids) {
        BOOST_REQUIRE_EQUAL(ids.size(), names.size());
        for (std::size_t v = 0; v < names.size(); ++v)
            BOOST_CHECK_EQUAL(ids.text(v), names[v]);
    };
    for (const char* name : {"escaped.csv", "escaped.tsv"}) {
        const io::edge_table table = io::read_graph(fixtures / name);
        check(table.ids);
        BOOST_CHECK(table.weights == (std::vector<double>{1.5, 2, 3, 4, 5, 6}));
    }
    check(webgraph(fixtures / "named").ids());
}

} // namespace defaults
