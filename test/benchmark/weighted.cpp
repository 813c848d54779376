// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "peers.hpp"

#include "../support/scratch.hpp"
#include <boost_succinct/container/fibonacci_queue.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/graph/cross_linked_view.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/minimum_spanning_forest.hpp>
#include <boost_succinct/prim_minimum_spanning_tree.hpp>
#include <boost_succinct/shortest_path_tree.hpp>

#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/heap/fibonacci_heap.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <numeric>
#include <random>

namespace {

using namespace boost_succinct;
using bench::vertex;

// Unreached vertices count as 0.
std::uint64_t total(const std::vector<std::uint32_t>& distance) {
    return std::accumulate(
        distance.begin(), distance.end(), std::uint64_t{0},
        [](std::uint64_t sum, std::uint32_t d) { return sum + (d == ~0U ? 0 : d); });
}

void run_shortest_paths(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        std::vector<std::uint32_t> distance(h.vertices());
        const auto weights = boost::weight_map(get(&bench::arc::weight, g));
        const auto params = weights.distance_map(
            boost::make_iterator_property_map(distance.data(), get(boost::vertex_index, g)));

        h.compare(
            "Dijkstra", family,
            with_peers(
                h, bench::task::dijkstra, g,
                {{"BGL",
                  [&] { return boost::dijkstra_shortest_paths(g, 0, params), total(distance); }},
                 {"fast", [&] {
                      return succinct_dijkstra_shortest_paths(g, 0, params), total(distance);
                  }}}));
    }
}

void run_spanning_trees(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        std::vector<std::uint32_t> key(h.vertices());
        const auto weights = boost::weight_map(get(&bench::arc::weight, g));
        const auto params = weights.distance_map(
            boost::make_iterator_property_map(key.data(), get(boost::vertex_index, g)));
        // The forest has other trees too; the keys that BGL left tell which is vertex 0's.
        const auto streamed = [&](const auto& policy) {
            std::uint64_t sum = 0;
            const auto view = make_symmetric_view(g);
            bool first_tree = true;
            succinct_minimum_spanning_forest(
                policy, view, boost::make_function_output_iterator([&](const auto& e) {
                    first_tree = first_tree && key[source(e, view)] != ~0U;
                    sum += first_tree ? view[e].weight : 0;
                }),
                weights);
            return sum;
        };
        h.compare(
            "Prim", family,
            with_peers(h, bench::task::forest, g,
                       {{"BGL",
                         [&] {
                             return boost::prim_minimum_spanning_tree(
                                        g, boost::dummy_property_map(), params),
                                    total(key);
                         }},
                        {"fast",
                         [&] {
                             return succinct_prim_minimum_spanning_tree(
                                        g, boost::dummy_property_map(), params),
                                    total(key);
                         }},
                        {"streamed", [&] { return streamed(space::fast); }},
                        {"streamed, budget 4", [&] { return streamed(space::budget(4)); }},
                        {"streamed, budget 20", [&] { return streamed(space::budget(20)); }}}));
    }
}

// The streaming calls beside BGL's own on the same graph class.
template <class Graph, class Weights>
void compare_streamed(bench::harness& h, const std::string& kind, const std::string& family,
                      const Graph& g, const Weights& weights) {
    using distance = typename boost::property_traits<decltype(weights.m_value)>::value_type;
    std::vector<distance> distances(h.vertices());
    const auto bgl = [&] {
        boost::dijkstra_shortest_paths(g, 0,
                                       weights.distance_map(boost::make_iterator_property_map(
                                           distances.data(), get(boost::vertex_index, g))));
        std::replace(distances.begin(), distances.end(), std::numeric_limits<distance>::max(),
                     distance{0});
        return static_cast<std::uint64_t>(std::accumulate(distances.begin(), distances.end(), 0.0));
    };
    const auto streamed = [&] {
        double sum = 0;
        succinct_shortest_path_tree(
            g, 0, [&](auto, auto, distance d) { sum += d; }, weights);
        return static_cast<std::uint64_t>(sum);
    };
    h.compare("Dijkstra, " + kind, family, {{"BGL", bgl}, {"streamed", streamed}});
}

void run_trees(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        compare_streamed(h, "CSR", family, make_symmetric_view(g),
                         boost::weight_map(get(&bench::arc::weight, g)));
    }
    for (const std::string& family : h.among({"uniform"})) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto view = make_symmetric_view(g);
        const auto weights = boost::weight_map(get(&bench::arc::weight, g));
        const test::scratch place;
        io::write_mapped_graph(view, place.file, weights);
        const mapped_graph<boost::undirectedS> mapped(place.file);

        compare_streamed(h, "mapped", family, mapped,
                         boost::weight_map(get(boost::edge_weight, mapped)));
    }
}

void run_cross_pointers(bench::harness& h) {
    for (const std::string& family : h.among({"uniform"})) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto view = make_symmetric_view(g);
        const auto weights = boost::weight_map(get(&bench::arc::weight, g));
        const auto linked = make_cross_linked_view(view);
        compare_streamed(h, "cross pointers", family, linked, weights);
        const auto forest = [&](const auto& graph) {
            std::uint64_t sum = 0;
            succinct_minimum_spanning_forest(
                graph,
                boost::make_function_output_iterator([&](const auto& e) { sum += view[e].weight; }),
                weights);
            return sum;
        };
        h.compare("spanning forest", family,
                  {{"without cross pointers", [&] { return forest(view); }},
                   {"with them", [&] { return forest(linked); }}});
    }
}

// Every id is inserted, has its key lowered once, and is popped.
void run_heaps(bench::harness& h) {
    const std::size_t n = h.vertices() / 16;
    std::vector<std::uint32_t> keys(n);
    std::generate(keys.begin(), keys.end(), [random = std::mt19937(1)]() mutable {
        return static_cast<std::uint32_t>(random());
    });
    const auto fibonacci = [&] {
        using heap_type =
            boost::heap::fibonacci_heap<std::uint32_t, boost::heap::compare<std::greater<>>>;
        heap_type heap;
        std::vector<heap_type::handle_type> handles(n);
        for (std::size_t i = 0; i < n; ++i)
            handles[i] = heap.push(keys[i]);
        for (std::size_t i = 0; i < n; ++i)
            heap.increase(handles[i], keys[i] / 2);
        std::uint64_t hash = 0;
        for (; !heap.empty(); heap.pop())
            hash = hash * 3 + heap.top();
        return hash;
    };
    const auto budgeted = [&](auto queue) {
        for (const std::uint32_t divisor : {1U, 2U})
            for (vertex i = 0; i < n; ++i)
                queue.push(i, keys[i] / divisor);
        std::uint64_t hash = 0;
        for (; !queue.empty(); queue.pop())
            hash = hash * 3 + queue.top().key;
        return hash;
    };
    h.compare("priority queue", "random",
              {{"Boost.Heap's Fibonacci heap", fibonacci},
               {"budgeted_queue",
                [&] {
                    return budgeted(
                        budgeted_queue<std::uint32_t, no_satellite, std::less<>, vertex>(n, n));
                }},
               {"fibonacci_queue",
                [&] {
                    return budgeted(
                        fibonacci_queue<std::uint32_t, no_satellite, std::less<>, vertex>(n, n));
                }}},
              n);
}

const bench::suite shortest_paths("dijkstra", run_shortest_paths);
const bench::suite spanning_trees("prim", run_spanning_trees);
const bench::suite trees("trees", run_trees);
const bench::suite cross_pointers("cross-pointers", run_cross_pointers);
const bench::suite heaps("heaps", run_heaps);

} // namespace
