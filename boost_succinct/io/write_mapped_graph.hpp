// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_WRITE_MAPPED_GRAPH_HPP
#define BOOST_SUCCINCT_IO_WRITE_MAPPED_GRAPH_HPP

#include <boost_succinct/detail/storage/write/graph_edges.hpp>
#include <boost_succinct/detail/storage/write/write_file.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <filesystem>

namespace boost_succinct::io {

/// Writes any BGL graph as a mapped graph file of either encoding, with its edge_weight property or
/// the weight_map among `params`. A graph of storage keeps its ids, unless `params` has a
/// vertex_index_map; otherwise the indices are the ids. On any error the file that was at `path`
/// stays as it was.
template <class Graph, class Params = boost::no_named_parameters>
void write_mapped_graph(const Graph& g, const std::filesystem::path& path,
                        const Params& params = Params(), const write_options& options = {}) {
    auto source = detail::make_graph_edges(g, params);
    detail::write_file(source.outline(), path, options);
}

} // namespace boost_succinct::io

#endif
