// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// A twin asks a graph and maps that it does not know no question that BGL's function does not ask.

#include "support/recording_graphs.hpp"

#include "support/prefix.hpp"
#include "support/probing.hpp"
#include "support/samples.hpp"

using namespace test;
using boost::directed_tag;
using boost::undirected_tag;

namespace {

// The exceptions, which doc/callers.adoc lists too.

/// Every call sizes its arrays and its allowance by this, where the graph has it.
const char* const counts = "num_vertices";
/// A queue that has forgotten vertices finds them again by it.
const char* const refills = "vertices";
/// Cut vertices keep a count for each vertex, whose width depends on the degrees.
const char* const widths = "out_degree";
/// An edge gets its block's number from whichever end the search of that block comes to.
const char* const either_way = "put number ";
/// A BFS looks for an odd cycle, and so may meet other vertices than BGL's DFS before it ends.
const char* const other_order = "out_edges";
/// Not an exception: the index is all zeros, and BGL's result does not depend on it.
const char* const stale = "stale";

/// The arguments of one call on a sample.
template <class Graph>
struct arguments {
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    using edge = recorded_edge<vertex>;
    using color_type = boost::default_color_type;
    template <class Key, class Value>
    using map =
        std::conditional_t<std::is_integral_v<vertex>, column<Key, Value>*, class_map<Key, Value>>;

    arguments(const sample& from, bool is_stale) {
        auto& lists = g.lists;
        lists.out = lists.in = std::vector<std::vector<edge>>(from.n);
        for (std::size_t v = 0; v < from.n; ++v) {
            lists.all.push_back(vertex{
                static_cast<std::conditional_t<std::is_integral_v<vertex>, vertex, std::size_t>>(
                    v)});
            indices.values.push_back(is_stale ? 0 : v);
        }
        const auto add = [&](edge e) {
            lists.out[std::size_t(e.from)].push_back(e), lists.in[std::size_t(e.to)].push_back(e);
        };
        for (const auto& [u, v] : from.edges) {
            add(lists.listed.emplace_back(edge{lists.all[u], lists.all[v], weights.values.size()}));
            if (boost::is_undirected_graph<Graph>::value)
                add({lists.all[v], lists.all[u], weights.values.size()});
            weights.values.push_back(static_cast<long>(1 + weights.values.size() * 7919 % 10007));
        }
        lists.index = &indices;
        lists.weight = &weights;
        distances.values = costs.values = std::vector(from.n, inf);
        distances.values[0] = 0;
        numbers.values = times.values = lows.values = std::vector<long>(from.n);
        parents.values = lists.all;
        colors.values.resize(from.n);
        edge_colors.values.resize(from.edges.size());
        edge_numbers.values.resize(from.edges.size());
    }

    static constexpr long inf = 1000000000;
    Graph g;
    const vertex s{};
    column<vertex, std::size_t> indices{"index", {}};
    column<edge, long> weights{"weight", {}}, edge_numbers{"number", {}};
    column<vertex, long> distances{"distance", {}}, costs{"cost", {}}, numbers{"component", {}},
        times{"time", {}}, lows{"low", {}};
    column<vertex, vertex> parents{"parent", {}};
    column<vertex, color_type> colors{"colour", {}};
    column<edge, color_type> edge_colors{"edge colour", {}};

