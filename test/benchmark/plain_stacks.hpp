// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_PLAIN_STACKS_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_PLAIN_STACKS_HPP

// The breadth-depth searches on stacks of words, as baselines. With Events they tell a visitor what
// the library does, so an expanded vertex stays on the stack until it can be finished. Without,
// they report only the order of expansion and keep one bit of colour.

#include "graphs.hpp"

#include <utility>
#include <vector>

namespace bench {

template <class Visitor>
void pass_over(graph::edge_descriptor e, bool on_path, const graph& g, Visitor& vis) {
    if (on_path)
        vis.back_edge(e, g);
    else
        vis.forward_or_cross_edge(e, g);
    vis.finish_edge(e, g);
}

/// A doubly linked list of vertices in an array, with the sentinel at n. A push moves a member to
/// the top.
class adaptive_stack {
public:
    explicit adaptive_stack(vertex n) : n_(n), link_(n + std::size_t{1}, {out, out}) {
        link_[n] = {n, n};
    }

    bool empty() const { return top() == n_; }
    vertex top() const { return link_[n_].first; }

    void remove(vertex v) {
        link_[link_[v].first].second = link_[v].second;
        link_[link_[v].second].first = link_[v].first;
    }

    void push(vertex v) {
        if (link_[v].first != out)
            remove(v);
        link_[v] = {top(), n_};
        link_[top()].second = v;
        link_[n_].first = v;
    }

private:
    static constexpr vertex out = ~vertex{0};
    vertex n_;
    std::vector<std::pair<vertex, vertex>> link_;
};

template <bool Events = true, class Visitor>
void plain_jiang(const graph& g, Visitor vis) {
    const vertex n = num_vertices(g);
    std::vector<bool> visited(n);
    std::vector<bool> on_path(Events ? n : 0);
    adaptive_stack stack(n);
    for (vertex root = 0; root < n; ++root) {
        if (!visited[root])
            stack.push(root);
        while (!stack.empty()) {
            const vertex w = stack.top();
            if (!Events || visited[w])
                stack.remove(w);
            if (Events && visited[w]) {
                on_path[w] = false;
                vis.finish_vertex(w, g);
                continue;
            }
            visited[w] = true;
            if (Events)
                on_path[w] = true;
            vis.discover_vertex(w, g);
            for (auto [e, end] = out_edges(w, g); e != end; ++e) {
                const vertex v = target(*e, g);
                if (Events)
                    vis.examine_edge(*e, g);
                if (!visited[v])
                    stack.push(v);
                else if (Events)
                    pass_over(*e, on_path[v], g, vis);
            }
        }
    }
}

template <bool Events = true, class Visitor>
void plain_horowitz_sahni(const graph& g, Visitor vis) {
    const vertex n = num_vertices(g);
    std::vector<bool> visited(n);
    std::vector<bool> on_path(Events ? n : 0);
    std::vector<vertex> stack;
    for (vertex root = 0; root < n; ++root) {
        if (!visited[root])
            stack.push_back(root);
        for (visited[root] = true; !stack.empty();) {
            const vertex w = stack.back();
            if (!Events || on_path[w])
                stack.pop_back();
            if (Events && !(on_path[w] = !on_path[w])) {
                vis.finish_vertex(w, g);
                continue;
            }
            vis.discover_vertex(w, g);
            for (auto [e, end] = out_edges(w, g); e != end; ++e) {
                const vertex v = target(*e, g);
                if (Events)
                    vis.examine_edge(*e, g);
                if (!visited[v]) {
                    visited[v] = true;
                    stack.push_back(v);
                    if (Events)
                        vis.tree_edge(*e, g);
                } else if (Events) {
                    pass_over(*e, on_path[v], g, vis);
                }
            }
        }
    }
}

} // namespace bench

#endif
