// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_BREADTH_DEPTH_SEARCH_HPP
#define BOOST_SUCCINCT_BREADTH_DEPTH_SEARCH_HPP

// The two searches of Chakraborty, Mukherjee and Satti, "Space Efficient Algorithms for
// Breadth-Depth Search". Both put a vertex's neighbours on a stack at once and expand the last.
//
// The visitor is a BGL DFS visitor. discover_vertex marks the moment a vertex is expanded, and so
// does examine_vertex, if the visitor has or filters for it. Named parameters: visitor, color_map
// (written, never read), root_vertex, vertex_index_map.

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/dfs/breadth_depth.hpp>
#include <boost_succinct/space.hpp>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(breadth_depth_search, "[s,] jiang or horowitz_sahni[, params])")

template <bool FirstVisitCounts>
struct breadth_depth_order {};

/// A vertex that is met again moves to the top of the stack.
inline constexpr breadth_depth_order<false> jiang{};
/// A vertex that is met again stays where it is.
inline constexpr breadth_depth_order<true> horowitz_sahni{};

/// Searches from root_vertex, if given, and then from every vertex not yet reached.
template <class K, class A, class Graph, bool Order, class Params = boost::no_named_parameters>
void breadth_depth_search(const space::policy<K, A>& policy, const Graph& g,
                          breadth_depth_order<Order>, const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::visit, Graph, Params>())
        detail::breadth_depth<Order, true>(policy, g, params);
}

template <class Graph, bool Order, class Params = boost::no_named_parameters>
void breadth_depth_search(const Graph& g, breadth_depth_order<Order> order,
                          const Params& params = Params()) {
    breadth_depth_search(space::fast, g, order, params);
}

/// Searches from s only.
template <class K, class A, class Graph, bool Order, class Params = boost::no_named_parameters>
void breadth_depth_search(const space::policy<K, A>& policy, const Graph& g,
                          detail::source_t<Graph> s, breadth_depth_order<Order>,
                          const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::visit, Graph, Params>())
        detail::breadth_depth<Order, false>(policy, g, params.root_vertex(s));
}

template <class Graph, bool Order, class Params = boost::no_named_parameters>
void breadth_depth_search(const Graph& g, detail::source_t<Graph> s,
                          breadth_depth_order<Order> order, const Params& params = Params()) {
    breadth_depth_search(space::fast, g, s, order, params);
}

} // namespace boost_succinct

#endif
