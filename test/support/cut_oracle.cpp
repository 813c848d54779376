// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/cut_oracle.hpp"

#include "support/bgl_graph.hpp"

#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/bipartite.hpp>

#include <iterator>

test::cuts test::bgl_cuts(const plain_graph& g) {
    const bgl_graph copy(g);
    const std::size_t n = g.order.size();
    std::map<bgl_graph::type::edge_descriptor, std::size_t> numbers;
    indices time(n);
    indices low(n);
    indices parent(n);
    const auto over = [](indices& values) {
        return boost::make_iterator_property_map(values.data(), boost::identity_property_map());
    };
    cuts found;
    found.count = boost::biconnected_components(copy.g, boost::make_assoc_property_map(numbers),
                                                std::back_inserter(found.points),
                                                boost::discover_time_map(over(time))
                                                    .lowpoint_map(over(low))
                                                    .predecessor_map(over(parent)))
                      .first;

    // A bridge is a block of two arcs.
    for (const auto& [e, k] : numbers)
        if (source(e, copy.g) != target(e, copy.g))
            found.block_of[unordered(g.order[source(e, copy.g)], g.order[target(e, copy.g)])] = k;
    indices arcs(found.count);
    for (const std::size_t u : g.order)
        for (const std::size_t v : g.out[u])
            if (u != v)
                ++arcs[found.block_of.at(unordered(u, v))];
    std::map<std::size_t, vertex_pair> bridges;
    for (std::size_t v = 0; v < n; ++v)
        if (const vertex_pair ends(g.order[parent[v]], g.order[v]); parent[v] != v)
            if (const std::size_t k = found.block_of.at(unordered(ends.first, ends.second));
                arcs[k] == 2)
                bridges[k] = ends;
    for (const auto& [k, ends] : bridges)
        found.bridges.push_back(ends);

    for (indices* vertices : {&found.points, &parent})
        for (std::size_t& v : *vertices)
            v = g.order[v];
    found.time = copy.by_index(time);
    found.low = copy.by_index(low);
    found.parent = copy.by_index(parent);
    return found;
}

test::indices test::bgl_odd_cycle(const plain_graph& g) {
    indices cycle;
    boost::find_odd_cycle(bgl_graph(g).g, std::back_inserter(cycle));
    for (std::size_t& v : cycle)
        v = g.order[v];
    return cycle;
}
