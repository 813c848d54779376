// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_VISITOR_INITIALIZE_HPP
#define BOOST_SUCCINCT_DETAIL_VISITOR_INITIALIZE_HPP

#include <boost_succinct/detail/bgl/listens.hpp>
#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/visitor/protocol.hpp>

namespace boost_succinct::detail {

/// Whitens the caller's map and fires initialize_vertex, if there is a map or a listener. BGL's
/// BFS fires the event before it paints the vertex, and its DFS after.
template <bool EventFirst, class Graph, class Visitor, class ColorMap>
void initialize_vertices([[maybe_unused]] const Graph& g, [[maybe_unused]] Visitor& vis,
                         [[maybe_unused]] ColorMap color) {
    if constexpr (is_given<ColorMap> || listens<Visitor, Graph, event::initialize_vertex>) {
        for (auto [it, end] = vertices(g); it != end && !vis.stopped(); ++it) {
            vertex_t<Graph> v = *it;
            if constexpr (EventFirst)
                vis.initialize_vertex(v, g);
            if (!vis.stopped())
                detail::paint<shade::white>(color, v);
            if constexpr (!EventFirst)
                vis.initialize_vertex(v, g);
        }
    }
}

} // namespace boost_succinct::detail

#endif
