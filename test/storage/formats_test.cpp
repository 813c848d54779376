// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/io/fill_graph.hpp>

#include "support/text_checks.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

using test::reading;
namespace io = boost_succinct::io;

BOOST_AUTO_TEST_CASE(dimacs) {
    BOOST_CHECK_EQUAL(reading("-", "c roads\r\n\r\np sp 4 2\r\nc arcs\r\na 1 2 7\r\na 2 1 -3"),
                      "4 vertices: 1>2:7 2>1:-3");
    CHECK_REFUSED("g.gr", "a 1 2 3\n", "g.gr:1: a line starts with 'a' before the problem line");
    CHECK_REFUSED("g.gr", "p max 2 1\n", "g.gr:1: the problem 'max'");
    CHECK_REFUSED("g.gr", "p sp 2 1\np sp 2 1\n", "g.gr:2: a line starts with 'p' where an arc");
    CHECK_REFUSED("g.gr", "p sp 2 1\na 1 3 1\n", "g.gr:2: vertex 3 is outside");
    CHECK_REFUSED("g.gr", "p sp 2 1\na 1 2\n", "g.gr:2: the weight is missing");
    CHECK_REFUSED("g.gr", "p sp 2 1\na 1 2 3 4\n", "g.gr:2: unexpected '4'");
    CHECK_REFUSED("g.gr", "p sp 2 1\na 1 2 3\na 1 2 3\n", "g.gr:3: there are more edges");
    CHECK_REFUSED("g.gr", "p sp 2 1000000000000000000\na 1 2 3\n", "g.gr:2: the file ends after 1");
    CHECK_REFUSED("g.gr", "p sp 1000000000000000000 1\na 1 2 3\n",
                  "g.gr:1: the header gives 1000000000000000000 vertices");
}

BOOST_AUTO_TEST_CASE(matrix_market) {
    const std::string banner = "%%MatrixMarket matrix coordinate ";
    BOOST_CHECK_EQUAL(reading("-", banner + "Real General\n% note\n\n3 3 2\n1 2 1e-1\n3 3 0\n"),
                      "3 vertices: 1>2:0.1 3>3:0");
    BOOST_CHECK_EQUAL(reading("-", banner + "pattern symmetric\n3 3 3\n2 1\n2 2\n3 1"),
                      "3 vertices: 2-1 2-2 3-1");
    BOOST_CHECK_EQUAL(reading("-", banner + "integer skew-symmetric\n2 2 1\n2 1 5\n"),
                      "2 vertices: 2>1:5 1>2:-5");
    CHECK_REFUSED("g.mtx", "2 2 1\n1 2\n", "g.mtx:1: the file does not start with");
    CHECK_REFUSED("g.mtx", "%%MatrixMarket matrix array real general\n",
                  "g.mtx:1: the layout 'array'");
    CHECK_REFUSED("g.mtx", banner + "complex general\n", "g.mtx:1: the field 'complex'");
    CHECK_REFUSED("g.mtx", banner + "real hermitian\n", "g.mtx:1: the symmetry 'hermitian'");
    CHECK_REFUSED("g.mtx", banner + "real general\n2 3 0\n", "g.mtx:2: the matrix is not square");
    CHECK_REFUSED("g.mtx", banner + "pattern symmetric\n2 2 2\n2 1\n1 2\n",
                  "g.mtx:4: a symmetric matrix stores one triangle");
    CHECK_REFUSED("g.mtx", banner + "pattern general\n2 2 1\n2 1 9\n", "g.mtx:3: unexpected '9'");
}

BOOST_AUTO_TEST_CASE(variants_in_public_collections) {
    for (const char* text :
         {"p edge 3 2\nn 1 7\ne 2 1\ne 3 2\n", "c x\np tw 3 2\n2 1\nc y\n3 2\n",
          "%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
          "%%MatrixMarket matrix coordinate pattern symmetric\n%3 3 2\n2 1\n3 2\n"})
        BOOST_CHECK_EQUAL(reading("g.txt", text), "3 vertices: 2-1 3-2");
    BOOST_CHECK_EQUAL(
        reading("-", "%%MatrixMarket matrix coordinate unsigned-integer general\n2 2 1\n1 2 4\n"),
        "2 vertices: 1>2:4");
    CHECK_REFUSED("-", "%MatrixMarket matrix coordinate pattern general\n2 1\n",
                  "-:2: the size line");
}

