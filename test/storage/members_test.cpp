// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// What the three graph classes have in common.

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/input_file.hpp>
#include <boost_succinct/io/output_file.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include "support/graph_matrix.hpp"
#include "support/scratch.hpp"

#include <boost/test/unit_test.hpp>

using namespace boost_succinct;
using namespace test;

namespace {

// It must not clash with the library's function of this name.
template <class Graph>
auto all_edges(const Graph& g) {
    return num_edges(g);
}

template <class Graph>
void check_members(const std::filesystem::path& name, const std::filesystem::path& file,
                   const plain_graph& expected) {
    {
        const Graph g(name);
        g.verify();
        g.drop_pages();
        BOOST_CHECK(flatten(g).out == expected.out);
        BOOST_CHECK_EQUAL(all_edges(g), 299U);
        BOOST_CHECK_GE(g.bytes(), std::filesystem::file_size(file));
        BOOST_CHECK(!g.has_weights());
        BOOST_CHECK_EQUAL(g.ids().text(7), "7");
    }
    std::string bytes = bytes_of(file);
    bytes.replace(bytes.size() / 2, 8, 8, '\x01');
    std::ofstream(file, std::ios::binary) << bytes;
    BOOST_CHECK_THROW(Graph(name).verify(), bad_graph_file);
}

} // namespace

BOOST_FIXTURE_TEST_CASE(each_class_has_the_same_members, scratch) {
    const built<csr> g(shuffled(path(300), 1));
    io::write_options options;
    io::write_mapped_graph(*g, file);
    check_members<mapped_graph<>>(file, file, g.plain);
    options.compress = true;
    io::write_mapped_graph(*g, file, boost::no_named_parameters(), options);
    check_members<compressed_graph<>>(file, file, g.plain);
    io::write_webgraph(*g, folder / "g");
    check_members<webgraph>(folder / "g", folder / "g.graph", g.plain);
}

// The reader keeps what it can from one list to the next, so the lists come in order, backwards and
// at random.
BOOST_FIXTURE_TEST_CASE(a_list_reader_gives_what_the_iterators_do, scratch) {
    const auto check = [](const auto& g) {
        using graph = std::decay_t<decltype(g)>;
        detail::list_reader<graph> lists;
        const std::uint64_t n = num_vertices(g);
        for (const std::uint64_t step : {std::uint64_t{1}, n - 1, std::uint64_t{37}}) {
            for (std::uint64_t k = 0; k < n; ++k) {
                auto [it, end] = out_edges(k * step % n, g);
                BOOST_REQUIRE(lists.read(g, k * step % n, [&, &it = it, &end = end](const auto& e) {
                    return it != end && e == *it && e.target == (*it++).target;
                }) && it == end);
            }
        }
    };
    sample similar{"similar lists", 300, {}};
    for (std::size_t u = 0; u < 300; ++u)
        for (std::size_t v = u / 40; v < 300 && u % 11 != 0; v += 3 + u / 20)
            similar.edges.emplace_back(u, v);
    for (const sample& s : {similar, star(200), grid(10, 10)}) {
        const built<csr> g(s);
        check(compressed_graph<>(*g));
        check(compressed_graph<ignore_directionS>(*g));
        check(*built<compressed_undirected>(s));
        for (const std::uint64_t longest_chain : {3U, 1000U}) {
            io::webgraph_options options;
            options.longest_chain = longest_chain;
            io::write_webgraph(*g, folder / "g", boost::no_named_parameters(), options);
            check(webgraph(folder / "g"));
        }
    }
}

BOOST_FIXTURE_TEST_CASE(an_output_file_replaces_its_target_only_when_committed, scratch) {
    overwrite("old");
    io::output_file{file}.write("lost", 4);
    BOOST_CHECK(contents() == "old" && files() == 1);
    io::output_file out(file);
    out.write("new", 3);
    BOOST_CHECK_EQUAL(contents(), "old");
    out.commit();
    BOOST_CHECK(contents() == "new" && files() == 1);
    BOOST_CHECK_EQUAL(io::open_input(file).get(), 'n');
    BOOST_CHECK_THROW(io::open_input(folder), std::system_error);
}
