// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_BIPARTITE_HPP
#define BOOST_SUCCINCT_BIPARTITE_HPP

#include <boost_succinct/detail/bipartite/two_color.hpp>
#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/space.hpp>

#include <boost/graph/bipartite.hpp>
#include <boost/graph/one_bit_color_map.hpp>

namespace boost_succinct {

/// Twin of BGL's is_bipartite. If the answer is yes, the partition is BGL's too: the first vertex
/// of each component is white. If it is no, the partition map holds nothing of use.
template <class K, class A, class Graph, class IndexMap = detail::absent,
          class PartitionMap = detail::absent>
bool succinct_is_bipartite(const space::policy<K, A>& policy, const Graph& g, IndexMap index = {},
                           PartitionMap partition = {}) {
    using params = decltype(boost::vertex_index_map(index).color_map(partition));
    if constexpr (detail::accepts<detail::needs::search, Graph, params>())
        return detail::two_color(policy, g, index, partition);
    else
        return false;
}

BOOST_SUCCINCT_DEFAULT_POLICY(succinct_is_bipartite)

/// Twin of BGL's find_odd_cycle: writes the vertices of the same cycle in the same order, or
/// nothing if the graph is bipartite. Returns the end of the output.
template <class K, class A, class Graph, class IndexMap, class PartitionMap, class OutputIterator>
OutputIterator succinct_find_odd_cycle(const space::policy<K, A>& policy, const Graph& g,
                                       IndexMap index, PartitionMap partition, OutputIterator out) {
    detail::write_odd_cycle(policy, g, index, partition, out);
    return out;
}

template <class K, class A, class Graph, class IndexMap, class OutputIterator>
OutputIterator succinct_find_odd_cycle(const space::policy<K, A>& policy, const Graph& g,
                                       IndexMap index, OutputIterator out) {
    return succinct_find_odd_cycle(policy, g, index, detail::absent{}, out);
}

template <class K, class A, class Graph, class OutputIterator>
OutputIterator succinct_find_odd_cycle(const space::policy<K, A>& policy, const Graph& g,
                                       OutputIterator out) {
    return succinct_find_odd_cycle(policy, g, detail::absent{}, detail::absent{}, out);
}

BOOST_SUCCINCT_DEFAULT_POLICY(succinct_find_odd_cycle)

} // namespace boost_succinct

#endif
