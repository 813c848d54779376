// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "peers.hpp"

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

#include <boost/graph/connected_components.hpp>

#include <numeric>

namespace {

using namespace boost_succinct;

struct edge_listener : boost::default_bfs_visitor {
    explicit edge_listener(std::uint64_t& total) : sum(&total) {}

    template <class Edge, class Graph>
    void examine_edge(Edge e, const Graph& g) {
        *sum += target(e, g);
    }
    template <class Edge, class Graph>
    void tree_edge(Edge, const Graph&) {
        *sum += 1;
    }
    template <class Edge, class Graph>
    void non_tree_edge(Edge, const Graph&) {
        *sum += 3;
    }

    std::uint64_t* sum;
};

struct color_listener : edge_listener {
    using edge_listener::edge_listener;

    template <class Edge, class Graph>
    void gray_target(Edge, const Graph&) {
        *sum += 5;
    }
};

template <class Visitor>
void compare_search(bench::harness& h, const std::string& name, const std::string& family,
                    const bench::graph& g) {
    const auto with_sum = [](auto search) {
        return [search] {
            std::uint64_t sum = 0;
            search(boost::visitor(Visitor(sum)));
            return sum;
        };
    };
    h.compare(
        name, family,
        {{"BGL", with_sum([&](const auto& params) { boost::breadth_first_search(g, 0, params); })},
         {"fast",
          with_sum([&](const auto& params) { succinct_breadth_first_search(g, 0, params); })}});
}

void run(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        compare_search<edge_listener>(h, "BFS", family, g);
        compare_search<color_listener>(h, "BFS with gray_target", family, g);

        const auto view = make_symmetric_view(g);
        std::vector<bench::vertex> component(h.vertices());
        const auto checksum = [&](std::uint64_t count) {
            return std::accumulate(component.begin(), component.end(), count);
        };
        h.compare("components", family,
                  with_peers(
                      h, bench::task::components, g,
                      {{"BGL",
                        [&] { return checksum(boost::connected_components(g, component.data())); }},
                       {"fast", [&] {
                            return checksum(succinct_connected_components(view, component.data()));
                        }}}));
    }
}

const bench::suite registered("bfs", run);

} // namespace
