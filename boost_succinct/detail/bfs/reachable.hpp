// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_REACHABLE_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_REACHABLE_HPP

#include <boost_succinct/detail/bfs/forest.hpp>

#include <boost/dynamic_bitset.hpp>

namespace boost_succinct::detail {

template <class Policy, class Graph, class IndexMap>
boost::dynamic_bitset<> reachable(const Policy& policy, const Graph& g, const vertex_t<Graph>& s,
                                  IndexMap index) {
    detail::check_source_fully(g, s);
    boost::dynamic_bitset<> reached;
    detail::with_bfs_engine<forest_visitor>(
        policy, g, boost::vertex_index_map(index), colors_start::white, 0,
        [&](auto& engine, auto& numbering, workspace&) {
            forest_visitor vis;
            engine.run(std::addressof(s), std::addressof(s) + 1, vis);
            engine.shrink(); // makes room for the result
            reached.resize(numbering.size());
            for (auto [v, end] = vertices(g); v != end; ++v)
                reached[static_cast<std::size_t>(get(index, *v))] = !engine.is_white(*v);
        });
    return reached;
}

} // namespace boost_succinct::detail

#endif
