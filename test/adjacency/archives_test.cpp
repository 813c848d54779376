// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/adj_list_serialize.hpp>

#include <boost/archive/binary_iarchive.hpp>
#include <boost/archive/binary_oarchive.hpp>
#include <boost/archive/text_iarchive.hpp>
#include <boost/archive/text_oarchive.hpp>
#include <boost/archive/xml_iarchive.hpp>
#include <boost/predef/other/endian.h>
#include <boost/serialization/string.hpp>
#include <boost/test/unit_test.hpp>

#include <deque>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <typeindex>

namespace list_archives {

using boost::serialization::make_nvp;

template <template <class...> class List>
using map_in = List<boost::vecS, boost::vecS, boost::undirectedS, std::string, int, std::string>;
using ours = map_in<boost_succinct::succinct_adjacency_list>;
using theirs = map_in<boost::adjacency_list>;

template <class Graph>
Graph make_map(bool has_edges) {
    Graph g(4, "the map");
    for (std::size_t v = 0; v < 4; ++v)
        g[v] = "town " + std::to_string(v);
    if (has_edges) {
        add_edge(2, 1, 7, g);
        add_edge(0, 1, 4, g);
        add_edge(2, 2, 9, g);
    }
    return g;
}

template <class Graph>
std::string describe(const Graph& g) {
    std::ostringstream out;
    out << g[boost::graph_bundle];
    for (const auto v : boost::make_iterator_range(vertices(g)))
        out << ", " << g[v];
    for (const auto e : boost::make_iterator_range(edges(g)))
        out << e << g[e];
    return out.str();
}

template <class Archive, class Graph>
std::string saved(const Graph& g) {
    std::ostringstream out;
    Archive(out) << g;
    return out.str();
}

template <class Archive>
std::string described(std::istream&& in) {
    ours g;
    Archive(in) >> make_nvp("graph", g);
    return describe(g);
}

/// An archive of a user's that encodes each type of number in its own way.
struct typed_archive {
    template <class T>
    typed_archive& operator<<(const boost::serialization::nvp<T>& x) {
        if constexpr (std::is_integral_v<T>)
            numbers.emplace_back(typeid(T), x.value());
        return *this;
    }

    template <class T>
    typed_archive& operator>>(const boost::serialization::nvp<T>& x) {
        if constexpr (std::is_integral_v<T>) {
            BOOST_REQUIRE(!numbers.empty() && numbers.front().first == typeid(T));
            x.value() = static_cast<T>(numbers.front().second);
            numbers.pop_front();
        }
        return *this;
    }

    std::deque<std::pair<std::type_index, long long>> numbers;
};

BOOST_AUTO_TEST_CASE(a_binary_archive_is_that_of_this_bgl) {
    using namespace boost::archive;
    for (const bool has_edges : {false, true}) {
        const std::string bytes = saved<binary_oarchive>(make_map<theirs>(has_edges));
        BOOST_CHECK(saved<binary_oarchive>(make_map<ours>(has_edges)) == bytes);
        BOOST_CHECK_EQUAL(described<binary_iarchive>(std::istringstream(bytes)),
                          describe(make_map<theirs>(has_edges)));
    }
}

BOOST_AUTO_TEST_CASE(the_archives_of_release_0_1_open) {
    using namespace boost::archive;
    const auto fixture = [](const char* name) {
        return std::ifstream(std::filesystem::path(__FILE__).parent_path() / "../fixtures" / name,
                             std::ios::binary);
    };
    const std::string expected = describe(make_map<theirs>(true));
    BOOST_CHECK_EQUAL(described<text_iarchive>(fixture("list.text_archive")), expected);
    BOOST_CHECK_EQUAL(described<xml_iarchive>(fixture("list.xml_archive")), expected);
    if (BOOST_ENDIAN_LITTLE_BYTE && sizeof(long) == 8) { // as on the machine that wrote it
        BOOST_CHECK_EQUAL(described<binary_iarchive>(fixture("list.binary_archive")), expected);

        // Without its header, only the counts can tell that they are ints.
        std::ifstream headless = fixture("list.binary_archive");
        headless.ignore(40);
        ours g;
        binary_iarchive(headless, no_header) >> g;
        BOOST_CHECK_EQUAL(describe(g), expected);
    }
}

BOOST_AUTO_TEST_CASE(each_number_is_loaded_as_the_type_that_was_saved) {
    boost_succinct::succinct_adjacency_list<> before;
    add_edge(1, 3, before);
    typed_archive archive;
    boost::serialization::save(archive, before, 0U);
    decltype(before) after;
    boost::serialization::load(archive, after, 0U);
    BOOST_CHECK(archive.numbers.empty() && num_vertices(after) == 4 && edge(1, 3, after).second);
}

BOOST_AUTO_TEST_CASE(impossible_counts_are_refused) {
    std::string text = saved<boost::archive::text_oarchive>(make_map<ours>(true));
    text.replace(text.find(" 4 3 "), 5, " 4 -3 ");
    BOOST_CHECK_THROW(described<boost::archive::text_iarchive>(std::istringstream(text)),
                      boost_succinct::bad_graph_file);
}

BOOST_AUTO_TEST_CASE(the_bundle_of_the_graph_is_loaded_where_it_lies) {
    const std::string text = saved<boost::archive::text_oarchive>(make_map<ours>(true));
    ours g("before");
    const std::string& name = g[boost::graph_bundle];
    std::istringstream cut(text.substr(0, text.find("7 the map")));
    BOOST_CHECK_THROW(boost::archive::text_iarchive(cut) >> g, std::exception);
    BOOST_CHECK_EQUAL(describe(g), "before");
    std::istringstream whole(text);
    boost::archive::text_iarchive(whole) >> g;
    BOOST_CHECK(&name == &g[boost::graph_bundle] && name == "the map");
}

} // namespace list_archives
