// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "target_adder.hpp"

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/read_graph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>

#include <test/support/scratch.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <sstream>

namespace {

using namespace boost_succinct;
using bench::target_adder;

template <bool DepthFirst, class Graph>
bench::job searching(const Graph& g) {
    return [&g] {
        std::uint64_t sum = 0;
        if constexpr (DepthFirst)
            succinct_depth_first_search(
                g, boost::visitor(boost::make_dfs_visitor(target_adder{&sum})));
        else
            succinct_breadth_first_search(
                g, 0, boost::visitor(boost::make_bfs_visitor(target_adder{&sum})));
        return sum;
    };
}

void run_mapped(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const test::scratch place;
        io::write_mapped_graph(g, place.file, boost::no_named_parameters(), {false});
        const mapped_graph<> mapped(place.file);
        mapped.verify();
        h.compare(
            "mapped BFS", family,
            {{"on BGL's CSR", searching<false>(g)}, {"on mapped_graph", searching<false>(mapped)}});
        h.compare(
            "mapped DFS", family,
            {{"on BGL's CSR", searching<true>(g)}, {"on mapped_graph", searching<true>(mapped)}});
    }
}

// Parses the arcs of one graph in each format, into memory.
void run_parsers(bench::harness& h) {
    const bench::graph& g = bench::make_graph("uniform", h.scale - 3, bench::arcs::ascending);
    const std::string n = std::to_string(num_vertices(g));
    const std::string m = std::to_string(num_edges(g));
    std::vector<std::pair<std::string, std::string>> texts{
        {"g.txt", ""},
        {"g.csv", "source,target,weight\r\n"},
        {"g.gr", "p sp " + n + ' ' + m + '\n'},
        {"g.mtx", "%%MatrixMarket matrix coordinate real general\n" + n + ' ' + n + ' ' + m + '\n'},
        {"g.graph", n + ' ' + m + '\n'}};
    std::vector<std::string> lists(num_vertices(g));
    for (const auto e : boost::make_iterator_range(edges(g))) {
        const std::string u = std::to_string(source(e, g) + 1);
        const std::string v = std::to_string(target(e, g) + 1);
        const std::string w = std::to_string(g[e].weight);
        texts[0].second += u + '\t' + v + '\n';
        texts[1].second += u + ',' + v + ',' + w + ".5\r\n";
        texts[2].second += "a " + u + ' ' + v + ' ' + w + '\n';
        texts[3].second += u + ' ' + v + ' ' + w + ".5\n";
        lists[source(e, g)] += v + ' ';
        lists[target(e, g)] += u + ' ';
    }
    for (const std::string& list : lists)
        texts[4].second += list + '\n';
    for (const auto& text : texts) {
        std::istringstream in(text.second);
        const support::cost cost = support::measure([&] { io::read_graph(in, text.first); });
        h.record("read_graph", "MB/s", text.first, cost,
                 static_cast<double>(text.second.size()) / cost.seconds / 1e6, num_vertices(g));
    }
}

const bench::suite mapped("mapped", run_mapped);
const bench::suite parsers("parse", run_parsers);

} // namespace
