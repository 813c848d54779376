// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_EXPAND_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_EXPAND_HPP

#include <boost_succinct/detail/bgl/list_reader.hpp>
#include <boost_succinct/detail/bgl/listens.hpp>
#include <boost_succinct/detail/bgl/sink.hpp>
#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <boost/config.hpp>

namespace boost_succinct::detail {

template <class Visitor, class Graph>
inline constexpr bool tells_gray_from_black =
    listens<Visitor, Graph, event::gray_target, event::black_target>;

/// The events that a repeated or skipped expansion would repeat or skip.
template <class Visitor, class Graph>
inline constexpr bool watches_expansions =
    listens<Visitor, Graph, event::examine_vertex, event::examine_edge, event::non_tree_edge,
            event::gray_target, event::black_target>;

/// Examines u and its out-edges: the step that all BFS engines share. `search` provides is_white,
/// is_gray and discover, which makes a vertex gray, tells the visitor and queues it.
template <class Graph, class Visitor, class Search, class Reader = list_reader<Graph, absent>>
BOOST_FORCEINLINE void expand(const Graph& g, vertex_t<Graph> u, Visitor& vis, Search& search,
                              Reader&& lists = Reader()) {
    vis.examine_vertex(u, g);
    if (detail::skips_edges(vis))
        return;
    lists.read(g, u, [&](edge_t<Graph> e) BOOST_SUCCINCT_INLINE_LAMBDA {
        vertex_t<Graph> v = target(e, g);
        vis.examine_edge(e, g);
        if (search.is_white(v)) {
            vis.tree_edge(e, g);
            if (!detail::halted(vis))
                search.discover(v, vis);
        } else {
            vis.non_tree_edge(e, g);
            if constexpr (tells_gray_from_black<Visitor, Graph>) {
                if (search.is_gray(v))
                    vis.gray_target(e, g);
                else
                    vis.black_target(e, g);
            }
        }
        return !detail::halted(vis);
    });
}

} // namespace boost_succinct::detail

#endif
