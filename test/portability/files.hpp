// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_PORTABILITY_FILES_HPP
#define BOOST_SUCCINCT_TEST_PORTABILITY_FILES_HPP

#include "../support/scratch.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost_succinct/detail/storage/text/numbers.ipp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/distance_table.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/graph_builder.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/convert.hpp>
#include <boost_succinct/io/distance_table_file.hpp>
#include <boost_succinct/io/read_graph.hpp>
#include <boost_succinct/io/rewrite.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include <boost/core/lightweight_test.hpp>

#include <sstream>

// Files are the same on every machine: those that x86 wrote are read here, and written again byte
// for byte.

namespace test {

template <class Graph>
std::string arcs_of(const Graph& g) {
    std::ostringstream arcs;
    for (const auto e : boost::make_iterator_range(boost::edges(g)))
        arcs << g.ids().text(source(e, g)) << '>' << g.ids().text(boost::target(e, g)) << ':'
             << get(boost::edge_weight, g, e) << ' ';
    return arcs.str();
}

// Where long double is no wider than double, comparing through it would let these pass.
inline void check_rounded_weights() {
    using namespace boost_succinct;
    using weighted =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_weight_t, std::int64_t>>;
    constexpr std::int64_t odd = (std::int64_t{1} << 53) + 1;
    constexpr std::int64_t largest = (std::numeric_limits<std::int64_t>::max)();
    for (const std::int64_t weight : {odd, -odd, largest}) {
        weighted g(2);
        add_edge(0, 1, weight, g);
        BOOST_TEST_THROWS(compressed_graph<>(g, weight_map(get(boost::edge_weight, g))),
                          boost::bad_graph);

        const std::string head = "{'descr': '=i8', 'fortran_order': False, 'shape': (1, 3), }\n";
        const std::array<std::int64_t, 3> row{0, 1, weight};
        std::istringstream array(
            std::string("\x93NUMPY\1\0", 8) + static_cast<char>(head.size()) + '\0' + head +
            std::string(reinterpret_cast<const char*>(row.data()), sizeof row));
        BOOST_TEST_THROWS(io::read_graph(array, "a.npy"), io::parse_error);
    }

    // Only the largest weight stands for infinity, and not one that rounds to the same double.
    weighted g(3);
    add_edge(0, 1, 2, g);
    add_edge(1, 2, largest - 1, g);
    std::array<std::int64_t, 3> d{};
    BOOST_TEST_THROWS(succinct_dijkstra_shortest_paths(g, 0, boost::distance_map(d.data())),
                      std::overflow_error);
}

inline void check_files(const std::filesystem::path& fixtures) {
    using namespace boost_succinct;
    check_rounded_weights();
    const scratch place;
    // No code page has all of these.
    const std::filesystem::path folder = place.folder / u"Z\u00FCrich \u6771\u4EAC \u0416";
    std::filesystem::create_directory(folder);

    const mapped_graph<boost::bidirectionalS> plain(fixtures / "version1_directed.bsg");

    BOOST_TEST_EQ(arcs_of(plain),
                  "Oslo>Z\xC3\xBCrich:1.5 Oslo>Rome:4 Z\xC3\xBCrich>Rome:-2.25 Rome>Rome:0 ");
    const compressed_graph<boost::bidirectionalS> packed(fixtures / "compressed_directed.bsg");

    BOOST_TEST_EQ(num_edges(packed), 103U);
    BOOST_TEST(arcs_of(packed).find("Oslo>n57:39 ") != std::string::npos);

    std::ofstream(folder / "g.csv", std::ios::binary)
        << "from,to,weight\nOslo,Z\xC3\xBCrich,1.5\nZ\xC3\xBCrich,Rome,-2.25\nOslo,Rome,4\nRome,"
           "Rome,0\n";
    for (int round = 0; round < 2; ++round) // the second replaces the file
        io::convert(folder / "g.csv", folder / "g.bsg");
    BOOST_TEST(bytes_of(folder / "g.bsg") == bytes_of(fixtures / "version1_directed.bsg"));
    io::write_options options;
    options.compress = true;
    io::rewrite(mapped_file(fixtures / "compressed_directed.bsg"), folder / "c.bsg", options);
    BOOST_TEST(bytes_of(folder / "c.bsg") == bytes_of(fixtures / "compressed_directed.bsg"));
    BOOST_TEST_EQ(arcs_of(compressed_graph<>(folder / "c.bsg")), arcs_of(packed));
    BOOST_TEST_EQ(arcs_of(mapped_graph<>(folder / "g.bsg")), arcs_of(plain));

    graph_builder<compressed_graph<boost::directedS, boost::no_property, int>> builder;
    builder.add_edge(2, 0, 20);
    builder.add_edge(0, 1, 1);
    const auto built = builder.finish();
    BOOST_TEST_EQ(built[edge(2, 0, built).first], 20);

    io::write_webgraph(plain, folder / "web", without_weights);
    BOOST_TEST_EQ(num_edges(webgraph(folder / "web")), num_edges(plain));
    BOOST_TEST_EQ(std::distance(std::filesystem::directory_iterator(folder), {}),
                  7); // no scratch file is left

    const std::array<std::pair<int, int>, 6> pairs{
        {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {1, 5}, {7, 8}}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> tree(pairs.begin(),
                                                                                   pairs.end(), 9);
    BOOST_TEST_EQ(io::read_distance_table(tree, fixtures / "version1_ternary.table").distance(4),
                  3U);
    io::write_distance_table(make_distance_table(tree, 1), folder / "table");
    BOOST_TEST(bytes_of(folder / "table") == bytes_of(fixtures / "version2_plain.table"));

    for (const char* bad : {"0x10", "1e", "1e999", "nan", "--1", "1.5x"})
        BOOST_TEST(!detail::to_real(bad));
    BOOST_TEST(detail::to_real("-Inf") == -HUGE_VAL && detail::to_real("+1e-1") == 0.1);
    BOOST_TEST_THROWS(mapped_file(folder / "missing"), std::system_error);
}

} // namespace test

#endif
