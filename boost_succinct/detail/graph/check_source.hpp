// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_CHECK_SOURCE_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_CHECK_SOURCE_HPP

#include <boost_succinct/detail/graph/numbering.hpp>
#include <boost_succinct/exception.hpp>

#include <cstdint>

namespace boost_succinct::detail {

/// Throws bad_vertex where constant time shows that s is outside g.
template <class Graph>
void check_source(const Graph& g, const vertex_t<Graph>& s) {
    if constexpr (std::is_pointer_v<vertex_t<Graph>>) {
        if (s == nullptr)
            detail::throw_with<bad_vertex>(
                "the source is not a vertex of the graph: it is the null vertex", 0);
    } else if constexpr (is_grid<root_graph_t<Graph>>) {
        for (std::size_t d = 0; d < s.size(); ++d)
            if (static_cast<std::uintmax_t>(s[d]) >=
                static_cast<std::uintmax_t>(detail::root_graph(g).length(d)))
                detail::throw_with<bad_vertex>(
                    "the source is not a vertex of the graph: coordinate %ju is outside the grid",
                    d);
    } else if constexpr (numbers_itself<Graph>()) {
        if (static_cast<std::uintmax_t>(s) >= detail::vertex_count(g))
            detail::throw_with<bad_vertex>(
                "the source %ju is not a vertex of the graph: there are %ju vertices",
                static_cast<std::uintmax_t>(s), detail::vertex_count(g));
    }
    if (!adaptor<Graph>::shows(g, s))
        detail::throw_with<bad_vertex>("the source is not a vertex of the graph: a filter hides it",
                                       0);
}

/// check_source for calls that may spend O(n) time on it, which settles the question for any graph.
template <class Graph>
void check_source_fully(const Graph& g, const vertex_t<Graph>& s) {
    if constexpr (!numbers_itself<Graph>()) {
        auto [v, end] = vertices(g);
        while (v != end && !(static_cast<vertex_t<Graph>>(*v) == s))
            ++v;
        if (v == end)
            detail::throw_with<bad_vertex>(
                "the source is not a vertex of the graph: vertices(g) does not list it", 0);
    }
    detail::check_source(g, s);
}

/// Checks a range before any event. Only the first source can be given the full check in linear
/// time, and a single-pass range is left to be checked as it is read.
template <bool Fully, class Graph, class Iterator>
void check_sources([[maybe_unused]] const Graph& g, [[maybe_unused]] Iterator first,
                   [[maybe_unused]] Iterator last) {
    if constexpr (traverses<Iterator, boost::forward_traversal_tag>) {
        if constexpr (Fully)
            if (first != last)
                detail::check_source_fully(g, static_cast<vertex_t<Graph>>(*first));
        for (; first != last; ++first)
            detail::check_source(g, static_cast<vertex_t<Graph>>(*first));
    }
}

} // namespace boost_succinct::detail

#endif
