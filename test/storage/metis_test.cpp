// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/text_checks.hpp"

#include <boost/test/unit_test.hpp>

using test::reading;

BOOST_AUTO_TEST_CASE(every_format_code) {
    for (const char* text :
         {"3 1\n3\n\n1\n", "% note\n\n3 1 000\r\n3 \r\n% note\r\n\r\n1\r\n\r\n",
          "3 1 10\n9 3\n9\n9 1", "3 1 100\n9 3\n9\n9 1\n", "3 1 110 2\n7 8 9 3\n7 8 9\n7 8 9 1\n"})
        BOOST_CHECK_EQUAL(reading("g.graph", text), "3 vertices: 1-3");
    for (const char* text : {"2 1 1\n2 5\n1 5\n", "2 1 011\n9 2 5\n9 1 5\n",
                             "2 1 101\n9 2 5\n9 1 5\n", "2 1 111 1\n8 9 2 5\n8 9 1 5\n"})
        BOOST_CHECK_EQUAL(reading("g.graph", text), "2 vertices: 1-2:5");
}

BOOST_AUTO_TEST_CASE(an_isolated_last_vertex) {
    BOOST_CHECK_EQUAL(reading("g.graph", "3 1\n2\n1\n\n"), "3 vertices: 1-2");
    BOOST_CHECK_EQUAL(reading("g.graph", "3 1\n2\n1\n"), "3 vertices: 1-2");
}

BOOST_AUTO_TEST_CASE(a_hubs_line_may_be_of_any_length) {
    std::string hub = "60001 60000\n";
    std::string leaves;
    for (int v = 2; v <= 60001; ++v) {
        hub += std::to_string(v) + ' ';
        leaves += "\n1";
    }
    std::istringstream in(hub + leaves);
    BOOST_CHECK_EQUAL(boost_succinct::io::read_graph(in, "g.graph").edges.size(), 60000U);
    CHECK_REFUSED("g.graph", hub + "\nx", "g.graph:3: the vertex 'x'");
}

BOOST_AUTO_TEST_CASE(as_directed_an_edge_may_be_listed_one_way) {
    boost_succinct::io::read_options options;
    options.directed = true;
    BOOST_CHECK_EQUAL(reading("g.graph", "3 2\n2\n3\n\n", options), "3 vertices: 1>2 2>3");
    BOOST_CHECK_EQUAL(reading("g.graph", "2 2\n2\n1\n", options), "2 vertices: 1>2 2>1");
    BOOST_CHECK_EQUAL(reading("g.graph", "3 2\n3 2\n1\n1\n", options),
                      "3 vertices: 1>3 3>1 1>2 2>1");
}

BOOST_AUTO_TEST_CASE(one_of_many_one_way_edges_is_named) {
    std::string text = "9001 9000\n";
    for (int v = 2; v <= 9001; ++v)
        text += std::to_string(v) + '\n';
    const std::string message = reading("g.graph", text + '\n');
    const int source = std::stoi(message.substr(message.find("from ") + 5));
    BOOST_CHECK_EQUAL(std::stoi(message.substr(message.find(" to ") + 4)), source + 1);
}

BOOST_AUTO_TEST_CASE(faults_name_the_line_and_the_cause) {
    CHECK_REFUSED("g.graph", "", "g.graph:1: the header's number of vertices is missing");
    CHECK_REFUSED("g.graph", "2 1 2\n", "g.graph:1: the format code '2'");
    CHECK_REFUSED("g.graph", "2 1\n3\n1\n", "g.graph:2: vertex 3 is outside");
    CHECK_REFUSED("g.graph", "2 1\n2\n0\n", "g.graph:3: vertex 0 is outside");
    CHECK_REFUSED("g.graph", "2 1\n1\n", "g.graph:2: vertex 1 lists itself");
    CHECK_REFUSED("g.graph", "2 1 1\n2\n", "g.graph:2: the weight is missing");
    CHECK_REFUSED("g.graph", "3 1\n2\n3\n\n",
                  "g.graph:1: an edge is listed at only one of its ends");
    CHECK_REFUSED("g.graph", "2 1 1\n2 5\n1 6\n", "g.graph:1: an edge is listed at only one");
    CHECK_REFUSED("g.graph", "2 2\n2\n1\n",
                  "g.graph:1: the header gives 2 edges, but the file has 1");
    CHECK_REFUSED("g.graph", "3 1\n2 3\n1\n1\n", "g.graph:3: there are more edges");
    CHECK_REFUSED("g.graph", "2 1\n2\n1\n1\n", "g.graph:4: there are more lines");
    CHECK_REFUSED("g.graph", "1000000000000000000 1\n2\n1\n", "g.graph:3: the file ends after 2");
}
