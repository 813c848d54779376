// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "target_adder.hpp"

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <cstdlib>

namespace {

using namespace boost_succinct;
using bench::target_adder;

template <bool Ours, bool DepthFirst, class Graph>
bench::job searching(const Graph& g, bench::vertex s) {
    return [&g, s] {
        std::uint64_t sum = 0;
        const auto bfs = boost::visitor(boost::make_bfs_visitor(target_adder{&sum}));
        const auto dfs = boost::visitor(boost::make_dfs_visitor(target_adder{&sum}));
        if constexpr (Ours && DepthFirst)
            succinct_depth_first_search(g, dfs);
        else if constexpr (Ours)
            succinct_breadth_first_search(g, s, bfs);
        else if constexpr (DepthFirst)
            boost::depth_first_search(g, dfs);
        else
            boost::breadth_first_search(g, s, bfs);
        return sum;
    };
}

// With sorted lists, so that both sides search in the same order.
template <class Graph>
bench::graph sorted_copy(const Graph& g) {
    std::vector<std::pair<bench::vertex, bench::vertex>> arcs;
    for (const auto e : boost::make_iterator_range(edges(g)))
        arcs.emplace_back(source(e, g), target(e, g));
    return {boost::edges_are_sorted, arcs.begin(), arcs.end(),
            static_cast<bench::vertex>(num_vertices(g))};
}

template <bool DepthFirst>
void compare(bench::harness& h, const std::string& family, const bench::graph& g,
             const compressed_graph<>& small, const webgraph* web, bench::vertex s) {
    std::vector<bench::contender> all{{"BGL on CSR", searching<false, DepthFirst>(g, s)},
                                      {"compressed_graph", searching<true, DepthFirst>(small, s)}};
    if (web != nullptr)
        all.push_back({"webgraph", searching<true, DepthFirst>(*web, s)});
    h.compare(DepthFirst ? "compressed DFS" : "compressed BFS", family, all, num_vertices(g));
}

void compare_all(bench::harness& h, const std::string& family, const compressed_graph<>& small,
                 const webgraph* web, bench::vertex s) {
    const bench::graph g = sorted_copy(small);
    const auto record = [&](const char* name, std::uint64_t bytes) {
        h.record("bits per arc", family, name, {0, static_cast<std::size_t>(bytes)},
                 8.0 * static_cast<double>(bytes) / num_edges(g), num_vertices(g));
    };
    record("CSR", 4 * (std::uint64_t{num_vertices(g)} + 1 + num_edges(g)));
    record("compressed_graph", small.bytes());
    if (web != nullptr)
        record("webgraph", web->bytes());
    compare<false>(h, family, g, small, web, s);
    compare<true>(h, family, g, small, web, s);
}

void run(bench::harness& h) {
    if (const char* data = std::getenv("BOOST_SUCCINCT_DATA");
        data != nullptr && !h.among({"cnr-2000"}).empty()) {
        constexpr bench::vertex reaches_all = 317;
        const webgraph web(std::filesystem::path(data) / "cnr-2000");
        const unsigned repeats = std::exchange(h.repeats, 10 * h.repeats); // each run is short
        compare_all(h, "cnr-2000", compressed_graph<>(web), &web, reaches_all);
        h.repeats = repeats;
    }
    for (const std::string& family : h.among({"uniform", "kron", "grid"}))
        compare_all(h, family, compressed_graph<>(bench::make_graph(family, h.scale)), nullptr, 0);
}

const bench::suite registered("compressed", run);

} // namespace
