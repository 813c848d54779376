// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_REACHABLE_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_REACHABLE_HPP

#include <boost_succinct/detail/bfs/forest.hpp>

#include <boost/dynamic_bitset.hpp>

namespace boost_succinct::detail {

template <class Engine>
using seen_plane = decltype(std::declval<const Engine&>().seen());

/// Searches from checked sources and returns the vertices that are not white. Takes
/// vertex_index_map and threads from `params`.
template <class Policy, class Graph, class Iterator, class Visitor, class Params>
boost::dynamic_bitset<> reachable(const Policy& policy, const Graph& g, Iterator first,
                                  Iterator last, Visitor& vis, const Params& params) {
    auto index = detail::argument_or_property<boost::vertex_index_t>(params, g);
    // Asked outside the lambda, in which g++ 12 takes the type of a captured variable for a
    // reference.
    constexpr bool is_same_order =
        is_identity_map<decltype(index)> && boost::dynamic_bitset<>::bits_per_block == word_bits;
    boost::dynamic_bitset<> reached;
    const auto job = [&](auto& engine, auto& numbering, workspace&) {
        engine.run(first, last, vis);
        engine.shrink(); // makes room for the result
        if constexpr (is_valid<seen_plane, decltype(engine)> && is_same_order) {
            reached = boost::dynamic_bitset<>(engine.seen().data(),
                                              engine.seen().data() + engine.seen().words());
            reached.resize(numbering.size());
        } else {
            reached.resize(numbering.size());
            for (auto [v, end] = vertices(g); v != end; ++v)
                reached[static_cast<std::size_t>(get(index, *v))] = !engine.is_white(*v);
        }
    };
    detail::with_bfs_engine<Visitor, traverses<Iterator, boost::forward_traversal_tag>>(
        policy, g, params.vertex_index_map(index).color_map(absent{}), colors_start::white, 0, job);
    return reached;
}

} // namespace boost_succinct::detail

#endif
