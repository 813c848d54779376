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

enum class source_use { none, optional, required };

enum class in_edge_use { never, to_save_space, always };

struct command {
    std::string_view name;
    void (*run)(const job&);
    source_use source;
    in_edge_use in_edges;
    std::string_view summary;
};

inline constexpr std::array commands{
    command{"convert", info, source_use::none, in_edge_use::never,
            "write a graph as a mapped file: convert FILE RESULT"},
    command{"info", info, source_use::none, in_edge_use::never, "what a graph file holds"},
    command{"bfs", bfs, source_use::required, in_edge_use::to_save_space,
            "level sizes of a breadth-first search from --source"},
    command{"components", components, source_use::none, in_edge_use::always,
            "connected components; of a directed graph, the weak ones"},
    command{"dfs", dfs, source_use::optional, in_edge_use::never,
            "depth-first search of the whole graph, or from --source"},
    command{"bds", bds, source_use::optional, in_edge_use::never,
            "breadth-depth search, likewise, in the --order given"},
    command{"scc", scc, source_use::none, in_edge_use::always, "strongly connected components"},
    command{"toposort", toposort, source_use::none, in_edge_use::never,
            "a topological order, sources first"},
    command{"msf", msf, source_use::none, in_edge_use::always,
            "a minimum spanning forest, ignoring directions"},
    command{"sssp", sssp, source_use::required, in_edge_use::to_save_space,
            "shortest paths from --source"},
};

} // namespace tool

#endif