    map<vertex, std::size_t> index = &indices;
    map<edge, long> weight = &weights, block = &edge_numbers;
    map<vertex, long> distance = &distances, cost = &costs, number = &numbers, time = &times,
                      low = &lows;
    map<vertex, vertex> parent = &parents;
    map<vertex, color_type> color = &colors;
    map<edge, color_type> edge_color = &edge_colors;
    boost::queue<vertex> buffer;
    std::vector<vertex> found;
    std::vector<edge> forest;
};

/// A stale index serves as a hash, where BGL's heap reads it too.
const std::string hashes = "get index";

/// Adds to `beyond` what only the twin asks.
template <class Graph, class Bgl, class Twin>
void compare(bool is_stale, Bgl bgl, Twin twin, std::set<std::string>& beyond) {
    const sample random = acyclic(random_graph(60, 150, 1));
    // BGL's heap lowers a key by the index, so where that is stale the graph is a tree.
    for (const sample& s : {is_stale ? binary_tree(60) : random, comb(60, 2)}) {
        for (const std::size_t capacity : {0U, 2U}) {
            arguments<Graph> theirs(s, is_stale), ours(s, is_stale);
            asked.clear();
            bgl(theirs);
            std::set<std::string> allowed = std::exchange(asked, {});
            if (is_stale)
                allowed.erase("get index");
            probe p;
            p.capacity = capacity;
            twin(probed(boost_succinct::space::fast, p), ours);
            BOOST_CHECK(!asked.empty());
            std::set_difference(asked.begin(), asked.end(), allowed.begin(), allowed.end(),
                                std::inserter(beyond, beyond.end()));
            BOOST_CHECK(ours.distances.values == theirs.distances.values);
            BOOST_CHECK(ours.numbers.values == theirs.numbers.values);
            BOOST_CHECK(ours.found == theirs.found);
            BOOST_CHECK(ours.forest == theirs.forest);
            for (std::size_t k = 0; k < std::min(ours.forest.size(), theirs.forest.size()); ++k)
                BOOST_CHECK(ours.forest[k].from == theirs.forest[k].from);
        }
    }
}

template <bool BothShapes, class Direction, class... Concepts>
struct on_graph {
    template <class Bgl, class Twin>
    static void check(const char* name, const std::vector<std::string>& exceptions, Bgl bgl,
                      Twin twin) {
        BOOST_TEST_CONTEXT(name) {
            const bool is_stale = std::count(exceptions.begin(), exceptions.end(), stale) != 0;
            std::set<std::string> beyond;
            compare<sparing<Direction, Concepts...>>(is_stale, bgl, twin, beyond);
            if constexpr (BothShapes)
                compare<vendor::mesh<Direction>>(is_stale, bgl, twin, beyond);
            beyond.erase(counts);
            for (const std::string& start : exceptions) {
                const std::size_t before = beyond.size();
                beyond.erase(beyond.lower_bound(start), beyond.lower_bound(start + '~'));
                BOOST_CHECK_MESSAGE(start == stale || beyond.size() < before,
                                    "no need of the exception " << start);
            }
            BOOST_CHECK_MESSAGE(beyond.empty(),
                                "it asks " << (beyond.empty() ? "" : *beyond.begin()));
        }
    }
};

using implicit = on_graph<true, directed_tag, lists_out>;
using only_implicit = on_graph<false, directed_tag, lists_out>;
using directed = on_graph<true, directed_tag, lists_out, lists_all>;
using undirected = on_graph<true, undirected_tag, lists_out, lists_all>;
using with_edges = on_graph<true, undirected_tag, lists_out, lists_all, lists_edges>;
using edge_list = on_graph<true, undirected_tag, lists_all, lists_edges>;

/// A twin joins with one of these. `a` is an `arguments`.
#define TWIN(shape, exceptions, name, ...)                                                         \
    shape::check(                                                                                  \
        #name "(" #__VA_ARGS__ ")", exceptions, [](auto& a) { boost::name(a.g, __VA_ARGS__); },    \
        [](const auto& policy, auto& a) {                                                          \
            boost_succinct::succinct_##name(policy, a.g, __VA_ARGS__);                             \
        })

template <class... Names>
std::vector<std::string> but(Names... names) {
    return {names...};
}

const boost::default_bfs_visitor bfs;
const boost::default_dfs_visitor dfs;
const boost::default_dijkstra_visitor dijkstra;
const boost::default_astar_visitor astar;
const std::less<long> less;
const std::plus<long> plus;

struct no_estimate {
    template <class Vertex>
    long operator()(const Vertex&) const {
        return 0;
    }
};
const no_estimate h;

} // namespace

