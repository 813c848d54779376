// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/compressed_graph_serialize.hpp>

#include "support/archived.hpp"
#include "support/probing.hpp"
#include "support/samples.hpp"
#include "support/scratch.hpp"

#include <example/support/heap_meter.hpp>

#include <boost/archive/binary_iarchive.hpp>
#include <boost/archive/binary_oarchive.hpp>
#include <boost/archive/text_iarchive.hpp>
#include <boost/archive/text_oarchive.hpp>
#include <boost/archive/xml_iarchive.hpp>
#include <boost/archive/xml_oarchive.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/predef/other/endian.h>
#include <boost/serialization/string.hpp>
#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace archives {

using boost::archive::binary_iarchive;
using boost::archive::binary_oarchive;
using boost::serialization::make_nvp;
using boost_succinct::bad_graph_file;
using boost_succinct::compressed_graph;

/// It has no default.
struct toll {
    explicit toll(int price) : cents(price) {}

    template <class Archive>
    void serialize(Archive& archive, unsigned) {
        archive& make_nvp("cents", cents);
    }

    int cents;
};

template <class Archive>
void load_construct_data(Archive&, toll* place, unsigned) {
    ::new (place) toll(0);
}

using map = compressed_graph<boost::undirectedS, std::string, toll, std::string>;

map map_of(const test::sample& s) {
    std::vector<toll> tolls;
    for (std::size_t k = 0; k < s.edges.size(); ++k)
        tolls.emplace_back(static_cast<int>(k));
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, std::string, toll,
                          std::string>
        g(s.edges.begin(), s.edges.end(), tolls.begin(), s.n, 0, "the map");
    for (std::size_t v = 0; v < s.n; ++v)
        g[v] = "town " + std::to_string(v);
    return map(g);
}

std::string describe(const map& g) {
    std::ostringstream out;
    out << g[boost::graph_bundle] << ", " << num_vertices(g) << ':';
    for (const auto e : boost::make_iterator_range(edges(g)))
        out << ' ' << g[source(e, g)] << e << g[e].cents;
    return out.str();
}

template <class Out = binary_oarchive, class Graph>
std::string saved(const Graph& g) {
    std::ostringstream out;
    Out(out) << make_nvp("graph", g);
    return out.str();
}

template <class In = binary_iarchive, class Graph>
void load(const std::string& bytes, Graph& g) {
    std::istringstream in(bytes);
    In(in) >> make_nvp("graph", g);
}

BOOST_AUTO_TEST_CASE(every_kind_of_archive_gives_the_graph_back) {
    using namespace boost::archive;
    for (const test::sample& s : {test::path(0), test::star(5), test::random_graph(40, 300, 1)}) {
        const map g = map_of(s);
        std::array<map, 3> again{map_of(test::path(7))};
        load(saved(g), again[0]);
        load<text_iarchive>(saved<text_oarchive>(g), again[1]);
        load<xml_iarchive>(saved<xml_oarchive>(g), again[2]);
        for (const map& other : again)
            BOOST_CHECK_EQUAL(describe(other), describe(g));
    }
}

BOOST_AUTO_TEST_CASE(an_archive_of_version_0_opens) {
    std::ifstream in(std::filesystem::path(__FILE__).parent_path() /
                     "../fixtures/version0.archive");
    map g;
    boost::archive::text_iarchive(in) >> g;
    BOOST_CHECK_EQUAL(describe(g), "the map, 4: town 0(0,1)1 town 2(2,1)0 town 2(2,2)2");
}

template <unsigned Version>
using roads = compressed_graph<boost::undirectedS, boost::no_property, test::road<Version>>;

template <unsigned Version, class In>
std::string loaded_roads(const std::string& bytes) {
    roads<Version> g;
    load<In>(bytes, g);
    std::ostringstream out;
    for (const auto e : boost::make_iterator_range(edges(g)))
        out << e << g[e].metres << '/' << g[e].lanes;
    return out.str();
}

