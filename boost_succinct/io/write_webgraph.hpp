// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_WRITE_WEBGRAPH_HPP
#define BOOST_SUCCINCT_IO_WRITE_WEBGRAPH_HPP

#include <boost_succinct/detail/storage/webgraph/bv_writer.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/io/webgraph_options.hpp>

#include <filesystem>
#include <fstream>
#include <string>

namespace boost_succinct::io {

/// Writes any BGL graph as BASENAME.graph, .offsets and .properties; an undirected edge is two
/// arcs. The nodes are the vertices in the order of their indices. `params` may have a
/// vertex_index_map. Parallel edges throw boost::bad_graph. The old files are replaced all together
/// or not at all.
template <class Graph, class Params = boost::no_named_parameters>
void write_webgraph(const Graph& g, const std::filesystem::path& basename,
                    const Params& params = Params(), const webgraph_options& options = {}) {
    static_assert(!detail::has_argument<boost::edge_weight_t, Params>,
                  "The BV format has no weights: use write_mapped_graph with the option compress.");
    detail::takes_only<boost::edge_weight_t>(params);
    const auto index = detail::argument_or_property<boost::vertex_index_t>(params, g);
    if constexpr (detail::is_dense<Graph> && detail::is_identity_map<std::decay_t<decltype(index)>>)
        detail::write_bv(g, basename, options);
    else
        detail::write_bv(
            compressed_graph<std::conditional_t<detail::is_undirected<Graph>, boost::undirectedS,
                                                boost::directedS>>(g, params),
            basename, options);
}

/// Whether write_webgraph wrote this graph, or began to.
inline bool is_own_webgraph(const std::filesystem::path& basename) {
    return detail::is_own_bv(basename);
}

/// Whether BASENAME.ids is the one that write_webgraph wrote with that graph. It removes no other.
inline bool has_own_ids(const std::filesystem::path& basename) {
    return detail::has_own_ids(basename);
}

} // namespace boost_succinct::io

#endif