BOOST_AUTO_TEST_CASE(adjacency_lists) {
    for (const char* text :
         {"0 1 2\n1 2\n5\n", "# x\n0: 1 2\n1: 2\n5:\n", "0: 1, 2\n1: 2\n5:\n", "0,1,2\n1,2 # x\n5"})
        BOOST_CHECK_EQUAL(reading("g.adjlist.gz", text), "4 vertices: 0>1 0>2 1>2");
    BOOST_CHECK_EQUAL(reading("-", "#x.py\n# GMT Sun\n# \na b %c\n%c a\n"),
                      "3 vertices: a>b a>%c %c>a");
    std::string hub = "0";
    for (int v = 1; v <= 40000; ++v)
        hub += ' ' + std::to_string(v);
    std::istringstream in(hub + "\n7 8\n");
    const io::edge_table table = io::read_graph(in, "g.adjlist");
    BOOST_CHECK(table.edges.size() == 40001 && table.edges[39999].first == 0);
}

BOOST_AUTO_TEST_CASE(foreign_formats_are_named) {
    for (const auto& [text, name] : {std::pair{"<?xml version=\"1.0\"?>\n<graphml/>\n", "GraphML"},
                                     {"graph [\n node [\n", "GML"},
                                     {"Creator \"x\"\ngraph\n[\n", "GML"},
                                     {"*Vertices 3\n*Arcs\n1 2\n", "Pajek"},
                                     {"digraph G {\n1 -> 2\n}\n", "Graphviz"},
                                     {"{\"nodes\": []}", "JSON"},
                                     {"(0, 1)\n(1, 2)\n", "a list of tuples"},
                                     {"[('a', 'b'), ('b', 'c')]\n", "a list of tuples"},
                                     {"PK\3\4", "a zip"}})
        CHECK_REFUSED("-", text, std::string("-:1: this is ") + name);
    CHECK_REFUSED("g.lgl", "# a\nb 1\n", "g.lgl:1: this is LGL");
    BOOST_CHECK_EQUAL(reading("-", "(a) (b)\n"), "2 vertices: (a)>(b)");
    BOOST_CHECK_EQUAL(reading("-", "graph tree\n"), "2 vertices: graph>tree");
}

BOOST_AUTO_TEST_CASE(without_a_name_the_shape_tells_metis_from_an_edge_list) {
    BOOST_CHECK_EQUAL(reading("-", "4 2\n2\n1 3\n2\n\n"), "4 vertices: 1-2 2-3");
    BOOST_CHECK_EQUAL(reading("-", "4 3\n2 1\n1 3\n"), "4 vertices: 4>3 2>1 1>3");
    CHECK_REFUSED("-", "4 2\n2 5\n7\n", "-:3: the target is missing");
    const char* triangle = "3 3\n2 3\n1 3\n1 2\n";
    CHECK_REFUSED("-", triangle, "-:1: this could be METIS or an edge list");
    BOOST_CHECK_EQUAL(reading("g.graph.gz", triangle), "3 vertices: 1-2 1-3 2-3");
    io::read_options options;
    options.format = io::text_format::edge_list;
    options.header = false;
    BOOST_CHECK_EQUAL(reading("g.graph", triangle, options), "3 vertices: 3>3 2>3 1>3 1>2");
}

BOOST_AUTO_TEST_CASE(a_table_fills_a_mutable_graph) {
    std::istringstream in("% sym\n1 2 7\n2 2 8\n");
    boost::adjacency_list<boost::listS, boost::listS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, int>>
        g;
    const auto added = io::fill_graph(io::read_graph(in, "-"), g, get(boost::edge_weight, g));
    BOOST_CHECK_EQUAL(num_edges(g), 3U);
    BOOST_CHECK_EQUAL(get(boost::edge_weight, g, edge(added[1], added[0], g).first), 7);
}
