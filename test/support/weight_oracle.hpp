// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_WEIGHT_ORACLE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_WEIGHT_ORACLE_HPP

#include "graph_matrix.hpp"
#include "trace.hpp"

#include <boost/property_map/function_property_map.hpp>

#include <limits>

namespace test {

inline constexpr double unreached = std::numeric_limits<double>::max();

/// A weight from the two ends, the same both ways, so that it fits every graph type.
struct weighting {
    /// `levels` different values, from 0 up in steps of 0.1, whose sums round.
    unsigned levels;
    double offset = 0;

    double operator()(std::size_t u, std::size_t v) const {
        return offset + 0.1 * static_cast<double>((u * v * 7919 + (u + v) * 104729) / 3 % levels);
    }

    template <class Graph>
    auto over(const Graph& g) const {
        using edge = typename boost::graph_traits<Graph>::edge_descriptor;
        return boost::make_function_property_map<edge>(of_edge<Graph>{&g, *this});
    }

    template <class Graph>
    struct of_edge;
};

template <class Graph>
struct weighting::of_edge {
    double operator()(const typename boost::graph_traits<Graph>::edge_descriptor& e) const {
        return weigh(index_of(*g, source(e, *g)), index_of(*g, target(e, *g)));
    }

    const Graph* g;
    weighting weigh;
};

/// All zero, all equal, many ties with zero-weight cycles, and hardly any ties.
inline const std::array<weighting, 4> weightings{{{1}, {1, 2}, {3}, {9973}}};

std::vector<double> bgl_distances(const plain_graph& g, weighting weigh, const indices& sources);

/// Empty if `events` is what Dijkstra's algorithm fires for some way of breaking ties.
std::string dijkstra_fault(const plain_graph& g, weighting weigh, const indices& sources,
                           const trace& events, bool with_colors);

/// Empty if each reached vertex's parents lead to a source along edges that add up to its distance
/// exactly.
std::string parent_fault(const plain_graph& g, weighting weigh, const indices& sources,
                         const indices& parent);

/// Empty if the edges are a spanning forest as light as Kruskal's; of root's component only, unless
/// that is `none`.
std::string spanning_fault(const plain_graph& g, weighting weigh,
                           const std::vector<std::pair<std::size_t, std::size_t>>& edges,
                           std::size_t root = none);

} // namespace test

#endif
