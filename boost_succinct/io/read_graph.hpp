// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_READ_GRAPH_HPP
#define BOOST_SUCCINCT_IO_READ_GRAPH_HPP

// Reads a graph from text into a table of edges, from which any BGL graph can be filled.

#include <boost_succinct/detail/graph/traits.hpp>
#include <boost_succinct/detail/io/id_ranker.hpp>
#include <boost_succinct/detail/io/parse_text.hpp>
#include <boost_succinct/io/parse_error.hpp>
#include <boost_succinct/io/read_options.hpp>
#include <boost_succinct/io/vertex_ids.hpp>

#include <cstdint>
#include <filesystem>
#include <istream>
#include <string>
#include <utility>
#include <vector>

namespace boost_succinct::io {

struct edge_table {
    bool directed = true;
    vertex_ids ids;
    /// Between the vertices 0 to ids.size() - 1, in the file's order. An undirected edge stands
    /// once.
    std::vector<std::pair<std::uint64_t, std::uint64_t>> edges;
    /// One for each edge, or none.
    std::vector<double> weights;
    /// What the reader skipped or assumed, for the user to see.
    std::vector<std::string> notes;
};

/// `name` appears in messages, and its extension helps to tell the format. Throws parse_error.
inline edge_table read_graph(std::istream& in, const std::string& name,
                             const read_options& options = {}) {
    edge_table table;
    detail::text_facts facts;
    detail::parse_text(in, name, options, facts,
                       [&](std::uint64_t u, std::uint64_t v, double weight) {
                           table.edges.emplace_back(u, v);
                           if (facts.weighted)
                               table.weights.push_back(weight);
                       });
    table.directed = facts.directed;
    table.notes = std::move(facts.notes);

    if (facts.vertices) {
        table.ids = vertex_ids(*facts.vertices, 1);
        for (auto& edge : table.edges)
            edge = {edge.first - 1, edge.second - 1};
    } else if (const auto& names = facts.names.names(); !names.empty()) {
        table.ids = vertex_ids(std::vector<std::string>(names.begin(), names.end()));
    } else {
        detail::id_ranker ranker;
        for (const auto& [u, v] : table.edges) {
            ranker.insert(u);
            ranker.insert(v);
        }
        std::vector<std::uint64_t> numbers;
        numbers.reserve(static_cast<std::size_t>(ranker.seal()));
        ranker.for_each([&](std::uint64_t id) { numbers.push_back(id); });
        table.ids = vertex_ids(std::move(numbers));
        for (auto& edge : table.edges)
            edge = {ranker.rank(edge.first), ranker.rank(edge.second)};
    }
    return table;
}

/// Also throws std::system_error if the file cannot be opened.
inline edge_table read_graph(const std::filesystem::path& path, const read_options& options = {}) {
    std::ifstream in = detail::open_input(path);
    return read_graph(in, path.string(), options);
}

} // namespace boost_succinct::io

#endif
