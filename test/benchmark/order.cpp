// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "peers.hpp"

#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/topological_sort.hpp>

#include <boost/graph/strong_components.hpp>
#include <boost/graph/topological_sort.hpp>

#include <numeric>

namespace {

using namespace boost_succinct;
using bench::vertex;

std::uint64_t hash(const std::vector<vertex>& values) {
    return std::accumulate(values.begin(), values.end(), std::uint64_t{0},
                           [](std::uint64_t sum, vertex v) { return sum * 3 + v; });
}

void run_sorts(bench::harness& h) {
    for (const std::string& family : h.among({"uniform", "kron", "path"})) {
        const bench::graph& g = bench::make_graph(
            family, h.scale, family == "path" ? bench::arcs::one : bench::arcs::ascending);
        std::vector<vertex> order(h.vertices());
        h.compare(
            "topological sort", family,
            with_peers(
                h, bench::task::topological, g,
                {{"BGL", [&] { return boost::topological_sort(g, order.begin()), hash(order); }},
                 {"fast", [&] { return succinct_topological_sort(g, order.begin()), hash(order); }},
                 {"streamed",
                  [&] { return succinct_topological_order(g, order.rbegin()), hash(order); }},
                 {"streamed, budget 3", [&] {
                      return succinct_topological_order(space::budget(3), g, order.rbegin()),
                             hash(order);
                  }}}));
    }
}

void run_components(bench::harness& h) {
    for (const std::string& family : h.among({"uniform", "kron", "cycle", "path"})) {
        const auto& g = bench::make_graph<bench::two_way_graph>(family, h.scale, bench::arcs::one);
        std::vector<vertex> component(h.vertices());
        const auto map =
            boost::make_iterator_property_map(component.data(), get(boost::vertex_index, g));
        const auto streamed = [&] {
            const std::size_t count = succinct_for_each_strong_component(
                g, [&](vertex v, std::size_t k) { component[v] = static_cast<vertex>(k); });
            for (vertex& k : component)
                k = static_cast<vertex>(count - 1 - k);
            return hash(component);
        };
        h.compare(
            "strong components", family,
            with_peers(
                h, bench::task::strong, g,
                {{"BGL", [&] { return boost::strong_components(g, map), hash(component); }},
                 {"fast", [&] { return succinct_strong_components(g, map), hash(component); }},
                 {"streamed", streamed}}));
    }
}

const bench::suite sorts("toposort", run_sorts);
const bench::suite components("scc", run_components);

} // namespace
