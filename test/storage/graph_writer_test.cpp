// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/graph_writer.hpp>
#include <boost_succinct/io/read_graph.hpp>
#include <boost_succinct/io/write_subgraph.hpp>

#include "support/probing.hpp"
#include "support/samples.hpp"
#include "support/scratch.hpp"

#include <boost/test/unit_test.hpp>

#include <future>
#include <set>
#include <sstream>

using namespace boost_succinct;
using namespace test;

namespace {

using named_edges = std::multiset<std::tuple<std::string, std::string, double>>;

template <class Graph>
named_edges edges_of(const Graph& g) {
    named_edges all;
    for (const auto e : boost::make_iterator_range(edges(g)))
        all.emplace(g.ids().text(source(e, g)), g.ids().text(target(e, g)),
                    get(boost::edge_weight, g, e));
    return all;
}

} // namespace

BOOST_FIXTURE_TEST_CASE(ids_and_weights_are_written_found_and_kept_in_a_subgraph, scratch) {
    const sample s = random_graph(300, 1200, 1);
    for (const int kind : {0, 1, 2, 3}) {
        const bool has_names = kind % 2 != 0;
        const auto id = [&](std::size_t v) {
            return (has_names ? "v" : "") + std::to_string(v * v + 5);
        };
        io::write_options options;
        options.compress = options.renumber = kind >= 2;
        io::graph_writer writer(file, options);
        named_edges all, among_kept;
        for (const auto& [u, v] : s.edges) {
            const double weight = static_cast<double>(all.size() % 9) / 4;
            has_names ? writer.add_edge(id(u), id(v), weight)
                      : writer.add_edge(u * u + 5, v * v + 5, weight);
            all.emplace(id(u), id(v), weight);
            if (id(u).back() != '5' && id(v).back() != '5')
                among_kept.emplace(id(u), id(v), weight);
        }
        has_names ? writer.add_vertex("alone") : writer.add_vertex(1);
        writer.finish();

        const auto check = [&](const auto& g) {
            BOOST_CHECK(edges_of(g) == all);
            const auto finds_all = [&] {
                std::uint64_t v = 0;
                while (v < num_vertices(g) && g.ids().find(g.ids().text(v)) == v)
                    ++v;
                return v == num_vertices(g) && !g.ids().find("7") && !g.ids().find("");
            };
            std::future<bool> other = std::async(std::launch::async, finds_all);
            BOOST_CHECK(finds_all() && other.get());

            const auto keeps = [&](std::uint64_t v) { return g.ids().text(v).back() != '5'; };
            io::write_subgraph(g, keeps, folder / "part");
            io::write_subgraph(mapped_file(file), keeps, folder / "same");
            BOOST_CHECK(bytes_of(folder / "same") == bytes_of(folder / "part"));
            const mapped_graph<> part(folder / "part");
            part.verify();
            BOOST_CHECK(edges_of(part) == among_kept && part.ids().find(has_names ? "alone" : "1"));
            io::write_subgraph(
                g, [](std::uint64_t) { return false; }, folder / "none", options);
            BOOST_CHECK_EQUAL(mapped_file(folder / "none").vertex_count(), 0U);
        };
        options.compress ? check(compressed_graph<>(file)) : check(mapped_graph<>(file));
    }
}

BOOST_FIXTURE_TEST_CASE(a_writer_that_is_dropped_or_misused_leaves_the_old_file, scratch) {
    overwrite("old");
    {
        io::graph_writer writer(file);
        for (int k = 0; k < 50000; ++k)
            writer.add_edge(k, 2);
        BOOST_CHECK_EXCEPTION(writer.add_edge("a", "b"), std::invalid_argument,
                              says("all numbers, or all names"));
        BOOST_CHECK_EXCEPTION(writer.add_edge(1, -2), bad_vertex, says("-2 is negative"));
    }
    BOOST_CHECK(contents() == "old" && files() == 1);
    BOOST_CHECK_THROW(io::graph_writer(folder / "missing" / "g"), std::system_error);

    io::graph_writer writer(file, {}, boost::undirectedS());
    writer.add_edge("a", "b");
    writer.finish();
    BOOST_CHECK_EXCEPTION(writer.finish(), std::logic_error, says("called already"));
    BOOST_CHECK_EQUAL(num_edges(mapped_graph<boost::undirectedS>(file)), 1U);
}
