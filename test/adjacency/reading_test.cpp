// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The graph classes that stand in for an adjacency_list whose edges no longer change.

#include <boost_succinct/adjacency_list.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include "support/reading_checks.hpp"
#include "support/scratch.hpp"

#include <boost/mp11/list.hpp>

namespace {

using directions =
    boost::mp11::mp_list<boost::directedS, boost::undirectedS, boost::bidirectionalS>;

template <class... Arguments>
using vector_lists =
    boost_succinct::succinct_adjacency_list<boost::vecS, boost::vecS, Arguments...>;

template <class Direction>
auto list_of(const test::sample& s) {
    return boost::adjacency_list<boost::vecS, boost::vecS, Direction>(s.edges.begin(),
                                                                      s.edges.end(), s.n);
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(succinct_adjacency_list_reads_as_bgl, Direction, directions) {
    test::check_reading<vector_lists, Direction>(true);
}

BOOST_AUTO_TEST_CASE(so_does_one_without_records) {
    test::check_reading<boost::directedS>(test::keeps::order, [](const test::sample& s) {
        return vector_lists<>(s.edges.begin(), s.edges.end(), s.n);
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(so_does_compressed_graph, Direction, directions) {
    test::check_reading<boost_succinct::compressed_graph, Direction>(false);
}

BOOST_AUTO_TEST_CASE(and_one_without_bundles) {
    test::check_reading<boost::undirectedS>(test::keeps::edges, [](const test::sample& s) {
        return boost_succinct::compressed_graph<boost::undirectedS>(s.edges.begin(), s.edges.end(),
                                                                    s.n);
    });
}

BOOST_FIXTURE_TEST_CASE_TEMPLATE(so_does_mapped_graph, Direction, directions, test::scratch) {
    test::check_reading<Direction>(test::keeps::edges, [&](const test::sample& s) {
        boost_succinct::io::write_options options;
        options.sync = false;
        boost_succinct::io::write_mapped_graph(list_of<Direction>(s), file,
                                               boost::no_named_parameters(), options);
        return boost_succinct::mapped_graph<Direction>(file);
    });
}

BOOST_FIXTURE_TEST_CASE(so_does_webgraph, test::scratch) {
    test::check_reading<boost::bidirectionalS>(test::keeps::simple_arcs, [&](test::sample s) {
        boost_succinct::io::webgraph_options options;
        options.sync = false;
        for (const char* name : {"out", "in"}) {
            boost_succinct::io::write_webgraph(list_of<boost::directedS>(s), folder / name,
                                               boost::no_named_parameters(), options);
            for (auto& [u, v] : s.edges)
                std::swap(u, v);
        }
        return boost_succinct::bidirectional_webgraph(folder / "out", folder / "in");
    });
}
