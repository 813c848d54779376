// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"
#include "scratch.hpp"

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include <boost/iterator/function_output_iterator.hpp>

#include <limits>

using namespace boost_succinct;

namespace {

/// Reports each vertex at a finite distance when its turn comes.
template <class Sink>
struct arrival_reporter : boost::default_dijkstra_visitor {
    template <class Graph>
    void examine_vertex(tool::vertex v, const Graph&) const {
        if (distance[v] < std::numeric_limits<double>::max())
            (*sink)(v, parent[v], distance[v]);
    }

    const Sink* sink;
    const double* distance;
    const tool::vertex* parent;
};

template <class Sink>
void search_with_distances(const tool::job& j, const Sink& sink) {
    const std::uint64_t n = j.graph.vertex_count();
    const auto distances = tool::map_scratch(n * sizeof(double));
    const auto parents = tool::map_scratch(n * sizeof(tool::vertex));
    auto* const distance = static_cast<double*>(distances.get_address());
    auto* const parent = static_cast<tool::vertex*>(parents.get_address());
    j.with_out_edges([&](const auto& g) {
        succinct_dijkstra_shortest_paths(
            j.metered(space::fast), g, *j.source,
            boost::distance_map(distance).predecessor_map(parent).visitor(
                arrival_reporter<Sink>{{}, &sink, distance, parent}));
    });
}

// BGL's exception does not say which edge it was.
void name_negative_edge(const tool::job& j) {
    const mapped_ids ids = j.graph.ids();
    j.with_file<boost::directedS>([&](const auto& g) {
        for (const auto e : boost::make_iterator_range(edges(g)))
            if (const double weight = get(boost::edge_weight, g, e); weight < 0)
                throw std::runtime_error(
                    j.r.name() + ": the edge from " + tool::escaped(ids.text(source(e, g))) +
                    " to " + tool::escaped(ids.text(target(e, g))) + " has the negative weight " +
                    tool::decimal(weight) +
                    ", which sssp cannot take; --no-weights counts edges instead");
    });
}

} // namespace

void tool::msf(const job& j) {
    std::uint64_t edges = 0;
    long double total = 0;
    j.rows.header("vertex\tparent\tweight");
    j.with_in_edges<true>([&](const auto& g) {
        const auto out = boost::make_function_output_iterator([&](const auto& e) {
            const double weight = get(boost::edge_weight, g, e);
            ++edges;
            total += weight;
            j.rows.row({source(e, g), target(e, g)}, {weight});
            j.progress.advance();
        });
        j.with_space([&](const auto& policy) { succinct_minimum_spanning_forest(policy, g, out); });
    });
    j.result.add_count("forest_edges", edges);
    j.result.add_real("forest_weight", static_cast<double>(total));
}

void tool::sssp(const job& j) {
    std::uint64_t reached = 0;
    long double total = 0;
    double farthest = 0;
    j.rows.header("vertex\tparent\tdistance");
    const auto sink = [&](vertex v, vertex parent, double distance) {
        ++reached;
        total += farthest = distance;
        j.rows.row({v, parent}, {distance});
        j.progress.advance();
    };
    try {
        if (j.r.space == "fast")
            search_with_distances(j, sink);
        else
            j.with_in_edges([&](const auto& g) {
                j.with_space([&](const auto& policy) {
                    succinct_shortest_path_tree(policy, g, *j.source, sink);
                });
            });
    } catch (const boost::negative_edge&) {
        name_negative_edge(j);
        throw;
    }
    j.result.add_count("reached", reached);
    j.result.add_real("max_distance", farthest);
    j.result.add_real("distance_sum", static_cast<double>(total));
}