BOOST_AUTO_TEST_CASE(construction_data_is_read_by_its_saved_version) {
    const std::vector<std::pair<int, int>> ends{{0, 1}, {2, 1}};
    const std::vector<test::road<1>> old{{100, 5}, {200, 5}};
    const std::vector<test::road<2>> recent{{100, 5}, {200, 5}};
    BOOST_CHECK_EQUAL((loaded_roads<2, binary_iarchive>(
                          saved(roads<1>(ends.begin(), ends.end(), old.begin(), 3)))),
                      "(0,1)100/1(2,1)200/1");
    BOOST_CHECK_EQUAL((loaded_roads<2, binary_iarchive>(
                          saved(roads<2>(ends.begin(), ends.end(), recent.begin(), 3)))),
                      "(0,1)100/5(2,1)200/5");
}

// They do not say with which version their construction data was saved.
BOOST_AUTO_TEST_CASE(the_archives_of_release_0_1_open_or_throw) {
    using namespace boost::archive;
    const auto fixture = [](const char* name) {
        return test::bytes_of(std::filesystem::path(__FILE__).parent_path() / "../fixtures" / name);
    };
    const std::string expected = "(0,1)100/1(2,1)200/1(2,3)300/1";
    BOOST_CHECK_EQUAL((loaded_roads<1, text_iarchive>(fixture("roads.text_archive"))), expected);
    BOOST_CHECK_EQUAL((loaded_roads<1, xml_iarchive>(fixture("roads.xml_archive"))), expected);
    if (BOOST_ENDIAN_LITTLE_BYTE && sizeof(long) == 8) // as on the machine that wrote it
        BOOST_CHECK_EQUAL((loaded_roads<1, binary_iarchive>(fixture("roads.binary_archive"))),
                          expected);
    BOOST_CHECK_EXCEPTION(
        (loaded_roads<2, text_iarchive>(fixture("roads.text_archive") + " 1 2 3 4 5")),
        bad_graph_file, test::says("another version"));
}

BOOST_AUTO_TEST_CASE(the_bundle_of_the_graph_is_loaded_where_it_lies) {
    map g(std::string("before"));
    const std::string& name = g[boost::graph_bundle];
    load(saved(map_of(test::path(3))), g);
    BOOST_CHECK(&name == &g[boost::graph_bundle] && name == "the map");
}

BOOST_AUTO_TEST_CASE(damage_is_refused_and_changes_nothing) {
    const map original = map_of(test::random_graph(40, 300, 1));
    const std::string whole = saved(original);
    const std::size_t lists = whole.find("\x89"
                                         "BSG");
    const std::size_t end = lists + original.bytes() + original.turned_edges().size() + 8;
    map g = map_of(test::path(3));
    const std::string before = describe(g);
    for (std::size_t at = lists - 28; at < end; at += at < lists ? 1 : 7) {
        std::string damaged = whole;
        damaged[at] ^= 0x40;
        BOOST_REQUIRE_THROW(load(damaged, g), bad_graph_file);
    }
    BOOST_CHECK_EXCEPTION(load(whole.substr(0, lists + 500), g), bad_graph_file,
                          test::says("cut short"));
    BOOST_CHECK_THROW(load(whole.substr(0, whole.size() - 1), g), std::exception);
    BOOST_CHECK_EQUAL(describe(g), before);

    compressed_graph<boost::undirectedS> bare;
    BOOST_CHECK_EXCEPTION(load(whole, bare), bad_graph_file, test::says("other bundles"));
    compressed_graph<> arcs;
    BOOST_CHECK_EXCEPTION(load(saved(compressed_graph<boost::undirectedS>(original)), arcs),
                          bad_graph_file, test::says("another direction"));
}

BOOST_AUTO_TEST_CASE(loading_holds_little_beside_the_graph) {
    const test::sample s = test::random_graph(20000, 100000, 1);
    using graph = compressed_graph<boost::undirectedS, int, char>;
    std::istringstream in(saved(graph(s.edges.begin(), s.edges.end(), s.n)));
    graph g;
    const support::heap_meter meter;
    binary_iarchive(in) >> g;
    BOOST_CHECK_GT(meter.held_bytes(), g.bytes() + s.edges.size());
    BOOST_CHECK_LE(meter.peak_bytes(), meter.held_bytes() * 101 / 100);
}

} // namespace archives
