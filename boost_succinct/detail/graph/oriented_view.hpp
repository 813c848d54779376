// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_ORIENTED_VIEW_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_ORIENTED_VIEW_HPP

#include <boost_succinct/detail/graph/bases.hpp>
#include <boost_succinct/detail/graph/edge_parts.hpp>

#include <boost/iterator/iterator_adaptor.hpp>

namespace boost_succinct::detail {

/// An arc of another graph, read forwards or backwards. It converts to the arc, so that the other
/// graph's edge maps accept it, and compares as the arc does.
template <class Arc>
struct oriented_edge : compared_by_key<oriented_edge<Arc>> {
    const Arc& key() const noexcept { return arc; }
    operator const Arc&() const noexcept { return arc; }

    Arc arc{};
    bool backwards = false;
};

template <class Iterator, class Arc, bool Backwards>
class orienting_iterator
    : public boost::iterator_adaptor<
          orienting_iterator<Iterator, Arc, Backwards>, Iterator, oriented_edge<Arc>,
          category_for<typename boost::iterator_traversal<Iterator>::type>, oriented_edge<Arc>> {
public:
    orienting_iterator() = default;
    explicit orienting_iterator(const Iterator& it) : orienting_iterator::iterator_adaptor_(it) {}

    oriented_edge<Arc> operator[](typename orienting_iterator::difference_type n) const {
        return *(*this + n);
    }

private:
    friend boost::iterator_core_access;
    oriented_edge<Arc> dereference() const { return {{}, *this->base(), Backwards}; }
};

namespace graph_interface {

/// The base of a View whose undirected edges are the arcs of a Graph, each facing either way.
template <class View, class Graph, class OutIterator, class InIterator>
class oriented_view : public graph_view<View, Graph> {
    using vertex_type = vertex_t<Graph>;

public:
    using edge_descriptor = oriented_edge<edge_t<Graph>>;
    using degree_size_type = typename boost::graph_traits<Graph>::degree_size_type;
    using directed_category = boost::undirected_tag;
    struct traversal_category : virtual boost::vertex_list_graph_tag,
                                virtual boost::edge_list_graph_tag,
                                virtual boost::bidirectional_graph_tag,
                                virtual boost::adjacency_graph_tag {};
    using out_edge_iterator = OutIterator;
    using in_edge_iterator = InIterator;
    using adjacency_iterator = neighbour_iterator<View, vertex_type, OutIterator, false>;
    using inv_adjacency_iterator = neighbour_iterator<View, vertex_type, InIterator, true>;

    using graph_view<View, Graph>::graph_view;

    vertex_type source(const edge_descriptor& e) const {
        return detail::endpoint(*this->g_, e.arc, e.backwards);
    }
    vertex_type target(const edge_descriptor& e) const {
        return detail::endpoint(*this->g_, e.arc, !e.backwards);
    }
    degree_size_type in_degree(vertex_type v) const { return this->self().out_degree(v); }

    decltype(auto) operator[](vertex_type v) const { return (*this->g_)[v]; }
    decltype(auto) operator[](const edge_descriptor& e) const { return (*this->g_)[e.arc]; }
};

} // namespace graph_interface
} // namespace boost_succinct::detail

#endif
