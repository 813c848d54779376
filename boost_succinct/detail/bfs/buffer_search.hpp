// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_BUFFER_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_BUFFER_SEARCH_HPP

#include <boost_succinct/detail/bfs/expand.hpp>
#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/bgl/maps/caller_colors.hpp>

namespace boost_succinct::detail {

/// The BFS for a caller who passes a Buffer. It is the textbook loop: the buffer holds every gray
/// vertex and decides which comes next, so the events come in the same order as from BGL. Only the
/// colours can be made smaller here.
///
/// Indexed says whether the colours are our own. They are then found by the vertex index, so a
/// source must have a valid one.
template <class Graph, class Buffer, class ColorMap, bool Indexed>
class buffer_search {
    using vertex_type = vertex_t<Graph>;

public:
    buffer_search(const Graph& g, Buffer& buffer, ColorMap color, std::bool_constant<Indexed>)
        : g_(g), buffer_(buffer), color_(color) {}

    template <class Iterator, class Visitor>
    void run(Iterator first, Iterator last, Visitor& vis) {
        for (; first != last && !detail::halted(vis); ++first) {
            const auto s = static_cast<vertex_type>(*first);
            detail::check_source<Indexed>(g_, s);
            discover(s, vis);
        }
        while (!buffer_.empty() && !detail::halted(vis)) {
            vertex_type u = buffer_.top();
            buffer_.pop();
            detail::expand(g_, u, vis, *this);
            if (detail::halted(vis))
                return;
            detail::paint<shade::black>(color_, u);
            vis.finish_vertex(u, g_);
        }
    }

    bool is_white(const vertex_type& v) const { return detail::is_white_in(color_, v); }
    bool is_gray(const vertex_type& v) const { return detail::is_gray_in(color_, v); }

    // The push comes last: a priority buffer reads keys that the visitor sets.
    template <class Visitor>
    void discover(vertex_type v, Visitor& vis) {
        detail::paint<shade::gray>(color_, v);
        vis.discover_vertex(v, g_);
        if (!detail::halted(vis))
            buffer_.push(v);
    }

private:
    const Graph& g_;
    Buffer& buffer_;
    ColorMap color_;
};

} // namespace boost_succinct::detail

#endif
