// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_BIPARTITE_HPP
#define BOOST_SUCCINCT_BIPARTITE_HPP

#include <boost_succinct/detail/bipartite/two_color.hpp>
#include <boost_succinct/space.hpp>

#include <boost/graph/one_bit_color_map.hpp>

namespace boost_succinct {

/// Twin of BGL's is_bipartite. If the answer is yes, the partition is BGL's too: the first vertex
/// of each component is white. If it is no, the partition map holds nothing of use.
template <class K, class A, class Graph, class IndexMap = detail::absent,
          class PartitionMap = detail::absent>
bool succinct_is_bipartite(const space::policy<K, A>& policy, const Graph& g, IndexMap index = {},
                           PartitionMap partition = {}) {
    return detail::two_color(policy, g, index, partition);
}

template <class Graph, class IndexMap = detail::absent, class PartitionMap = detail::absent,
          detail::if_graph<Graph> = 0>
bool succinct_is_bipartite(const Graph& g, IndexMap index = {}, PartitionMap partition = {}) {
    return succinct_is_bipartite(space::fast, g, index, partition);
}

} // namespace boost_succinct

#endif
