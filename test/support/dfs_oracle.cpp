// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "dfs_oracle.hpp"
#include "bgl_graph.hpp"

#include <boost/graph/depth_first_search.hpp>

#include <algorithm>
#include <list>

namespace test {

namespace {

// BGL finds finish_edge only if the visitor's own class declares it.
struct full_recorder : recorder {
    using recorder::recorder;
    template <class Edge, class Graph>
    void finish_edge(Edge e, const Graph& g) {
        recorder::finish_edge(e, g);
    }
};

} // namespace

trace bgl_dfs(const plain_graph& g, std::size_t root) {
    if (g.order.empty())
        return {};
    const bgl_graph copy(g);
    trace events;
    boost::depth_first_search(
        copy.g,
        boost::visitor(full_recorder(events)).root_vertex(root == none ? 0 : copy.number[root]));
    for (event& e : events) {
        e.u = g.order[e.u];
        e.v = e.v == none ? none : g.order[e.v];
    }
    return events;
}

// Chakraborty, Mukherjee and Satti's Algorithm 1, on a list with a handle for each vertex.
expansion plain_jiang(const plain_graph& g, const indices& roots) {
    expansion result{{}, indices(g.out.size(), none)};
    std::vector<bool> visited(g.out.size());
    std::list<std::size_t> stack;
    std::vector<std::list<std::size_t>::iterator> handle(g.out.size(), stack.end());
    for (const std::size_t root : roots) {
        for (stack.push_back(root); !stack.empty();) {
            const std::size_t w = stack.back();
            if (visited[w]) {
                stack.pop_back();
                continue;
            }
            visited[w] = true;
            result.order.push_back(w);
            for (const std::size_t u : g.out[w]) {
                if (visited[u])
                    continue;
                if (handle[u] != stack.end())
                    stack.erase(handle[u]);
                handle[u] = stack.insert(stack.end(), u);
                result.parent[u] = w;
            }
        }
    }
    return result;
}

expansion plain_horowitz_sahni(const plain_graph& g, const indices& roots) {
    expansion result{{}, indices(g.out.size(), none)};
    std::vector<bool> visited(g.out.size());
    for (const std::size_t root : roots) {
        if (visited[root])
            continue;
        visited[root] = true;
        for (indices stack{root}; !stack.empty();) {
            const std::size_t w = result.order.emplace_back(stack.back());
            stack.pop_back();
            for (const std::size_t u : g.out[w]) {
                if (!visited[u]) {
                    visited[u] = true;
                    result.parent[stack.emplace_back(u)] = w;
                }
            }
        }
    }
    return result;
}

expansion expansion_of(const plain_graph& g, const trace& events) {
    expansion result{{}, indices(g.out.size(), none)};
    for (const event& e : events) {
        if (e.kind == on::examine_vertex)
            result.order.push_back(e.u);
        else if (e.kind == on::tree_edge)
            result.parent[e.v] = e.u;
    }
    return result;
}

std::string nesting_fault(const plain_graph& g, const trace& events) {
    indices path;
    std::vector<bool> on_path(g.out.size());
    std::vector<std::array<indices, 3>> met(g.out.size()); // examined, classified, finished
    for (const event& e : events) {
        if (e.kind == on::initialize_vertex || e.kind == on::start_vertex)
            continue;
        if (e.kind == on::discover_vertex)
            on_path[path.emplace_back(e.u)] = true;
        if (path.empty() || path.back() != e.u)
            return describe(e) + " is not at the top of the path";
        if (e.kind == on::finish_vertex) {
            for (const indices& targets : met[e.u])
                if (!std::is_permutation(targets.begin(), targets.end(), g.out[e.u].begin(),
                                         g.out[e.u].end()))
                    return describe(e) + " has missed or repeated an edge";
            on_path[e.u] = false;
            path.pop_back();
        } else if (e.v != none) {
            const std::size_t stage = e.kind == on::examine_edge  ? 0
                                      : e.kind == on::finish_edge ? 2
                                                                  : 1;
            met[e.u][stage].push_back(e.v);
            if (stage == 1 && on_path[e.v] != (e.kind == on::back_edge))
                return describe(e) + " is of the wrong kind";
        }
    }
    return path.empty() ? "" : "a vertex is never finished";
}

} // namespace test
