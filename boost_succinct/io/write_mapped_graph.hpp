// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_WRITE_MAPPED_GRAPH_HPP
#define BOOST_SUCCINCT_IO_WRITE_MAPPED_GRAPH_HPP

#include <boost_succinct/detail/io/file_builder.hpp>
#include <boost_succinct/detail/io/graph_edges.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <filesystem>

namespace boost_succinct::io {

/// Writes any BGL graph as a mapped graph file, whose ids are the graph's vertex indices. Weights
/// are stored only if `params` has a weight_map; it may also have a vertex_index_map. On any error
/// the file that was at `path` stays as it was.
template <class Graph, class Params = boost::no_named_parameters>
void write_mapped_graph(const Graph& g, const std::filesystem::path& path,
                        const Params& params = Params(), const write_options& options = {}) {
    const detail::graph_edges edges(g,
                                    detail::argument_or_property<boost::vertex_index_t>(params, g),
                                    detail::argument<boost::edge_weight_t>(params));
    detail::graph_outline outline;
    outline.directed = !detail::is_undirected<Graph>;
    outline.weighted = detail::has_argument<boost::edge_weight_t, Params>;
    detail::id_ranker ranker;
    edges.collect_ids(ranker);
    outline.number_by(ranker);
    edges([&](std::uint64_t, std::uint64_t, double) { ++outline.edges; });
    detail::file_builder(outline, path, options).write(edges);
}

} // namespace boost_succinct::io

#endif
