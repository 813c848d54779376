// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_UNDIRECTED_DFS_HPP
#define BOOST_SUCCINCT_UNDIRECTED_DFS_HPP

// Twin of BGL's undirected_dfs. The edge colour map is optional: without it, the events are the
// same and no memory goes to edges. finish_edge follows every examined edge, and a tree edge's
// follows its target's finish_vertex. Named parameters: those of succinct_depth_first_search, and
// edge_color_map.

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/dfs/undirected.hpp>
#include <boost_succinct/space.hpp>

#include <boost/graph/undirected_dfs.hpp>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(succinct_undirected_dfs,
                     "params), where params are named parameters such as boost::visitor(vis)")

template <class K, class A, class Graph, class Params = boost::no_named_parameters>
void succinct_undirected_dfs(const space::policy<K, A>& policy, const Graph& g,
                             const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::search, Graph, Params>())
        detail::run_undirected_dfs(policy, g, params);
}

template <class K, class A, class Graph, class Visitor, class ColorMap,
          class EdgeColorMap = detail::absent>
void succinct_undirected_dfs(const space::policy<K, A>& policy, const Graph& g, Visitor vis,
                             ColorMap color, EdgeColorMap edge_color = {}) {
    detail::run_undirected_dfs(policy, g,
                               boost::visitor(vis).color_map(color).edge_color_map(edge_color));
}

template <class K, class A, class Graph, class Visitor, class ColorMap, class EdgeColorMap>
void succinct_undirected_dfs(const space::policy<K, A>& policy, const Graph& g, Visitor vis,
                             ColorMap color, EdgeColorMap edge_color,
                             detail::source_t<Graph> root) {
    detail::run_undirected_dfs(
        policy, g,
        boost::visitor(vis).color_map(color).edge_color_map(edge_color).root_vertex(root));
}

BOOST_SUCCINCT_DEFAULT_POLICY(succinct_undirected_dfs)

template <class Graph, class Visitor, class ColorMap, class EdgeColorMap>
void succinct_undirected_dfs(const Graph& g, Visitor vis, ColorMap color, EdgeColorMap edge_color,
                             detail::source_t<Graph> root) {
    succinct_undirected_dfs(space::fast, g, vis, color, edge_color, root);
}

/// Twin of BGL's undirected_depth_first_visit, which initializes nothing and fires no start_vertex.
template <class K, class A, class Graph, class Visitor, class ColorMap,
          class EdgeColorMap = detail::absent>
void succinct_undirected_depth_first_visit(const space::policy<K, A>& policy, const Graph& g,
                                           detail::source_t<Graph> s, Visitor vis, ColorMap color,
                                           EdgeColorMap edge_color = {}) {
    detail::check_source<false>(g, s);
    detail::with_undirected_engine(
        policy, g, detail::absent{},
        detail::visitor_argument<Graph, detail::undirected_dfs_events>(
            boost::visitor(vis), boost::default_dfs_visitor()),
        color, edge_color, [&](auto& engine, auto&, auto& adapted) { engine.visit(s, adapted); });
}

BOOST_SUCCINCT_DEFAULT_POLICY_FROM_SOURCE(succinct_undirected_depth_first_visit)

} // namespace boost_succinct

#endif
