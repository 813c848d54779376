// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_WALK_COMPRESSED_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_WALK_COMPRESSED_HPP

#include <boost_succinct/graph/compressed_graph.hpp>

#include <algorithm>
#include <cstdint>

namespace test {

/// Reads all of a graph that may be damaged, and returns whether it kept within its bounds.
template <class Direction>
bool keeps_in_bounds(const unsigned char* data, std::size_t size) {
    try {
        const boost_succinct::compressed_graph<Direction> g(data, size);
        const std::uint64_t n = num_vertices(g);
        bool sound = true;
        volatile double weight = 0;
        const auto walk = [&](auto list) {
            for (auto it = list.first; it != list.second; ++it) {
                const auto e = *it;
                weight = get(boost::edge_weight, g, e);
                sound &= source(e, g) < n && target(e, g) < n;
            }
            if (list.first != list.second) {
                const auto e = *(list.first + (list.second - list.first) / 2);
                sound &= target(e, g) < n &&
                         (num_edges(g) == 0 || get(boost::edge_index, g, e) < num_edges(g));
            }
        };
        for (std::uint64_t v = 0; v < std::min<std::uint64_t>(n, 300); ++v) {
            walk(out_edges(v, g));
            if constexpr (!std::is_same_v<Direction, boost::directedS>)
                walk(in_edges(v, g));
            sound &= g.ids().text(v).size() <= std::max<std::size_t>(size, 20);
        }
        return sound;
    } catch (const boost_succinct::bad_graph_file&) {
        return true;
    }
}

inline bool keeps_in_bounds(const unsigned char* data, std::size_t size) {
    return keeps_in_bounds<boost::directedS>(data, size) &&
           keeps_in_bounds<boost::undirectedS>(data, size) &&
           keeps_in_bounds<boost_succinct::ignore_directionS>(data, size);
}

} // namespace test

#endif
