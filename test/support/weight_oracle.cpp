// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// First, because BGL's CSR header hides from it the get() of a pointer.
#include <boost/property_map/property_map.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include "bfs_oracle.hpp"
#include "weight_oracle.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>

#include <set>

namespace test {

namespace {

using weighted =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

weighted copy_of(const plain_graph& g, weighting weigh) {
    weighted copy(g.out.size());
    for (const std::size_t u : g.order)
        for (const std::size_t v : g.out[u])
            add_edge(u, v, weigh(u, v), copy);
    return copy;
}

} // namespace

std::vector<double> bgl_distances(const plain_graph& g, weighting weigh, const indices& sources) {
    const weighted copy = copy_of(g, weigh);
    std::vector<double> distance(g.out.size());
    boost::dijkstra_shortest_paths(
        copy, sources.begin(), sources.end(), boost::dummy_property_map(), map_over(distance, copy),
        get(boost::edge_weight, copy), get(boost::vertex_index, copy), std::less<>(), std::plus<>(),
        unreached, 0.0, boost::default_dijkstra_visitor());
    return distance;
}

std::string dijkstra_fault(const plain_graph& g, weighting weigh, const indices& sources,
                           const trace& events, bool with_colors) {
    trace expected;
    std::vector<double> distance(g.out.size(), unreached);
    std::vector<bool> finished(g.out.size());
    std::set<std::pair<double, std::size_t>> gray;
    for (const std::size_t v : g.order)
        expected.push_back({on::initialize_vertex, v});
    for (const std::size_t s : sources) {
        gray.emplace(distance[s] = 0, s);
        expected.push_back({on::discover_vertex, s});
    }
    for (const event& turn : only(events, {on::examine_vertex})) {
        const std::size_t u = turn.u;
        if (gray.empty() || distance[u] != gray.begin()->first || gray.erase({distance[u], u}) == 0)
            return describe(turn) + " is out of turn";
        expected.push_back(turn);
        for (const std::size_t v : g.out[u]) {
            expected.push_back({on::examine_edge, u, v});
            const double sum = distance[u] + weigh(u, v);
            if (sum < distance[v]) {
                expected.push_back({on::edge_relaxed, u, v});
                if (gray.erase({distance[v], v}) == 0)
                    expected.push_back({on::discover_vertex, v});
                gray.emplace(distance[v] = sum, v);
            } else if (!finished[v] || !with_colors) {
                expected.push_back({on::edge_not_relaxed, u, v});
            }
        }
        finished[u] = true;
        expected.push_back({on::finish_vertex, u});
    }
    return gray.empty() ? difference(events, expected) : "a vertex is never examined";
}

std::string parent_fault(const plain_graph& g, weighting weigh, const indices& sources,
                         const indices& parent) {
    const std::vector<double> distance = bgl_distances(g, weigh, sources);
    plain_graph tree{g.order, std::vector<indices>(g.out.size())};
    for (const std::size_t v : g.order) {
        const std::size_t u = parent[v];
        if (u == v)
            continue;
        if (u == none || std::count(g.out[u].begin(), g.out[u].end(), v) == 0)
            return "vertex " + std::to_string(v) + " has no edge from its parent";
        tree.out[u].push_back(v);
    }
    return bgl_distances(tree, weigh, sources) == distance ? ""
                                                           : "the parents give other distances";
}

std::string spanning_fault(const plain_graph& g, weighting weigh,
                           const std::vector<std::pair<std::size_t, std::size_t>>& edges,
                           std::size_t root) {
    const weighted copy = copy_of(g, weigh);
    std::vector<weighted::edge_descriptor> kruskal;
    boost::kruskal_minimum_spanning_tree(copy, std::back_inserter(kruskal));
    const indices component = bgl_components(g);
    // All minimum spanning forests have the same weights, which spares comparing rounded sums.
    std::multiset<double> weights;
    for (const auto& e : kruskal)
        if (root == none || component[source(e, copy)] == component[root])
            weights.insert(get(boost::edge_weight, copy, e));

    boost::disjoint_sets_with_storage<> trees(g.out.size());
    for (const auto& [u, v] : edges) {
        const auto match = weights.find(weigh(u, v));
        if (match == weights.end() || std::count(g.out[u].begin(), g.out[u].end(), v) == 0 ||
            trees.find_set(u) == trees.find_set(v))
            return "the edge " + std::to_string(u) + '-' + std::to_string(v) + " does not belong";
        weights.erase(match);
        trees.union_set(u, v);
    }
    return weights.empty() ? "" : "edges are missing";
}

} // namespace test
