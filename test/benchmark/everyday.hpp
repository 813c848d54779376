// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_EVERYDAY_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_EVERYDAY_HPP

// Every twin beside BGL's function, on adjacency_list with the weights inside.

#include "everyday_inputs.hpp"

#include <boost_succinct/all.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/bipartite.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dag_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/graph/topological_sort.hpp>
#include <boost/graph/undirected_dfs.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <deque>
#include <numeric>

namespace bench {

/// How a directed graph takes the edges of a list.
enum class orientation { as_listed, both_ways, ascending };

/// With Renamed, the twins search a succinct_adjacency_list of the same parameters.
template <class Storage, class Direction, bool Renamed>
class everyday_graphs {
    static constexpr bool is_listed = std::is_same_v<Storage, boost::listS>;
    using colored_weight =
        boost::property<boost::edge_weight_t, double,
                        boost::property<boost::edge_color_t, boost::default_color_type,
                                        boost::property<boost::edge_index_t, unsigned>>>;

public:
    using vertex_data =
        std::conditional_t<is_listed, boost::property<boost::vertex_index_t, std::size_t>,
                           boost::no_property>;
    using edge_data =
        std::conditional_t<std::is_same_v<Direction, boost::undirectedS>, colored_weight,
                           boost::property<boost::edge_weight_t, double>>;
    using graph = boost::adjacency_list<Storage, Storage, Direction, vertex_data, edge_data>;
    using renamed_graph = boost_succinct::succinct_adjacency_list<Storage, Storage, Direction,
                                                                  vertex_data, edge_data>;
    using vertex = typename graph::vertex_descriptor;

    everyday_graphs(harness& h, std::string kind, std::string family,
                    const std::vector<edge_list>& lists, orientation how)
        : numbers(lists[0].n), distances(lists[0].n), parents(lists[0].n), h_(h),
          kind_(std::move(kind)), family_(std::move(family)) {
        for (const edge_list& list : lists) {
            sources_.push_back(fill(graphs_.emplace_back(list.n), list, how));
            if constexpr (Renamed)
                fill(renamed_.emplace_back(list.n), list, how);
        }
    }

    /// call(ours, g, source) returns a checksum; `ours` is std::true_type or std::false_type.
    template <class Call>
    void compare(const std::string& algorithm, Call call) {
        const auto job = [&](auto ours) {
            return [this, call, ours] {
                std::uint64_t sum = 0;
                for (std::size_t k = 0; k < graphs_.size(); ++k)
                    if constexpr (Renamed && decltype(ours)::value)
                        sum += static_cast<std::uint64_t>(call(ours, renamed_[k], sources_[k]));
                    else
                        sum += static_cast<std::uint64_t>(call(ours, graphs_[k], sources_[k]));
                return sum;
            };
        };
        h_.compare(algorithm + kind_, family_,
                   {{"BGL", job(std::false_type())}, {"twin", job(std::true_type())}},
                   numbers.size());
    }

    template <class Value, class Graph>
    static auto map(std::vector<Value>& values, const Graph& g) {
        return boost::make_iterator_property_map(values.data(), get(boost::vertex_index, g));
    }

    /// Of a few distances, so that the sum costs next to nothing.
    std::uint64_t distance_sum() const {
        std::uint64_t sum = 0;
        for (std::size_t v = 0; v < distances.size(); v += 15)
            sum += static_cast<std::uint64_t>(std::min(distances[v], 1e9) * 1000);
        return sum;
    }

    std::vector<int> numbers;
    std::vector<double> distances;
    std::vector<vertex> parents;

private:
    // Returns the source.
    template <class Graph>
    static vertex fill(Graph& g, const edge_list& list, orientation how) {
        const std::vector<vertex> all(vertices(g).first, vertices(g).second);
        if constexpr (is_listed)
            for (std::size_t v = 0; v < list.n; ++v)
                put(boost::vertex_index, g, all[v], v);
        for (const auto& [u, v, weight] : list.edges) {
            const bool turned = how == orientation::ascending && u > v;
            add_edge(all[turned ? v : u], all[turned ? u : v], weight, g);
            if (how == orientation::both_ways)
                add_edge(all[v], all[u], weight, g);
        }
        return all[list.source];
    }

    harness& h_;
    std::string kind_;
    std::string family_;
    std::deque<graph> graphs_;
    std::deque<std::conditional_t<Renamed, renamed_graph, graph>> renamed_;
    std::vector<vertex> sources_;
};

struct back_and_finish : boost::default_dfs_visitor {
    template <class Edge, class Graph>
    void back_edge(const Edge&, const Graph&) const {
        ++*sum;
    }
    template <class Vertex, class Graph>
    void finish_vertex(const Vertex& v, const Graph& g) const {
        *sum = *sum * 3 + get(boost::vertex_index, g, v);
    }

