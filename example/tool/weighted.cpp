// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "job.hpp"
#include "path.hpp"
#include "scratch.hpp"

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include <boost/iterator/function_output_iterator.hpp>

#include <functional>
#include <limits>

using namespace boost_succinct;

namespace {

/// sink(v, parent, distance) is called for each vertex at a finite distance, nearest first, until
/// it returns false.
using arrival_sink = std::function<bool(tool::vertex, tool::vertex, double)>;

struct stopped {};

struct arrival_reporter : boost::default_dijkstra_visitor {
    template <class Graph>
    void examine_vertex(tool::vertex v, const Graph&) const {
        if (distance[v] < std::numeric_limits<double>::max() && !(*sink)(v, parent[v], distance[v]))
            throw stopped();
    }

    const arrival_sink* sink;
    const double* distance;
    const tool::vertex* parent;
};

/// A distance and a parent for each vertex, in files.
struct scratch_tree {
    explicit scratch_tree(std::uint64_t n)
        : distances(tool::map_scratch(n * sizeof(double))),
          parents(tool::map_scratch(n * sizeof(tool::vertex))) {}

    double* distance() const { return static_cast<double*>(distances.get_address()); }
    tool::vertex* parent() const { return static_cast<tool::vertex*>(parents.get_address()); }

    boost::interprocess::mapped_region distances;
    boost::interprocess::mapped_region parents;
};

void search_with_distances(const tool::job& j, const scratch_tree& tree,
                           const arrival_sink& sink) try {
    j.with_out_edges([&](const auto& g) {
        succinct_dijkstra_shortest_paths(
            j.metered(space::fast), g, *j.source,
            boost::distance_map(tree.distance())
                .predecessor_map(tree.parent())
                .visitor(arrival_reporter{{}, &sink, tree.distance(), tree.parent()}));
    });
} catch (const stopped&) {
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
                    tool::decimal(weight) + ", which " + std::string(j.r.what->name) +
                    " cannot take; --no-weights counts edges instead");
    });
}

/// Under --space fast it works in `tree`, or in one of its own if that is null.
void search_nearest_first(const tool::job& j, const scratch_tree* tree,
                          const arrival_sink& sink) try {
    if (j.r.space == "fast" && tree != nullptr)
        search_with_distances(j, *tree, sink);
    else if (j.r.space == "fast")
        search_with_distances(j, scratch_tree(j.graph.vertex_count()), sink);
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
    search_nearest_first(j, nullptr, [&](vertex v, vertex parent, double distance) {
        ++reached;
        total += farthest = distance;
        j.rows.row({v, parent}, {distance});
        j.progress.advance();
        return true;
    });
    j.result.add_count("reached", reached);
    j.result.add_real("max_distance", farthest);
    j.result.add_real("distance_sum", static_cast<double>(total));
}

std::vector<tool::path_step> tool::lightest_path(const job& j) {
    const scratch_tree tree(j.graph.vertex_count());
    bool arrived = false;
    search_nearest_first(j, &tree, [&](vertex v, vertex parent, double distance) {
        tree.parent()[v] = parent;
        tree.distance()[v] = distance;
        j.progress.advance();
        arrived = v == *j.target;
        return !arrived;
    });
    std::vector<path_step> steps;
    if (arrived)
        for (const vertex v : path_to(*j.target, tree.parent()))
            steps.push_back({v, tree.distance()[v]});
    return steps;
}
