// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "real_graphs.hpp"

#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/read_graph.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>
#include <random>
#include <sstream>

namespace {

boost_succinct::io::edge_table read_packed(const std::filesystem::path& path) {
    if (std::filesystem::exists(path))
        return boost_succinct::io::read_graph(path);
    const std::string command = "xz -dc '" + path.string() + ".xz'";
    // NOLINTNEXTLINE(cert-env33-c): the folder is the user's own
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> pipe(popen(command.c_str(), "r"), pclose);
    std::stringstream text;
    std::array<char, 4096> piece{};
    while (const std::size_t size =
               pipe ? std::fread(piece.data(), 1, piece.size(), pipe.get()) : 0)
        text.write(piece.data(), static_cast<std::streamsize>(size));
    return boost_succinct::io::read_graph(text, path.string());
}

} // namespace

std::vector<std::string> bench::real_families(std::vector<std::string> wanted) {
    if (std::getenv("BOOST_SUCCINCT_DATA") == nullptr)
        wanted.clear();
    return wanted;
}

bench::real_graph bench::load_graph(const std::string& family, unsigned scale) {
    static const std::map<std::string, std::string> files{
        {"NY", "road-NY.gr"},
        {"FLA", "road-FLA.gr"},
        {"circuit", "circuit-hyp.txt"},
        {"power", "power.graph"},
        {"mesh", "/usr/share/doc/libmetis-dev/examples/graphs/mdual.graph"},
        {"PGP", "PGPgiantcompo.graph"}};
    std::vector<std::pair<vertex, vertex>> ends;
    std::vector<arc> weights;
    std::mt19937 random(1);
    const auto add = [&](std::uint64_t u, std::uint64_t v, double weight) {
        ends.emplace_back(u, v);
        weights.push_back({static_cast<std::uint32_t>(weight)});
    };
    const auto draw = [&] { return static_cast<double>(1 + random() % 256); };
    const char* const folder = std::getenv("BOOST_SUCCINCT_DATA");
    const std::filesystem::path data = folder != nullptr ? folder : "";
    std::uint64_t n = 0;
    if (family == "cnr-2000") {
        const boost_succinct::webgraph web(data / family);
        n = num_vertices(web);
        for (const auto e : boost::make_iterator_range(edges(web)))
            add(source(e, web), target(e, web), draw());
    } else if (files.count(family) != 0) {
        const auto table = read_packed(data / files.at(family));
        n = table.ids.size();
        for (std::size_t k = 0; k < table.edges.size(); ++k) {
            const auto [u, v] = table.edges[k];
            add(u, v, table.weights.empty() ? draw() : table.weights[k]);
            if (!table.directed)
                add(v, u, weights.back().weight);
        }
    } else {
        const graph& g = make_graph(family, scale, family == "chain" ? arcs::one : arcs::both);
        n = num_vertices(g);
        for (const auto e : boost::make_iterator_range(edges(g)))
            add(source(e, g), target(e, g), g[e].weight);
    }
    const auto order = boost::edges_are_unsorted_multi_pass;
    const auto size = static_cast<vertex>(n);
    return {{order, ends.begin(), ends.end(), weights.begin(), size},
            {order, ends.begin(), ends.end(), weights.begin(), size},
            family == "cnr-2000" ? 317U : 0U}; // page 0 reaches little
}
