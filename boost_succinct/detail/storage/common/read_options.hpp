// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_READ_OPTIONS_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_READ_OPTIONS_HPP

#include <boost_succinct/detail/bits/config.hpp>

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_succinct::io {

enum class text_format {
    detect,
    edge_list,
    metis,
    dimacs,
    matrix_market,
    adjacency,
    graph_txt,
    numpy,
    tntp,
    sif
};

/// What a reader should not decide by itself.
struct read_options {
    text_format format = text_format::detect;
    /// Overrides the file. Reading an undirected file as directed gives both arcs of each edge.
    std::optional<bool> directed = {};
    /// Whether an edge list's first row names the columns.
    std::optional<bool> header = {};
    /// Takes the ids as names even where they look like numbers.
    bool names = false;
    /// An edge list's source, target and perhaps weight, each by its name or its number from 1.
    std::vector<std::string> columns = {};
    /// ' ' stands for any run of blanks.
    std::optional<char> separator = {};
    /// What starts a comment; if empty, nothing does.
    std::optional<std::string> comment = {};
    /// Leaves out the weights that the file may have.
    bool no_weights = false;
    /// A file with an id at the start of each row, for the vertices that have no edge.
    std::filesystem::path vertices = {};
    /// Given the name of one of these members, returns what a message should call it.
    std::function<std::string(std::string_view)> spell = {};
    /// Drops loops, and of repeated edges all but the lightest. The edges are then in the order of
    /// their ends.
    bool simple = false;
    /// An edge list's sources and targets are ids of two kinds, such as users and films. They get
    /// the names left:ID and right:ID.
    bool two_mode = false;
};

} // namespace boost_succinct::io

#endif
