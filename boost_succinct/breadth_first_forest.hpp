// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_BREADTH_FIRST_FOREST_HPP
#define BOOST_SUCCINCT_BREADTH_FIRST_FOREST_HPP

#include <boost_succinct/detail/bfs/forest.hpp>
#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/call/sources.hpp>
#include <boost_succinct/space.hpp>

#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>

#include <initializer_list>

namespace boost_succinct {

BOOST_SUCCINCT_USAGE(succinct_breadth_first_forest, "roots, sink[, params])")

/// Grows a shortest-path tree from each root in turn that no earlier tree has reached, and calls
/// sink(v, parent, distance) top-down. A root is its own parent. `roots` is a range or a pair of
/// iterators, such as vertices(g). The sink may return false to stop. Named parameter:
/// vertex_index_map.
template <class K, class A, class Graph,
          class Roots = std::initializer_list<detail::source_t<Graph>>, class Sink,
          class Params = boost::no_named_parameters>
void succinct_breadth_first_forest(const space::policy<K, A>& policy, const Graph& g, Roots&& roots,
                                   Sink&& sink, const Params& params = Params()) {
    if constexpr (detail::accepts<detail::needs::search, Graph, Params>()) {
        detail::takes_only<boost::vertex_color_t>(params);
        const auto all = detail::list_sources<detail::vertex_t<Graph>>(roots);
        detail::check_visible_sources(g, all.begin(), all.end());
        detail::parent_reporter<Sink> vis(sink);
        detail::search_forest(policy, g, all.begin(), all.end(), vis, params);
    }
}

template <class Graph, class Roots = std::initializer_list<detail::source_t<Graph>>, class Sink,
          class Params = boost::no_named_parameters, detail::if_graph<Graph> = 0>
void succinct_breadth_first_forest(const Graph& g, Roots&& roots, Sink&& sink,
                                   const Params& params = Params()) {
    succinct_breadth_first_forest(space::fast, g, roots, sink, params);
}

} // namespace boost_succinct

#endif
