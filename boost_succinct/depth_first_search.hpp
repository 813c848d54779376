// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DEPTH_FIRST_SEARCH_HPP
#define BOOST_SUCCINCT_DEPTH_FIRST_SEARCH_HPP

// Twins of BGL's depth_first_search and depth_first_visit, with exactly BGL's sequence of events
// under every policy. Named parameters: visitor, color_map, root_vertex, vertex_index_map. A root
// outside the graph throws bad_vertex.

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/dfs/search.hpp>
#include <boost_succinct/space.hpp>

#include <boost/graph/depth_first_search.hpp>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(succinct_depth_first_search,
                     "params), where params are named parameters such as boost::visitor(vis)")
BOOST_SUCCINCT_USAGE(succinct_depth_first_visit, "s, visitor[, color_map])")

template <class K, class A, class Graph, class Params = boost::no_named_parameters>
void succinct_depth_first_search(const space::policy<K, A>& policy, const Graph& g,
                                 const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::search, Graph, Params>())
        detail::run_depth_first_search(policy, g, params);
}

template <class K, class A, class Graph, class Visitor, class ColorMap>
void succinct_depth_first_search(const space::policy<K, A>& policy, const Graph& g, Visitor vis,
                                 ColorMap color) {
    detail::run_depth_first_search(policy, g, boost::visitor(vis).color_map(color));
}

template <class K, class A, class Graph, class Visitor, class ColorMap>
void succinct_depth_first_search(const space::policy<K, A>& policy, const Graph& g, Visitor vis,
                                 ColorMap color, detail::source_t<Graph> root) {
    detail::run_depth_first_search(policy, g,
                                   boost::visitor(vis).color_map(color).root_vertex(root));
}

BOOST_SUCCINCT_DEFAULT_POLICY(succinct_depth_first_search)

template <class Graph, class Visitor, class ColorMap>
void succinct_depth_first_search(const Graph& g, Visitor vis, ColorMap color,
                                 detail::source_t<Graph> root) {
    succinct_depth_first_search(space::fast, g, vis, color, root);
}

/// Searches from s only, entering the vertices that are white in `color`. The out-edges of a vertex
/// u are skipped if terminate(u, g). A call costs time in proportion to what it reaches. Without a
/// map all vertices start white.
template <class K, class A, class Graph, class Visitor, class ColorMap = detail::absent,
          class Terminator = detail::never_terminate>
void succinct_depth_first_visit(const space::policy<K, A>& policy, const Graph& g,
                                detail::source_t<Graph> s, Visitor vis, ColorMap color = ColorMap(),
                                Terminator terminate = Terminator()) {
    if constexpr (detail::accepts<detail::needs::visit, Graph, decltype(boost::color_map(color))>())
        detail::run_depth_first_visit(policy, g, s, vis, color, terminate);
}

BOOST_SUCCINCT_DEFAULT_POLICY_FROM_SOURCE(succinct_depth_first_visit)

} // namespace boost_succinct

#endif
