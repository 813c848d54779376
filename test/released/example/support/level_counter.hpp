// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_LEVEL_COUNTER_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_LEVEL_COUNTER_HPP

#include <boost/graph/breadth_first_search.hpp>

#include <cstdint>
#include <vector>

namespace support {

/// Counts the vertices at each distance from one source, without a distance map: any BFS examines
/// a whole level before the next.
class level_counter : public boost::default_bfs_visitor {
public:
    explicit level_counter(std::vector<std::uint64_t>& sizes) : sizes_(&sizes) {
        sizes.assign(1, 1);
    }

    template <class Vertex, class Graph>
    void examine_vertex(Vertex, const Graph&) {
        if (examined_++ == (*sizes_)[level_]) {
            ++level_;
            examined_ = 1;
        }
    }

    template <class Edge, class Graph>
    void tree_edge(Edge, const Graph&) {
        sizes_->resize(level_ + 2);
        ++sizes_->back();
    }

private:
    std::vector<std::uint64_t>* sizes_;
    std::size_t level_ = 0;
    std::uint64_t examined_ = 0;
};

} // namespace support

#endif
