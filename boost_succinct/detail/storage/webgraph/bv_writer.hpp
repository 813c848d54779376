// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_BV_WRITER_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_BV_WRITER_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/io/webgraph_options.hpp>

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <utility>

namespace boost_succinct::detail {

/// Whether this library wrote the BV graph, or began to.
BOOST_SUCCINCT_DECL bool is_own_bv(const std::filesystem::path& basename);

/// Whether BASENAME.ids is the one that this library wrote with that graph.
BOOST_SUCCINCT_DECL bool has_own_ids(const std::filesystem::path& basename);

/// lists(u, f) calls f(first, last) for the targets of u, a batch at a time.
using bv_lists = std::function<void(
    std::uint64_t, const std::function<void(const std::uint64_t*, const std::uint64_t*)>&)>;

BOOST_SUCCINCT_DECL void write_bv(std::uint64_t n, const bv_lists& lists,
                                  const std::filesystem::path& basename,
                                  const io::webgraph_options& options);

/// The same for a graph on the vertices 0 to n - 1.
template <class Graph>
void write_bv(const Graph& g, const std::filesystem::path& basename,
              const io::webgraph_options& options) {
    std::array<std::uint64_t, 256> batch{};
    const auto lists = [&](std::uint64_t u, const auto& f) {
        std::size_t size = 0;
        bool is_second = false; // an undirected graph lists a loop twice
        for (auto [e, end] = out_edges(static_cast<vertex_t<Graph>>(u), g); e != end; ++e) {
            if (const auto v = static_cast<std::uint64_t>(target(*e, g));
                !is_undirected<Graph> || v != u || !std::exchange(is_second, !is_second))
                batch[size++] = v;
            if (size == batch.size())
                f(batch.data(), batch.data() + std::exchange(size, 0));
        }
        f(batch.data(), batch.data() + size);
    };
    detail::write_bv(static_cast<std::uint64_t>(num_vertices(g)), lists, basename, options);
}

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/webgraph/bv_writer.ipp>
#endif

#endif
