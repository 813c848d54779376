// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_WRITE_SUBGRAPH_IPP
#define BOOST_SUCCINCT_IO_WRITE_SUBGRAPH_IPP

#include <boost_succinct/io/write_subgraph.hpp>

namespace boost_succinct::detail {

void write_part(const mapped_file& file, const vertex_filter& keeps,
                const io::read_options& changes, const std::filesystem::path& path,
                const io::write_options& options) {
    const auto write = [&](const auto& g) { detail::write_part(g, keeps, changes, path, options); };
    if (file.is_compressed())
        file.is_directed() ? write(compressed_graph<>(file))
                           : write(compressed_graph<boost::undirectedS>(file));
    else
        file.is_directed() ? write(mapped_graph<>(file))
                           : write(mapped_graph<boost::undirectedS>(file));
}

} // namespace boost_succinct::detail

#endif
