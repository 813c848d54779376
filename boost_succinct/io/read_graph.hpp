// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_READ_GRAPH_HPP
#define BOOST_SUCCINCT_IO_READ_GRAPH_HPP

// Reads a graph from text into a table of edges, from which any BGL graph can be filled.

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/io/compression.hpp>
#include <boost_succinct/io/escapes.hpp>
#include <boost_succinct/io/input_file.hpp>
#include <boost_succinct/io/parse_error.hpp>
#include <boost_succinct/io/read_options.hpp>
#include <boost_succinct/io/text_layout.hpp>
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
    /// How the file was taken to be written.
    text_layout layout = {};
};

/// `name` appears in messages, and its extension helps to tell the format. Throws parse_error.
BOOST_SUCCINCT_DECL edge_table read_graph(std::istream& in, const std::string& name,
                                          const read_options& options = {});

/// Also throws std::system_error if the file cannot be opened.
BOOST_SUCCINCT_DECL edge_table read_graph(const std::filesystem::path& path,
                                          const read_options& options = {});

/// The id at the start of each row, as in the options' file of vertices. They are numbers unless
/// `names` is set, and may then hold blanks.
BOOST_SUCCINCT_DECL vertex_ids read_ids(std::istream& in, const std::string& name,
                                        const read_options& options = {});

/// The same, and adds what it skipped or assumed to `notes`.
BOOST_SUCCINCT_DECL vertex_ids read_ids(std::istream& in, const std::string& name,
                                        const read_options& options,
                                        std::vector<std::string>& notes);

} // namespace boost_succinct::io

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/io/read_graph.ipp>
#endif

#endif
