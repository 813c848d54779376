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

struct command {
    std::string_view name;
    void (*run)(const job&);
    source_use source;
    std::string_view summary;
};

inline constexpr std::array commands{
    command{"convert", info, source_use::none,
            "write a text graph as a mapped file: convert TEXT MAPPED"},
    command{"info", info, source_use::none, "what a graph file holds"},
    command{"bfs", bfs, source_use::required,
            "level sizes of a breadth-first search from --source"},
    command{"components", components, source_use::none,
            "connected components; of a directed graph, the weak ones"},
    command{"dfs", dfs, source_use::optional,
            "depth-first search of the whole graph, or from --source"},
    command{"bds", bds, source_use::optional,
            "breadth-depth search, likewise, in the --order given"},
    command{"scc", scc, source_use::none, "strongly connected components"},
    command{"toposort", toposort, source_use::none, "a topological order, sources first"},
    command{"msf", msf, source_use::none, "a minimum spanning forest, ignoring directions"},
    command{"sssp", sssp, source_use::required, "shortest paths from --source"},
};

} // namespace tool

#endif
