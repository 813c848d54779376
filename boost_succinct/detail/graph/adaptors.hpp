// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_ADAPTORS_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_ADAPTORS_HPP

// Looks through the adaptors that keep their graph's vertex descriptors.

#include <boost_succinct/detail/graph/traits.hpp>

#include <cstddef>

namespace boost {
template <class Graph, class EdgePredicate, class VertexPredicate>
class filtered_graph;
template <class Graph, class GraphRef>
class reverse_graph;
template <class Graph>
class subgraph;
template <std::size_t Dimensions, class VertexIndex, class EdgeIndex>
class grid_graph;
template <class Directed, class VertexProperty, class EdgeProperty, class GraphProperty,
          class Allocator>
class adjacency_matrix;
} // namespace boost

namespace boost_succinct::detail {

/// root(g) is the graph under all adaptors; shows(g, v) tells whether no filter hides its vertex v.
template <class Graph>
struct adaptor {
    static const Graph& root(const Graph& g) noexcept { return g; }
    template <class Vertex>
    static bool shows(const Graph&, const Vertex&) noexcept {
        return true;
    }
};

template <class Graph>
using adaptor_of = adaptor<std::remove_cv_t<Graph>>;

template <class Graph, class EdgePredicate, class VertexPredicate>
struct adaptor<boost::filtered_graph<Graph, EdgePredicate, VertexPredicate>> {
    using outer = boost::filtered_graph<Graph, EdgePredicate, VertexPredicate>;
    static const auto& root(const outer& g) noexcept { return adaptor_of<Graph>::root(g.m_g); }
    static bool shows(const outer& g, const vertex_t<Graph>& v) {
        VertexPredicate keeps = g.m_vertex_pred; // its call operator need not be const
        return adaptor_of<Graph>::shows(g.m_g, v) && keeps(v);
    }
};

template <class Graph, class GraphRef>
struct adaptor<boost::reverse_graph<Graph, GraphRef>> {
    using outer = boost::reverse_graph<Graph, GraphRef>;
    static const auto& root(const outer& g) noexcept { return adaptor_of<Graph>::root(g.m_g); }
    static bool shows(const outer& g, const vertex_t<Graph>& v) {
        return adaptor_of<Graph>::shows(g.m_g, v);
    }
};

template <class Graph>
struct adaptor<boost::subgraph<Graph>> {
    static const Graph& root(const boost::subgraph<Graph>& g) noexcept { return g.m_graph; }
    static bool shows(const boost::subgraph<Graph>&, const vertex_t<Graph>&) noexcept {
        return true;
    }
};

/// For the library's own views, which have base().
template <class View, class Graph>
struct view_adaptor {
    static const auto& root(const View& g) noexcept { return adaptor_of<Graph>::root(g.base()); }
    static bool shows(const View& g, const vertex_t<Graph>& v) {
        return adaptor_of<Graph>::shows(g.base(), v);
    }
};

template <class Graph>
const auto& root_graph(const Graph& g) noexcept {
    return adaptor<Graph>::root(g);
}

template <class Graph>
using root_graph_t = std::decay_t<decltype(detail::root_graph(std::declval<const Graph&>()))>;

/// Whether there is a filtered_graph among the adaptors, all of which take their graph first.
template <class Graph>
inline constexpr bool is_filtered = false;
template <template <class...> class Adaptor, class Graph, class... Rest>
inline constexpr bool is_filtered<Adaptor<Graph, Rest...>> = is_filtered<std::remove_cv_t<Graph>>;
template <class Graph, class EdgePredicate, class VertexPredicate>
inline constexpr bool is_filtered<boost::filtered_graph<Graph, EdgePredicate, VertexPredicate>> =
    true;

template <class Graph>
inline constexpr bool is_matrix = false;
template <class... Arguments>
inline constexpr bool is_matrix<boost::adjacency_matrix<Arguments...>> = true;

template <class Graph>
inline constexpr bool is_grid = false;
template <std::size_t Dimensions, class VertexIndex, class EdgeIndex>
inline constexpr bool is_grid<boost::grid_graph<Dimensions, VertexIndex, EdgeIndex>> = true;

} // namespace boost_succinct::detail

#endif
