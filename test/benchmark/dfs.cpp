// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "peers.hpp"
#include "plain_stacks.hpp"

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/reverse_depth_first_search.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <sstream>

namespace {

using namespace boost_succinct;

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
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        h.compare("DFS", family, with_peers(h, bench::task::depth_first, g, beside_bgl(g, {2})));
    }
}

void run_budgets(bench::harness& h) {
    for (const std::string& family : h.among({"uniform"}))
        h.compare("DFS by budget", family,
                  beside_bgl(bench::make_graph(family, h.scale), {1.7, 1.8, 2.5, 3, 4, 16}));
}

void run_labels(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto under = [&g](auto policy) {
            return listening([&g, policy](const auto& params) {
                succinct_depth_first_search(policy, g, params);
            });
        };
        std::vector<bench::contender> all = beside_bgl(g, {});
        all.insert(all.end(), {{"loglog", under(space::loglog)},
                               {"loglog(4)", under(space::loglog(4))},
                               {"logstar", under(space::logstar)}});
        h.compare("DFS with labels", family, all);
    }
    for (const std::string& family : h.among({"uniform"})) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto compare = [&](const char* name, auto search) {
            const auto under = [&](auto policy) {
                return listening([=](const auto& params) { search(policy, params); });
            };
            h.compare(name, family,
                      {{"fast", under(space::fast)},
                       {"loglog", under(space::loglog)},
                       {"logstar", under(space::logstar)}});
        };
        compare("Jiang with labels", [&g](auto policy, const auto& params) {
            breadth_depth_search(policy, g, jiang, params);
        });
        compare("Horowitz-Sahni with labels", [&g](auto policy, const auto& params) {
            breadth_depth_search(policy, g, horowitz_sahni, params);
        });
        compare("reverse DFS with labels", [&g](auto policy, const auto& params) {
            succinct_reverse_depth_first_search(policy, g, params);
        });
    }
}

void run_breadth_depth(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        h.compare("Jiang", family,
                  {{"plain stack", listening<false>([&](const auto& params) {
                        bench::plain_jiang(g, params.m_value);
                    })},
                   {"plain, no events", listening<false>([&](const auto& params) {
                        bench::plain_jiang<false>(g, params.m_value);
                    })},
                   {"fast", listening<false>([&](const auto& params) {
                        breadth_depth_search(g, jiang, params);
                    })}});
        h.compare("Horowitz-Sahni", family,
                  {{"plain stack", listening<false>([&](const auto& params) {
                        bench::plain_horowitz_sahni(g, params.m_value);
                    })},
                   {"plain, no events", listening<false>([&](const auto& params) {
                        bench::plain_horowitz_sahni<false>(g, params.m_value);
                    })},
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
        h.compare("DFS, listS hub", std::to_string(branches), beside_bgl(hub, {}),
                  num_vertices(hub));
    }
    constexpr std::uint64_t n = 100000000;
    const auto path = make_implicit_graph(n, 2, [](std::uint64_t v, std::uint64_t k) {
        return k == 0 ? v - (v > 0 ? 1 : 0) : v + (v + 1 < n ? 1 : 0);
    });
    std::vector<bench::contender> all = beside_bgl(path, {2});
    all.erase(all.begin()); // BGL would need 12 GB
    h.compare("DFS, implicit path", "100 million", all, n);
}

const bench::suite depth_first("dfs", run_depth_first);
const bench::suite labels("labels", run_labels);
const bench::suite budgets("dfs-budgets", run_budgets);
const bench::suite breadth_depth("bds", run_breadth_depth);
const bench::suite extremes("dfs-extremes", run_extremes);

} // namespace
