// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/graph_matrix.hpp"
#include "support/path_checks.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"

#include <boost_succinct/io/distance_table_file.hpp>

#include <boost/test/unit_test.hpp>

#include <sstream>

using namespace boost_succinct;
using namespace test;

namespace {

template <class Table, class Graph>
void check_table(const Table& table, const built<Graph>& g, std::size_t s) {
    const indices hops = hops_from(g.plain, s);
    std::size_t reached = 0;
    std::size_t farthest = 0;
    for (const std::size_t v : g.plain.order) {
        BOOST_REQUIRE_EQUAL(table.contains(g.by_index[v]), hops[v] != none);
        BOOST_REQUIRE_EQUAL(path_fault(g, table.path(g.by_index[v]), s, v, hops[v]), "");
        if (hops[v] != none) {
            BOOST_REQUIRE_EQUAL(table.distance(g.by_index[v]), hops[v]);
            ++reached;
            farthest = std::max(farthest, hops[v]);
        }
    }
    BOOST_REQUIRE(table.size() == reached && table.eccentricity() == farthest &&
                  table.source() == g.by_index[s]);
}

template <class Table>
std::string saved(const Table& table) {
    std::ostringstream out;
    table.save(out);
    return out.str();
}

template <class Graph>
auto loaded(const Graph& g, const std::string& bytes) {
    std::istringstream in(bytes);
    return load_distance_table(g, in);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(all_distances_and_paths_survive_saving, Graph, undirected_kinds) {
    probe p;
    p.capacity = 4;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        if (g.plain.order.empty())
            return;
        const std::size_t s = g.plain.order[g.plain.order.size() / 2];
        const auto plain = make_distance_table(probed(space::fast, p), *g, g.by_index[s]);
        const auto ternary = make_distance_table(probed(space::ternary, p), *g, g.by_index[s]);
        BOOST_REQUIRE(plain.bytes() == (g.by_index.size() + 3) / 4 &&
                      ternary.bytes() == (g.by_index.size() + 4) / 5);
        for (const auto& table :
             {plain, ternary, loaded(*g, saved(plain)), loaded(*g, saved(ternary))})
            check_table(table, g, s);
    });
    BOOST_CHECK_GT(p.widenings, 0U);
}

BOOST_AUTO_TEST_CASE(a_temporary_view_is_kept) {
    const built<csr> g(with_both_arcs(random_graph(2000, 2500, 1)));
    check_table(make_distance_table(make_symmetric_view(*g), 7), g, 7);
    check_table(make_distance_table(space::minimal, make_symmetric_view(*g), 7), g, 7);
}

BOOST_AUTO_TEST_CASE(vertices_without_a_distance) {
    vec_undirected g = *built<vec_undirected>({"", 4, {{0, 1}, {1, 2}}});
    const auto table = make_distance_table(g, 0);
    BOOST_CHECK(!table.contains(4) && table.path(4).empty());
    BOOST_CHECK_EXCEPTION(table.distance(3), std::out_of_range, says("does not reach"));
    BOOST_CHECK_THROW(make_distance_table(g, 4), bad_vertex);
    remove_edge(0, 1, g);
    BOOST_CHECK_THROW(table.distance(2), graph_changed);
}

BOOST_AUTO_TEST_CASE(damage_is_refused_by_its_cause) {
    const built<vec_undirected> g(cycle(30));
    const std::string bytes = saved(make_distance_table(space::ternary, *g, 0));
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        BOOST_CHECK_EXCEPTION(loaded(*g, bytes.substr(0, at)), bad_graph_file,
                              says(at < 8 ? "not a distance table" : "truncated"));
        for (int bit = 0; bit < 8; ++bit) {
            std::string damaged = bytes;
            damaged[at] = static_cast<char>(damaged[at] ^ 1 << bit);
            BOOST_CHECK_THROW(loaded(*g, damaged), bad_graph_file);
        }
    }
    BOOST_CHECK_EXCEPTION(loaded(*g, std::string(bytes).replace(8, 1, "\3")), bad_graph_file,
                          says("has version 3"));
    BOOST_CHECK_EXCEPTION(loaded(*built<vec_undirected>(cycle(31)), bytes), bad_graph_file,
                          says("of 30 vertices"));
    BOOST_CHECK_EXCEPTION(loaded(*built<vec_undirected>(path(30)), bytes), bad_graph_file,
                          says("another graph"));

    // With a checksum that fits.
    boost_succinct::detail::level_labels forged(30, true);
    forged.reached = 1;
    forged.bytes[0] = boost_succinct::detail::trit_byte{243};
    std::string text;
    boost_succinct::detail::table_file::save(
        forged, 0, 0, [&](const char* data, std::size_t size) { text.append(data, size); });
    BOOST_CHECK_EXCEPTION(loaded(*g, text), bad_graph_file, says("impossible values"));
}

BOOST_AUTO_TEST_CASE(tables_of_version_1_open) {
    const built<vec_undirected> g({"", 9, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {1, 5}, {7, 8}}});
    for (const char* name : {"version1_plain.table", "version1_ternary.table"})
        check_table(io::read_distance_table(*g, std::filesystem::path(__FILE__).parent_path() /
                                                    "../fixtures" / name),
                    g, 1);
}

BOOST_AUTO_TEST_CASE(a_table_is_refused_once_the_graph_has_gained_an_edge) {
    vec_undirected g = *built<vec_undirected>(path(5000));
    const auto table = make_distance_table(g, 0);
    const std::string bytes = saved(table);
    add_edge(11, 3003, g);
    BOOST_CHECK_EXCEPTION(loaded(g, bytes), bad_graph_file, says("another graph"));
    BOOST_CHECK_THROW(table.distance(3010), graph_changed);
    BOOST_CHECK_THROW(saved(table), graph_changed);
    std::istringstream in(bytes);
    BOOST_CHECK_EQUAL(load_distance_table(g, in, unchecked).size(), 5000U);

    const built<vec_undirected> shorter(
        {"", 9, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {1, 5}, {7, 8}, {1, 4}}});
    for (const char* name : {"version1_plain.table", "version1_ternary.table"})
        BOOST_CHECK_EXCEPTION(
            io::read_distance_table(*shorter, std::filesystem::path(__FILE__).parent_path() /
                                                  "../fixtures" / name),
            bad_graph_file, says("another graph"));
}

BOOST_FIXTURE_TEST_CASE(whole_files, scratch) {
    const built<vec_undirected> g(grid(9, 7));
    const auto table = make_distance_table(*g, 5);
    BOOST_CHECK_THROW(io::read_distance_table(*g, file), std::system_error);
    BOOST_CHECK_THROW(io::write_distance_table(table, file / "in no folder"), std::system_error);
    io::write_distance_table(table, file);
    BOOST_CHECK(contents() == saved(table) && scratch::files() == 1);
    check_table(io::read_distance_table(*g, file), g, 5);
    overwrite(saved(table) + '\n');
    BOOST_CHECK_EXCEPTION(io::read_distance_table(*g, file), bad_graph_file, says("goes on"));
    std::ostream broken(nullptr);
    BOOST_CHECK_THROW(table.save(broken), std::ios_base::failure);
}

} // namespace
