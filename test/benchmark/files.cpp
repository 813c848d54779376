// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "target_adder.hpp"

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/read_graph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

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

        h.compare(
            "mapped BFS", family,
            {{"on BGL's CSR", searching<false>(g)}, {"on mapped_graph", searching<false>(mapped)}});
        h.compare(
            "mapped DFS", family,
            {{"on BGL's CSR", searching<true>(g)}, {"on mapped_graph", searching<true>(mapped)}});
    }
}

// The files are in the system's cache, so reading one is as fast as it can be.
void run_opening(bench::harness& h) {
    for (const std::string& family : h.among({"uniform", "grid"})) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const test::scratch place;
        const auto compare = [&](const char* name, const std::filesystem::path& file,
                                 bench::job open) {
            const auto read = [&] {
                std::vector<char> buffer(1 << 16);
                for (std::ifstream in(file, std::ios::binary); in;)
                    in.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
                return std::uint64_t{num_edges(g)};
            };
            h.compare(name, family, {{"read", read}, {"open", open}});
            h.record(name, family, "MB/s", {},
                     static_cast<double>(std::filesystem::file_size(file)) / 1e6 /
                         support::measure(open).seconds,
                     h.vertices());
        };
        io::write_options options;
        io::write_mapped_graph(g, place.file, boost::weight_map(get(&bench::arc::weight, g)),
                               options);
        compare("plain", place.file, [&] { return mapped_file(place.file).edge_count(); });
        options.compress = true;
        io::write_mapped_graph(g, place.file, boost::weight_map(get(&bench::arc::weight, g)),
                               options);
        compare("compressed", place.file, [&] { return mapped_file(place.file).edge_count(); });
        if (family == "grid") { // the other has parallel edges
            io::write_webgraph(g, place.folder / "g");
            compare("WebGraph", place.folder / "g.graph",
                    [&] { return num_edges(webgraph(place.folder / "g")); });
        }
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
const bench::suite opening("opening", run_opening);
const bench::suite parsers("parse", run_parsers);

} // namespace
