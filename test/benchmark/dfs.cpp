// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <sstream>

namespace {

using namespace boost_succinct;
using bench::vertex;

/// Listens to everything. The hash depends on the order of discoveries.
struct listener : boost::default_dfs_visitor {
    struct totals {
        std::uint64_t order = 0;
        std::uint64_t edges = 0;
    };
    explicit listener(totals& t) : sum(&t) {}

    template <class Vertex, class Graph>
    void discover_vertex(Vertex v, const Graph&) {
        sum->order = sum->order * 3 + v;
    }
    template <class Edge, class Graph>
    void examine_edge(Edge e, const Graph& g) {
        sum->edges += target(e, g);
    }
    template <class Edge, class Graph>
    void tree_edge(Edge, const Graph&) {
        sum->edges += 1;
    }
    template <class Edge, class Graph>
    void back_edge(Edge, const Graph&) {
        sum->edges += 3;
    }
    template <class Edge, class Graph>
    void forward_or_cross_edge(Edge, const Graph&) {
        sum->edges += 5;
    }
    template <class Edge, class Graph>
    void finish_edge(Edge, const Graph&) {
        sum->edges += 7;
    }
    template <class Vertex, class Graph>
    void finish_vertex(Vertex v, const Graph&) {
        sum->edges += v;
    }

    totals* sum;
};

template <bool WithEdges = true, class Search>
bench::job listening(Search search) {
    return [search] {
        listener::totals sum;
        search(boost::visitor(listener(sum)));
        return sum.order + (WithEdges ? sum.edges : 0);
    };
}

// The adaptive stack is a doubly linked list in two arrays, with the sentinel at n.
std::uint64_t plain_jiang(const bench::graph& g) {
    const vertex n = num_vertices(g);
    constexpr vertex out = ~vertex{0};
    std::vector<bool> visited(n);
    std::vector<std::pair<vertex, vertex>> link(n + std::size_t{1}, {out, out});
    link[n] = {n, n};
    const auto remove = [&](vertex v) {
        link[link[v].first].second = link[v].second;
        link[link[v].second].first = link[v].first;
    };
    const auto push = [&](vertex v) {
        if (link[v].first != out)
            remove(v);
        link[v] = {link[n].first, n};
        link[link[n].first].second = v;
        link[n].first = v;
    };
    std::uint64_t order = 0;
    for (vertex root = 0; root < n; ++root) {
        if (!visited[root])
            push(root);
        for (vertex w = 0; (w = link[n].first) != n;) {
            remove(w);
            visited[w] = true;
            order = order * 3 + w;
            for (auto [v, end] = adjacent_vertices(w, g); v != end; ++v)
                if (!visited[*v])
                    push(*v);
        }
    }
    return order;
}

std::uint64_t plain_horowitz_sahni(const bench::graph& g) {
    std::vector<bool> visited(num_vertices(g));
    std::vector<vertex> stack;
    const auto push = [&](vertex v) {
        if (!visited[v]) {
            visited[v] = true;
            stack.push_back(v);
        }
    };
    std::uint64_t order = 0;
    for (vertex root = 0; root < num_vertices(g); ++root) {
        for (push(root); !stack.empty();) {
            const vertex w = stack.back();
            stack.pop_back();
            order = order * 3 + w;
            for (auto [v, end] = adjacent_vertices(w, g); v != end; ++v)
                push(*v);
        }
    }
    return order;
}

template <class Graph>
std::vector<bench::contender> beside_bgl(const Graph& g, std::initializer_list<double> budgets) {
    std::vector<bench::contender> all{
        {"BGL", listening([&g](const auto& params) { boost::depth_first_search(g, params); })},
        {"fast", listening([&g](const auto& params) { succinct_depth_first_search(g, params); })}};
    for (const double bits : budgets) {
        std::ostringstream name;
        name << "budget(" << bits << ')';
        all.push_back({name.str(), listening([&g, bits](const auto& params) {
                           succinct_depth_first_search(space::budget(bits), g, params);
                       })});
    }
    return all;
}

void run_depth_first(bench::harness& h) {
    for (const std::string& family : h.among())
        h.compare("DFS", family, beside_bgl(bench::make_graph(family, h.scale), {2}));
}

void run_sweep(bench::harness& h) {
    for (const std::string& family : h.among({"uniform"}))
        h.compare("DFS by budget", family,
                  beside_bgl(bench::make_graph(family, h.scale), {1.7, 1.8, 2.5, 3, 4, 16}));
}

void run_breadth_depth(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph g = bench::make_graph(family, h.scale);
        h.compare("Jiang", family,
                  {{"plain stack", [&] { return plain_jiang(g); }},
                   {"fast", listening<false>([&](const auto& params) {
                        breadth_depth_search(g, jiang, params);
                    })}});
        h.compare("Horowitz-Sahni", family,
                  {{"plain stack", [&] { return plain_horowitz_sahni(g); }},
                   {"fast", listening<false>([&](const auto& params) {
                        breadth_depth_search(g, horowitz_sahni, params);
                    })}});
    }
}

// Fixed sizes, whatever the scale.
void run_extremes(bench::harness& h) {
    constexpr std::size_t length = 20;
    for (const std::size_t branches : {250000U, 1000000U}) {
        boost::adjacency_list<boost::listS> hub(branches * length + 1);
        for (std::size_t v = 0; v < branches * length; ++v)
            add_edge(v % length == 0 ? 0 : v, v + 1, hub);
        std::vector<bench::contender> all = beside_bgl(hub, {});
        // Branches of 20 would never leave the default window.
        all.push_back(
            {"window of 8", listening([&](const auto& params) {
                 boost_succinct::detail::probe small{4};
                 succinct_depth_first_search(
                     boost_succinct::detail::policy_access::with_probe(space::fast, small), hub,
                     params);
             })});
        h.compare("DFS, listS hub", std::to_string(branches), all, num_vertices(hub));
    }
    constexpr std::uint64_t n = 100000000;
    const auto path = make_implicit_graph(n, 2, [](std::uint64_t v, std::uint64_t k) {
        return k == 0 ? v - (v > 0 ? 1 : 0) : v + (v + 1 < n ? 1 : 0);
    });
    std::vector<bench::contender> all = beside_bgl(path, {2});
    all.erase(all.begin()); // BGL would need 12 GB
    h.compare("DFS, implicit path", "10^8", all, n);
}

const bench::suite depth_first("dfs", run_depth_first);
const bench::suite sweep("dfs-budgets", run_sweep);
const bench::suite breadth_depth("bds", run_breadth_depth);
const bench::suite extremes("dfs-extremes", run_extremes);

} // namespace
