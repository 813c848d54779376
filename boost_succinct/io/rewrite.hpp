// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_REWRITE_HPP
#define BOOST_SUCCINCT_IO_REWRITE_HPP

#include <boost_succinct/detail/write/write_file.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/read_options.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <cstdint>
#include <filesystem>

namespace boost_succinct {
namespace detail {

/// Calls f(u, v, weight) for each edge, and lets go of the file's pages as it does.
template <class Graph, class F>
void for_each_stored_edge(const mapped_file& file, F f) {
    constexpr std::uint64_t edges_between_drops = 1 << 18;
    const Graph g(file);
    const auto weights = get(boost::edge_weight, g);
    std::uint64_t count = 0;
    for (auto [it, end] = edges(g); it != end; ++it) {
        const auto e = *it;
        f(source(e, g), target(e, g), weights[e]);
        if (++count % edges_between_drops == 0)
            file.drop_pages();
    }
}

template <template <class> class Graph, class F>
void for_each_stored_edge(const mapped_file& file, F f) {
    if (file.is_directed())
        detail::for_each_stored_edge<Graph<boost::directedS>>(file, f);
    else
        detail::for_each_stored_edge<Graph<boost::undirectedS>>(file, f);
}

} // namespace detail

namespace io {

/// Writes a mapped graph file again under other options, with its weights and ids. Of `changes`,
/// `directed` and `no_weights` apply, as they would to a text. On any error the file that was at
/// `path` stays as it was.
inline void rewrite(const mapped_file& file, const std::filesystem::path& path,
                    const write_options& options = {}, const read_options& changes = {}) {
    const mapped_ids ids = file.ids();
    const bool both_ways = changes.directed == true && !file.is_directed();
    const auto for_each_edge = [&](auto f) {
        const auto pass = [&](std::uint64_t u, std::uint64_t v, double weight) {
            f(u, v, weight);
            if (both_ways && u != v)
                f(v, u, weight);
        };
        if (file.is_compressed())
            detail::for_each_stored_edge<compressed_graph>(file, pass);
        else
            detail::for_each_stored_edge<mapped_graph>(file, pass);
    };
    detail::graph_outline outline{file.vertex_count(), both_ways ? 0 : file.edge_count(),
                                  changes.directed.value_or(file.is_directed()),
                                  file.has_weights() && !changes.no_weights};
    if (both_ways)
        for_each_edge([&](std::uint64_t, std::uint64_t, double) { ++outline.edges; });
    detail::id_ranker ranker;
    if (ids.are_names()) {
        outline.names = [&](const auto& f) {
            for (std::uint64_t v = 0; v < ids.size(); ++v)
                f(ids.name(v));
        };
    } else {
        for (std::uint64_t v = 0; v < ids.size(); ++v)
            ranker.insert(ids.number(v));
        outline.number_by(ranker);
    }
    outline.set_edges([&](auto f) {
        for_each_edge([&](std::uint64_t u, std::uint64_t v, double weight) {
            f(ids.are_names() ? u : ids.number(u), ids.are_names() ? v : ids.number(v), weight);
        });
    });
    detail::write_file(outline, path, options);
}

} // namespace io
} // namespace boost_succinct

#endif
