// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_COMMANDS_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_COMMANDS_HPP

#include "input.hpp"
#include "report.hpp"
#include "request.hpp"

#include <array>
#include <string_view>

namespace tool {

void bfs(const request& r, const input& in, report& out);
void components(const request& r, const input& in, report& out);
void dfs(const request& r, const input& in, report& out);
void bds(const request& r, const input& in, report& out);

void scc(const request& r, const input& in, report& out);
void toposort(const request& r, const input& in, report& out);

enum class source_use { none, optional, required };

struct command {
    std::string_view name;
    void (*run)(const request&, const input&, report&);
    source_use source;
    std::string_view summary;
};

inline constexpr std::array commands{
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
};

} // namespace tool

#endif
