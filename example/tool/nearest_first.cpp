// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "nearest_first.hpp"

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/shortest_path_tree.hpp>
#include <boost_succinct/threads.hpp>

#include <boost/graph/reverse_graph.hpp>

#include <algorithm>
#include <limits>

namespace tool {
namespace {

struct arrival_reporter : boost::default_dijkstra_visitor {
    template <class Graph>
    boost_succinct::search_control examine_vertex(vertex v, const Graph&) const {
        const bool goes_on =
            distance[v] >= std::numeric_limits<double>::max() || (*sink)(v, parent[v], distance[v]);
        return goes_on ? boost_succinct::search_control::proceed
                       : boost_succinct::search_control::stop;
    }

    const arrival_sink* sink;
    const double* distance;
    const vertex* parent;
};

void search_with_distances(const job& j, const scratch_tree& tree, const arrival_sink& sink) {
    j.run<view::out_edges, family::weighted>([&](const auto& policy, const auto& g) {
        boost_succinct::succinct_dijkstra_shortest_paths(
            policy, g, j.sources.begin(), j.sources.end(),
            boost::distance_map(tree.distance())
                .predecessor_map(tree.parent())
                .visitor(arrival_reporter{{}, &sink, tree.distance(), tree.parent()}));
    });
}

// With no visitor the library sweeps, which is faster even with a sort after it. Returns false,
// having reported nothing, if an edge that adds nothing could put a child before its parent.
bool sweep_and_sort(const job& j, const scratch_tree& tree, const arrival_sink& sink) {
    double* const distance = tree.distance();
    vertex* const parent = tree.parent();
    j.progress.count("vertices", 0);
    const auto sweep = [&](const auto& policy, const auto& g) {
        boost_succinct::succinct_dijkstra_shortest_paths(
            policy, g, j.sources.begin(), j.sources.end(),
            boost_succinct::threads(j.r.thread_count(j.rows.is_wanted()))
                .distance_map(distance)
                .predecessor_map(parent));
    };
    if (j.has_own_class(view::out_edges))
        j.run_fast<view::out_edges>(sweep);
    else
        j.with_file<boost::bidirectionalS>([&](const auto& g) {
            sweep(boost_succinct::space::fast.with_meter(j.memory), boost::make_reverse_graph(g));
        });

    using arrival = std::pair<double, vertex>;
    const auto order = map_scratch(j.graph.vertex_count() * sizeof(arrival));
    auto* const first = static_cast<arrival*>(order.get_address());
    arrival* last = first;
    for (vertex v = 0; v < j.graph.vertex_count(); ++v) {
        if (j.rows.is_wanted() && parent[v] != v && distance[parent[v]] == distance[v])
            return false;
        if (distance[v] < std::numeric_limits<double>::max())
            *last++ = {distance[v], v};
    }
    std::sort(first, last);
    j.progress.count("vertices", j.graph.vertex_count());
    for (const arrival* a = first; a != last && sink(a->second, parent[a->second], a->first);)
        ++a;
    return true;
}

std::optional<any_edge> find_negative_edge(const job& j) {
    const any_graph<view::out_edges> g(j.graph, true);
    for (vertex v = 0; v < g.n && j.graph.has_weights(); ++v)
        for (auto [it, end] = out_edges(v, g); it != end; ++it)
            if (const any_edge e = *it; e.weight < 0)
                return e;
    return std::nullopt;
}

void search_in_order(const job& j, const scratch_tree* tree, const arrival_sink& sink) {
    const bool may_sweep = j.r.space.is_fast() && !(j.r.reverse && j.graph.web) && !j.r.within;
    if (!j.r.space.is_fast() && j.sources.size() == 1)
        j.run_on_any<view::in_edges, family::weighted>([&](const auto& policy, const auto& g) {
            boost_succinct::succinct_shortest_path_tree(policy, g, j.sources[0], sink);
        });
    else if (tree != nullptr)
        search_with_distances(j, *tree, sink);
    else if (const scratch_tree own(j.graph.vertex_count());
             !may_sweep || !sweep_and_sort(j, own, sink))
        search_with_distances(j, own, sink);
}

} // namespace

void refuse_negative_edges(const job& j) {
    if (const std::optional<any_edge> e = find_negative_edge(j))
        throw std::runtime_error(j.r.name() + ": the edge from " +
                                 escaped(j.graph.ids().text(e->from)) + " to " +
                                 escaped(j.graph.ids().text(e->to)) + " has the negative weight " +
                                 decimal(e->weight) + ", which " + std::string(j.r.what->name) +
                                 " cannot take; --no-weights counts edges instead");
}

void search_nearest_first(const job& j, const scratch_tree* tree, const arrival_sink& sink) try {
    // A negative edge beyond where the sink stops could make its answer wrong, so the search then
    // goes on to meet it.
    std::optional<bool> has_negative_edge;
    search_in_order(j, tree, [&](vertex v, vertex parent, double distance) {
        if (!has_negative_edge && !sink(v, parent, distance))
            has_negative_edge = find_negative_edge(j).has_value();
        return has_negative_edge.value_or(true);
    });
} catch (const boost::negative_edge&) {
    refuse_negative_edges(j); // BGL's exception does not say which it was
    throw;
}

} // namespace tool
