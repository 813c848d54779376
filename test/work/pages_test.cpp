// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/memory_checks.hpp"
#include "support/page_cache.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"

#include <boost_succinct/all.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>

#include <boost/property_map/function_property_map.hpp>

// What the searches fetch of a file that is four times the size of the cache.

using namespace boost_succinct;
using namespace test;

namespace {

struct large_file : scratch {
    static constexpr unsigned scale = 15;
    static constexpr std::size_t n = std::size_t{1} << scale;
    static constexpr unsigned degree = 60;

    /// The pages that search(graph) fetches, as a multiple of those that hold the out-lists, and
    /// the weights if it reads them.
    template <class Direction, class Search>
    double passes(bool weighted, Search search) const {
        const auto arcs = scattered_graph(scale, degree);
        const auto weights =
            boost::make_function_property_map<decltype(arcs)::edge_descriptor>([](const auto& e) {
                return static_cast<double>(1 + mix(e.source * 977 + e.position) % 256);
            });
        io::write_options options;
        options.in_edges = !std::is_same_v<Direction, boost::directedS>;
        options.sync = false;
        weighted ? io::write_mapped_graph(arcs, file, boost::weight_map(weights), options)
                 : io::write_mapped_graph(arcs, file, boost::no_named_parameters(), options);
        const page_cache cache(std::filesystem::file_size(file) / 4096 / 4);
        search(mapped_graph<Direction>(file), cache);
        BOOST_CHECK_EQUAL(cache.jumpers, 0);
        const double found = static_cast<double>(cache.fetched) * 4096 /
                             static_cast<double>(n * degree * (weighted ? 12 : 4));
        BOOST_TEST_MESSAGE("passes: " << found);
        return found;
    }
};

BOOST_FIXTURE_TEST_CASE(the_sweeps_pass_a_few_times, large_file) {
    const auto ignore = [](const auto&...) {};
    // One pass for each wide level, and a page for each list of a narrow one.
    BOOST_CHECK_LE(
        passes<boost::directedS>(false,
                                 [](const auto& g, const page_cache& cache) {
                                     BOOST_CHECK_EQUAL(succinct_reachable(g, 0).count(), n);
                                     BOOST_CHECK(cache.lists >= n && cache.lists < n + n / 100);
                                 }),
        2.3);
    BOOST_CHECK_LE(passes<ignore_directionS>(false,
                                             [&](const auto& g, const page_cache&) {
                                                 BOOST_CHECK_EQUAL(
                                                     succinct_for_each_component(g, ignore), 1U);
                                             }),
                   2.3);
    BOOST_CHECK_LE(passes<boost::bidirectionalS>(false,
                                                 [&](const auto& g, const page_cache&) {
                                                     BOOST_CHECK_EQUAL(
                                                         succinct_strong_partition(g, ignore), 1U);
                                                 }),
                   2.3);
    BOOST_CHECK_LE(passes<boost::directedS>(true,
                                            [](const auto& g, const page_cache&) {
                                                succinct_dijkstra_shortest_paths(
                                                    g, 0, boost::no_named_parameters());
                                            }),
                   8);
}

BOOST_FIXTURE_TEST_CASE(a_depth_first_search_says_that_it_jumps, large_file) {
    BOOST_CHECK_GT(passes<boost::directedS>(false,
                                            [](const auto& g, const page_cache& cache) {
                                                succinct_depth_first_search(g);
                                                BOOST_CHECK_GE(cache.lists_while_jumping, n - 1);
                                            }),
                   10);
}

BOOST_AUTO_TEST_CASE(one_thread_may_take_a_level_in_batches) {
    const auto g = compressed_graph<>(scattered_graph(12, 3));
    const auto forest = [&](std::size_t capacity) {
        probe p;
        p.capacity = capacity;
        indices depths(num_vertices(g), none);
        succinct_breadth_first_forest(
            probed(space::fast, p), g, vertices(g),
            [&](std::uint64_t v, std::uint64_t parent, std::size_t d) {
                BOOST_REQUIRE(depths[v] == none &&
                              (d == 0 || (depths[parent] == d - 1 && edge(parent, v, g).second)));
                depths[v] = d;
            });
        BOOST_CHECK_EQUAL(p.batched_steps > 0, capacity != 0);
        return depths;
    };
    BOOST_CHECK(forest(8) == forest(0));
}

// Returns the requests for lists of 240 bytes at these distances, and their bytes.
std::pair<std::size_t, std::uintptr_t> requests_for(std::size_t lists, std::uintptr_t mean_gap,
                                                    boost_succinct::detail::read_ahead& streams) {
    std::pair<std::size_t, std::uintptr_t> total;
    for (std::uintptr_t k = 0, at = 1 << 20; k < lists;
         ++k, at += 240 + mix(k) % (2 * mean_gap + 1)) {
        const auto [from, to] = streams.plan({at, at + 240});
        total.first += from < to ? 1U : 0U;
        total.second += from < to ? to - from : 0;
    }
    return total;
}

BOOST_AUTO_TEST_CASE(a_dense_pass_is_read_in_long_pieces_and_a_sparse_one_list_by_list) {
    boost_succinct::detail::read_ahead streams;
    const auto dense = requests_for(200000, 2400, streams);
    BOOST_CHECK(dense.first < 100 && dense.second > 200000 * 2600 && dense.second < 200000 * 2900);
    const auto sparse = requests_for(10000, 150000, streams);
    BOOST_CHECK(sparse.first > 9500 && sparse.second < 10000 * 1000);
}

} // namespace
