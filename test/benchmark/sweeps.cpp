// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The searches that take the graph in the order of its lists, on one thread and on two.

#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/strong_components.hpp>

#include "harness.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstdlib>
#include <numeric>

namespace {

using namespace boost_succinct;
using bench::vertex;

void run_distances(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        std::vector<std::uint32_t> distance(h.vertices());
        const auto weights = get(&bench::arc::weight, g);
        const auto map =
            boost::make_iterator_property_map(distance.data(), get(boost::vertex_index, g));
        const auto total = [&] {
            return std::accumulate(distance.begin(), distance.end(), std::uint64_t{0});
        };
        const auto on = [&](int k) {
            return [&, k] {
                return succinct_dijkstra_shortest_paths(
                           g, 0, threads(k).weight_map(weights).distance_map(map)),
                       total();
            };
        };
        h.compare("distances", family,
                  {{"BGL",
                    [&] {
                        return boost::dijkstra_shortest_paths(
                                   g, 0, boost::weight_map(weights).distance_map(map)),
                               total();
                    }},
                   {"one thread", on(1)},
                   {"two threads", on(2)}});
    }
}

void compare_partitions(bench::harness& h, const std::string& family,
                        const bench::two_way_graph& g) {
    std::vector<vertex> component(num_vertices(g));
    const auto map =
        boost::make_iterator_property_map(component.data(), get(boost::vertex_index, g));
    const auto on = [&](int k) {
        return [&, k] {
            return succinct_strong_partition(
                g,
                [&](vertex v, std::size_t number) { component[v] = static_cast<vertex>(number); },
                threads(k));
        };
    };
    h.compare("strong partition", family,
              {{"BGL", [&] { return boost::strong_components(g, map); }},
               {"the twin", [&] { return succinct_strong_components(g, map); }},
               {"streamed in order",
                [&] {
                    return succinct_for_each_strong_component(g, [&](vertex v, std::size_t number) {
                        component[v] = static_cast<vertex>(number);
                    });
                }},
               {"one thread", on(1)},
               {"two threads", on(2)}},
              component.size());
}

void run_partitions(bench::harness& h) {
    for (const std::string& family : h.among({"uniform", "kron", "cycle", "path"}))
        compare_partitions(
            h, family, bench::make_graph<bench::two_way_graph>(family, h.scale, bench::arcs::one));
    if (const char* data = std::getenv("BOOST_SUCCINCT_DATA");
        data != nullptr && !h.among({"cnr-2000"}).empty()) {
        const webgraph web(std::filesystem::path(data) / "cnr-2000");
        std::vector<std::pair<vertex, vertex>> arcs;
        for (const auto e : boost::make_iterator_range(edges(web)))
            arcs.emplace_back(source(e, web), target(e, web));
        const unsigned repeats = std::exchange(h.repeats, 10 * h.repeats); // each run is short
        compare_partitions(h, "cnr-2000",
                           {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                            static_cast<vertex>(num_vertices(web))});
        h.repeats = repeats;
    }
}

const bench::suite distances("distances", run_distances);
const bench::suite partitions("partition", run_partitions);

} // namespace
