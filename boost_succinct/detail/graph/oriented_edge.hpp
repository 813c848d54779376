// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_ORIENTED_EDGE_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_ORIENTED_EDGE_HPP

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

} // namespace boost_succinct::detail

#endif
