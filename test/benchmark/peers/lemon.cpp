// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../peers.hpp"

#include <lemon/bfs.h>
#include <lemon/connectivity.h>
#include <lemon/dfs.h>
#include <lemon/dijkstra.h>
#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

#include <boost/iterator/transform_iterator.hpp>

#include <memory>

namespace {

using namespace bench;
using digraph = lemon::StaticDigraph;
using no_arcs = lemon::NullMap<digraph::Node, digraph::Arc>;

struct directed_input {
    directed_input(vertex n, const arc_list& arcs) {
        const auto ends = [](const weighted_arc& a) {
            return std::pair(static_cast<int>(a.source), static_cast<int>(a.target));
        };
        g.build(static_cast<int>(n), boost::make_transform_iterator(arcs.begin(), ends),
                boost::make_transform_iterator(arcs.end(), ends));
        for (std::size_t a = 0; a < arcs.size(); ++a)
            weight[digraph::arc(static_cast<int>(a))] = static_cast<int>(arcs[a].weight);
    }

    template <class Search>
    std::uint64_t total_from_vertex_0(Search search) {
        no_arcs parents;
        search.predMap(parents).distMap(number).run(digraph::node(0));
        std::uint64_t sum = 0;
        for (digraph::NodeIt v(g); v != lemon::INVALID; ++v)
            sum += search.reached(v) ? static_cast<std::uint64_t>(number[v]) : 0;
        return sum;
    }

    std::uint64_t run(task what) {
        if (what == task::distances)
            return total_from_vertex_0(lemon::Bfs<digraph>::SetPredMap<no_arcs>::Create(g));
        if (what == task::dijkstra)
            return total_from_vertex_0(
                lemon::Dijkstra<digraph>::SetPredMap<no_arcs>::Create(g, weight));
        lemon::DfsVisitor<digraph> quiet;
        if (what == task::depth_first)
            lemon::DfsVisit<digraph, lemon::DfsVisitor<digraph>>(g, quiet).run();
        else if (what == task::topological)
            lemon::topologicalSort(g, number);
        else
            lemon::stronglyConnectedComponents(g, number);
        return 0;
    }

    digraph g;
    digraph::ArcMap<int> weight{g};
    digraph::NodeMap<int> number{g};
};

struct undirected_input {
    undirected_input(vertex n, const arc_list& arcs) {
        g.reserveEdge(static_cast<int>(arcs.size() / 2));
        for (vertex v = 0; v < n; ++v)
            g.addNode();
        for (const weighted_arc& a : arcs)
            if (a.source < a.target)
                weight[g.addEdge(g.nodeFromId(static_cast<int>(a.source)),
                                 g.nodeFromId(static_cast<int>(a.target)))] =
                    static_cast<int>(a.weight);
    }

    std::uint64_t run(task what) {
        return static_cast<std::uint64_t>(what == task::forest
                                              ? lemon::kruskal(g, weight, chosen)
                                              : lemon::connectedComponents(g, number));
    }

    lemon::SmartGraph g;
    lemon::SmartGraph::EdgeMap<int> weight{g};
    lemon::SmartGraph::EdgeMap<bool> chosen{g};
    lemon::SmartGraph::NodeMap<int> number{g};
};

} // namespace

contender bench::lemon_contender(task what, vertex n, const arc_list& arcs) {
    const auto on = [what](auto input) {
        return contender{"LEMON", [=] { return input->run(what); },
                         what == task::distances || what == task::dijkstra};
    };
    return what == task::components || what == task::forest
               ? on(std::make_shared<undirected_input>(n, arcs))
               : on(std::make_shared<directed_input>(n, arcs));
}