// clang-format off
BOOST_AUTO_TEST_CASE(breadth_first) {
    TWIN(directed, but(), breadth_first_search, a.s, boost::visitor(bfs));
    TWIN(directed, but(stale), breadth_first_search, a.s, boost::color_map(a.color));
    TWIN(directed, but(stale), breadth_first_search, a.s, a.buffer, bfs, a.color);
    TWIN(directed, but(stale), breadth_first_search, &a.s, &a.s + 1, a.buffer, bfs, a.color);
    TWIN(implicit, but(stale), breadth_first_visit, a.s, boost::color_map(a.color));
    TWIN(implicit, but(stale), breadth_first_visit, a.s, a.buffer, bfs, a.color);
    TWIN(implicit, but(stale), breadth_first_visit, &a.s, &a.s + 1, a.buffer, bfs, a.color);
    TWIN(undirected, but(), connected_components, a.number);
    TWIN(undirected, but(stale), connected_components, a.number, boost::color_map(a.color));
    TWIN(undirected, but(other_order), is_bipartite, a.index);
    TWIN(undirected, but(other_order), is_bipartite, a.index, a.color);
}

BOOST_AUTO_TEST_CASE(depth_first) {
    TWIN(directed, but(), depth_first_search, boost::visitor(dfs));
    TWIN(directed, but(stale), depth_first_search, dfs, a.color);
    TWIN(directed, but(stale), depth_first_search, dfs, a.color, a.s);
    TWIN(implicit, but(stale), depth_first_visit, a.s, dfs, a.color);
    TWIN(implicit, but(stale), depth_first_visit, a.s, dfs, a.color, [](auto, auto&) { return false; });
    TWIN(with_edges, but(), undirected_dfs, boost::edge_color_map(a.edge_color));
    TWIN(with_edges, but(stale), undirected_dfs, dfs, a.color, a.edge_color, a.s);
    TWIN(undirected, but(stale), undirected_depth_first_visit, a.s, dfs, a.color, a.edge_color);
    TWIN(directed, but(), topological_sort, std::back_inserter(a.found));
    TWIN(directed, but(stale), topological_sort, std::back_inserter(a.found), boost::color_map(a.color));
    TWIN(directed, but(), strong_components, a.number);
    TWIN(directed, but(stale), strong_components, a.number, boost::color_map(a.color).root_map(a.parent).discover_time_map(a.time));
    TWIN(undirected, but(), find_odd_cycle, std::back_inserter(a.found));
    TWIN(undirected, but(), find_odd_cycle, a.index, a.color, std::back_inserter(a.found));
    TWIN(undirected, but(widths), articulation_points, std::back_inserter(a.found));
    TWIN(undirected, but(widths, either_way), biconnected_components, a.block, std::back_inserter(a.found));
    TWIN(undirected, but(either_way), biconnected_components, a.block, boost::discover_time_map(a.time).lowpoint_map(a.low));
}

BOOST_AUTO_TEST_CASE(by_weight) {
    TWIN(directed, but(), dijkstra_shortest_paths, a.s, boost::distance_map(a.distance).predecessor_map(a.parent).distance_inf(+a.inf));
    TWIN(directed, but(), dijkstra_shortest_paths, a.s, a.parent, a.distance, a.weight, a.index, less, plus, +a.inf, 0L, dijkstra);
    TWIN(directed, but(), dijkstra_shortest_paths, &a.s, &a.s + 1, a.parent, a.distance, a.weight, a.index, less, plus, +a.inf, 0L, dijkstra, a.color);
    TWIN(directed, but(refills), dijkstra_shortest_paths_no_init, a.s, a.parent, a.distance, a.weight, a.index, less, plus, 0L, dijkstra);
    TWIN(implicit, but(refills), dijkstra_shortest_paths_no_init, a.s, a.parent, a.distance, a.weight, a.index, less, plus, 0L, dijkstra, a.color);
    TWIN(only_implicit, but(stale, hashes), dijkstra_shortest_paths_no_init, &a.s, &a.s + 1, a.parent, a.distance, a.weight, a.index, less, plus, 0L, dijkstra, a.color);
    TWIN(directed, but(), dijkstra_shortest_paths_no_color_map, a.s, boost::distance_map(a.distance).predecessor_map(a.parent).distance_inf(+a.inf));
    TWIN(directed, but(), dijkstra_shortest_paths_no_color_map, a.s, a.parent, a.distance, a.weight, a.index, less, plus, +a.inf, 0L, dijkstra);
    TWIN(directed, but(refills), dijkstra_shortest_paths_no_color_map_no_init, a.s, a.parent, a.distance, a.weight, a.index, less, plus, +a.inf, 0L, dijkstra);
    TWIN(undirected, but(), prim_minimum_spanning_tree, a.parent);
    TWIN(undirected, but(), prim_minimum_spanning_tree, a.s, a.parent, a.distance, a.weight, a.index, dijkstra);
    TWIN(directed, but(), dag_shortest_paths, a.s, boost::distance_map(a.distance));
    TWIN(directed, but(stale), dag_shortest_paths, a.s, a.distance, a.weight, a.color, a.parent, dijkstra, less, plus, +a.inf, 0L);
    TWIN(edge_list, but(), kruskal_minimum_spanning_tree, std::back_inserter(a.forest));
    TWIN(edge_list, but(stale), kruskal_minimum_spanning_tree, std::back_inserter(a.forest), boost::rank_map(a.time).predecessor_map(a.parent));
}

