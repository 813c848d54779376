// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_READ_OPTIONS_HPP
#define BOOST_SUCCINCT_IO_READ_OPTIONS_HPP

#include <optional>

namespace boost_succinct::io {

enum class text_format { detect, edge_list, metis, dimacs, matrix_market };

/// What a reader should not decide by itself.
struct read_options {
    text_format format = text_format::detect;
    /// Overrides the file. Reading an undirected file as directed gives both arcs of each edge.
    std::optional<bool> directed;
    /// Whether an edge list's first row names the columns.
    std::optional<bool> header;
    /// Takes an edge list's ids as names even where they look like numbers.
    bool names = false;
};

} // namespace boost_succinct::io

#endif
