// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_COMMANDS_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_COMMANDS_HPP

#include <array>
#include <string_view>

namespace tool {

struct job;

void info(const job& j);
void bfs(const job& j);
void components(const job& j);
void dfs(const job& j);
void bds(const job& j);
void scc(const job& j);
void toposort(const job& j);
void msf(const job& j);
void sssp(const job& j);
void cuts(const job& j);
void path(const job& j);
void diameter(const job& j);

enum class source_use { none, optional, required, with_target };

enum class in_edge_use { never, to_save_space, always };

struct command {
    std::string_view name;
    void (*run)(const job&);
    source_use source;
    in_edge_use in_edges;
    std::string_view summary;
    std::string_view results; ///< for COMMAND --help
};

inline constexpr std::array commands{
    command{"convert", info, source_use::none, in_edge_use::never,
            "write a graph as a mapped file: convert FILE RESULT", "the same as info"},
    command{"info", info, source_use::none, in_edge_use::never, "what a graph file holds",
            "weighted, in_edges, ids, max_out_degree, mapped_bytes, encoding; of text, layout"},
    command{"bfs", bfs, source_use::required, in_edge_use::to_save_space,
            "level sizes of a breadth-first search from --source",
            "level_sizes; rows: vertex, parent, distance"},
    command{"components", components, source_use::none, in_edge_use::always,
            "connected components; of a directed graph, the weak ones",
            "components, largest_component, component_sizes; rows: vertex, component"},
    command{"dfs", dfs, source_use::optional, in_edge_use::never,
            "depth-first search of the whole graph, or from --source",
            "reached, trees, max_depth; rows: vertex, parent, depth"},
    command{"bds", bds, source_use::optional, in_edge_use::never,
            "the same by breadth-depth search, in the --order given",
            "reached, trees, max_depth; rows: vertex, parent, depth"},
    command{"scc", scc, source_use::none, in_edge_use::always, "strongly connected components",
            "components, largest_component, component_sizes; rows: vertex, component"},
    command{"toposort", toposort, source_use::none, in_edge_use::never,
            "a topological order, sources first",
            "order, unless it goes to --output; rows: vertex"},
    command{"msf", msf, source_use::none, in_edge_use::always,
            "a minimum spanning forest, ignoring directions",
            "forest_edges, forest_weight; rows: vertex, parent, weight"},
    command{"sssp", sssp, source_use::required, in_edge_use::to_save_space,
            "shortest paths from --source",
            "reached, max_distance, distance_sum; rows: vertex, parent, distance"},
    command{"path", path, source_use::with_target, in_edge_use::to_save_space,
            "a shortest path from --source to --target, by weight if there are any",
            "path, length; rows: vertex, distance"},
    command{"cuts", cuts, source_use::none, in_edge_use::always,
            "vertices and edges that hold a graph together, ignoring directions",
            "articulation_points, bridges, biconnected_components; rows: vertex, neighbour"},
    command{"diameter", diameter, source_use::none, in_edge_use::always,
            "the longest finite distance in edges, ignoring directions",
            "diameter, ends, searches; rows: vertex"},
};

} // namespace tool

#endif