BOOST_AUTO_TEST_CASE(a_star) {
    TWIN(directed, but(), astar_search, a.s, h, boost::visitor(astar).distance_map(a.distance));
    TWIN(directed, but(stale, hashes), astar_search, a.s, h, astar, a.parent, a.cost, a.distance, a.weight, a.index, a.color, less, plus, +a.inf, 0L);
    TWIN(implicit, but(stale), astar_search_no_init, a.s, h, boost::visitor(astar).distance_map(a.distance).rank_map(a.cost).color_map(a.color));
    TWIN(implicit, but(stale, hashes), astar_search_no_init, a.s, h, astar, a.parent, a.cost, a.distance, a.weight, a.color, a.index, less, plus, +a.inf, 0L);
    TWIN(directed, but(), astar_search_tree, a.s, h, boost::visitor(astar).distance_map(a.distance));
    TWIN(directed, but(stale), astar_search_tree, a.s, h, astar, a.parent, a.cost, a.distance, a.weight, less, plus, +a.inf, 0L);
    TWIN(implicit, but(stale), astar_search_no_init_tree, a.s, h, boost::visitor(astar).distance_map(a.distance).rank_map(a.cost));
    TWIN(implicit, but(stale), astar_search_no_init_tree, a.s, h, astar, a.parent, a.cost, a.distance, a.weight, less, plus, +a.inf, 0L);
}
// Calls that are no twins, beside the nearest function of BGL's.
BOOST_AUTO_TEST_CASE(ranges_finders_and_cycles) {
    using namespace boost_succinct;
    const auto walk = [](const auto& range) { BOOST_CHECK_GT(std::distance(range.begin(), range.end()), 1); };
    const auto bgl_bfs = [](auto& a) { boost::breadth_first_search(a.g, a.s, boost::visitor(bfs)); };
    const auto bgl_dijkstra = [](auto& a) { boost::dijkstra_shortest_paths(a.g, a.s, boost::distance_map(a.cost).distance_inf(+a.inf)); };
    using plain = on_graph<false, directed_tag, lists_out, lists_all>;
    plain::check("BFS range", but(), bgl_bfs, [&](const auto& p, auto& a) { walk(breadth_first_range(p, a.g, a.s)); });
    plain::check("DFS range", but("source"), bgl_bfs, [&](const auto& p, auto& a) { walk(depth_first_range(p, a.g, a.s)); });
    plain::check("nearest", but(), bgl_dijkstra, [&](const auto& p, auto& a) { walk(nearest_first_range(p, a.g, a.s)); });
    plain::check("finder", but("source"), bgl_bfs, [](const auto& p, auto& a) { make_path_finder(p, a.g)(a.s, a.g.lists.all.back()); });
    plain::check("finder by weight", but(), bgl_dijkstra, [](const auto& p, auto& a) { make_path_finder(p, a.g, boost::weight_map(a.weight))(a.s, a.g.lists.all.back()); });
    plain::check("cycle", but(), [](auto& a) { boost::depth_first_search(a.g, boost::visitor(dfs)); }, [](const auto& p, auto& a) { succinct_find_cycle(p, a.g); });
}
// clang-format on