    std::uint64_t* sum;
};

/// Calls BGL's function of this name, or its twin.
#define BENCH_CALL(name, ...)                                                                      \
    [&] {                                                                                          \
        if constexpr (decltype(ours)::value)                                                       \
            return boost_succinct::succinct_##name(__VA_ARGS__);                                   \
        else                                                                                       \
            return boost::name(__VA_ARGS__);                                                       \
    }()

template <class Graphs>
void compare_directed(Graphs set) {
    set.compare("BFS", [&](auto ours, auto& g, auto s) {
        set.numbers[get(boost::vertex_index, g, s)] = 0;
        const auto vis = boost::make_bfs_visitor(
            boost::record_distances(set.map(set.numbers, g), boost::on_tree_edge()));
        BENCH_CALL(breadth_first_search, g, s, boost::visitor(vis));
        return set.numbers[get(boost::vertex_index, g, target(*out_edges(s, g).first, g))];
    });
    set.compare("DFS", [&](auto ours, auto& g, auto) {
        std::uint64_t sum = 0;
        BENCH_CALL(depth_first_search, g, boost::visitor(back_and_finish{{}, &sum}));
        return sum;
    });
    set.compare("Dijkstra", [&](auto ours, auto& g, auto s) {
        BENCH_CALL(dijkstra_shortest_paths, g, s,
                   boost::distance_map(set.map(set.distances, g))
                       .predecessor_map(set.map(set.parents, g)));
        return set.distance_sum();
    });
    set.compare("Dijkstra without colours", [&](auto ours, auto& g, auto s) {
        BENCH_CALL(dijkstra_shortest_paths_no_color_map, g, s,
                   boost::distance_map(set.map(set.distances, g))
                       .predecessor_map(set.map(set.parents, g)));
        return set.distance_sum();
    });
    set.compare("A star", [&](auto ours, auto& g, auto s) {
        BENCH_CALL(
            astar_search, g, s, [](auto) { return 0.0; },
            boost::distance_map(set.map(set.distances, g))
                .visitor(boost::default_astar_visitor())
                .predecessor_map(set.map(set.parents, g)));
        return set.distance_sum();
    });
    set.compare("strong components", [&](auto ours, auto& g, auto) {
        return BENCH_CALL(strong_components, g, set.map(set.numbers, g));
    });
}

template <class Graphs>
void compare_acyclic(Graphs set) {
    set.compare("topological sort", [&](auto ours, auto& g, auto) {
        BENCH_CALL(topological_sort, g, set.parents.data());
        return get(boost::vertex_index, g, set.parents[set.parents.size() / 2]);
    });
    set.compare("DAG shortest paths", [&](auto ours, auto& g, auto s) {
        BENCH_CALL(dag_shortest_paths, g, s, boost::distance_map(set.map(set.distances, g)));
        return set.distance_sum();
    });
}

template <class Graphs>
void compare_undirected(Graphs set) {
    set.compare("components", [&](auto ours, auto& g, auto) {
        return BENCH_CALL(connected_components, g, set.map(set.numbers, g));
    });
    set.compare("bipartite", [&](auto ours, auto& g, auto) { return BENCH_CALL(is_bipartite, g); });
    set.compare("undirected DFS", [&](auto ours, auto& g, auto) {
        std::uint64_t sum = 0;
        BENCH_CALL(
            undirected_dfs, g,
            boost::visitor(back_and_finish{{}, &sum}).edge_color_map(get(boost::edge_color, g)));
        return sum;
    });
    set.compare("odd cycle", [&](auto ours, auto& g, auto) {
        return BENCH_CALL(find_odd_cycle, g, set.parents.data()) - set.parents.data();
    });
    set.compare("articulation points", [&](auto ours, auto& g, auto) {
        std::uint64_t hash = 0;
        const auto add = [&](const auto& v) { hash = 3 * hash + get(boost::vertex_index, g, v); };
        BENCH_CALL(articulation_points, g, boost::make_function_output_iterator(std::cref(add)));
        return hash;
    });
    set.compare("biconnected components", [&](auto ours, auto& g, auto) {
        return BENCH_CALL(biconnected_components, g, get(boost::edge_index, g));
    });
    set.compare("Kruskal", [&](auto ours, auto& g, auto) {
        std::uint64_t sum = 0;
        const auto add = [&](const auto& e) {
            sum += static_cast<std::uint64_t>(get(boost::edge_weight, g, e));
        };
        BENCH_CALL(kruskal_minimum_spanning_tree, g,
                   boost::make_function_output_iterator(std::cref(add)));
        return sum;
    });
    set.compare("Prim", [&](auto ours, auto& g, auto s) {
        BENCH_CALL(prim_minimum_spanning_tree, g, set.map(set.parents, g), boost::root_vertex(s));
        return get(boost::vertex_index, g, set.parents[get(boost::vertex_index, g, s)]);
    });
}

#undef BENCH_CALL

template <class Storage, class Direction, bool Renamed = false>
void compare_everyday(harness& h, const std::string& kind,
                      const std::vector<std::string>& families) {
    const unsigned repeats = h.repeats;
    for (const std::string& family : h.among(families)) {
        const std::vector<edge_list> lists = everyday_inputs(family);
        if (lists.empty())
            continue;
        h.repeats = lists[0].n <= 1 << 16 ? 7 * repeats : repeats;
        const bool is_two_way = lists[0].is_two_way;
        using directed = everyday_graphs<Storage, Direction, Renamed>;
        bench::compare_directed(directed(
            h, kind, family, lists, is_two_way ? orientation::both_ways : orientation::as_listed));
        bench::compare_acyclic(directed(h, kind, family, lists, orientation::ascending));
        if constexpr (std::is_same_v<Direction, boost::directedS>)
            bench::compare_undirected(everyday_graphs<Storage, boost::undirectedS, Renamed>(
                h, kind, family, lists, orientation::as_listed));
    }
    h.repeats = repeats;
}

} // namespace bench

#endif
