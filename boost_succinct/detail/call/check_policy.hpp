// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_CALL_CHECK_POLICY_HPP
#define BOOST_SUCCINCT_DETAIL_CALL_CHECK_POLICY_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/detail/memory/call.hpp>

namespace boost_succinct::detail {

template <class Kind>
inline constexpr bool is_three_color =
    std::is_same_v<Kind, space::ternary_kind> || std::is_same_v<Kind, space::minimal_kind>;

/// Whether the depth-first stack is rebuilt from labels on its vertices.
template <class Kind>
inline constexpr bool is_labelled =
    std::is_same_v<Kind, space::loglog_kind> || std::is_same_v<Kind, space::logstar_kind>;

enum class search_family { breadth_first, depth_first, weighted };

/// The requirements that every algorithm places on its graph and policy.
template <search_family Family, class Kind, class Graph>
constexpr void check_policy() noexcept {
    constexpr bool breadth_first = Family == search_family::breadth_first;
    static_assert(!is_labelled<Kind> || Family == search_family::depth_first,
                  "space::loglog and space::logstar serve only depth-first search and what is "
                  "built on it: use space::fast or space::budget here.");
    static_assert(!is_labelled<Kind> || Family != search_family::depth_first ||
                      lists_vertices<Graph>,
                  "space::loglog and space::logstar label the vertices and need num_vertices(g): "
                  "use space::fast on this graph.");
    static_assert(models<Graph, boost::incidence_graph_tag>,
                  "A search needs out_edges(v, g): pass a model of IncidenceGraph.");
    static_assert(!is_budget<Kind> || lists_vertices<Graph>,
                  "space::budget counts bits per vertex and needs num_vertices(g): use space::fast "
                  "on this graph.");
    static_assert(!is_three_color<Kind> || breadth_first,
                  "space::ternary and space::minimal serve only BFS and what is built on it: use "
                  "space::budget here.");
    static_assert(!is_three_color<Kind> || !breadth_first ||
                      (has_in_edges<Graph> && lists_vertices<Graph>),
                  "space::ternary and space::minimal need in-edges and a vertex list: use an "
                  "undirected or bidirectional graph, wrap one that holds both arcs of each edge "
                  "in make_symmetric_view, or use space::fast.");
}

template <class Graph>
constexpr void check_undirected() noexcept {
    static_assert(
        is_undirected<Graph>,
        "This call needs an undirected graph: wrap one that has in-edges in make_undirected_view, "
        "or in make_symmetric_view if it already holds both arcs of each edge.");
}

} // namespace boost_succinct::detail

#endif
