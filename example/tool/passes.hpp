// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_PASSES_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_PASSES_HPP

// Passes over a whole graph. They drop the pages behind them, or a large file would end up
// resident.

#include "../support/progress.hpp"
#include "any_graph.hpp"

#include <utility>

namespace tool {

template <class F>
void for_each_vertex(const input& graph, support::progress& shown, F f) {
    constexpr vertex between_drops = 4096;
    shown.count("vertices", graph.vertex_count());
    for (vertex v = 0, n = graph.vertex_count(); v < n; ++v, shown.advance()) {
        f(v);
        if (v % between_drops == between_drops - 1)
            graph.drop_pages();
    }
}

/// Calls f(edge) once for each, although an undirected one is in two lists, or twice in one.
template <class F>
void for_each_edge(const input& graph, bool weighted, support::progress& shown, F f) {
    const any_graph<view::out_edges> g(graph, weighted);
    const bool is_directed = graph.is_directed();
    for_each_vertex(graph, shown, [&](vertex v) {
        bool is_second = false;
        for (auto [it, end] = out_edges(v, g); it != end; ++it)
            if (const any_edge e = *it;
                is_directed || v < e.to || (v == e.to && !std::exchange(is_second, !is_second)))
                f(e);
    });
}

} // namespace tool

#endif
