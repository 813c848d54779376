// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "graphs.hpp"
#include "harness.hpp"

#include <boost_succinct/all.hpp>

#include <cstdlib>
#include <queue>
#include <random>

// Ranges and lambdas beside a visitor's struct, and finders beside searches written by hand.

namespace {

using namespace boost_succinct;
using bench::vertex;

template <class Base>
struct parent_adder : Base {
    template <class Edge, class Graph>
    void tree_edge(const Edge& e, const Graph& g) const {
        *sum += target(e, g) + std::uint64_t{source(e, g) != target(e, g)};
    }

    std::uint64_t* sum;
};

template <class Base, class Search, class Range>
void compare_forms(bench::harness& h, const char* name, const std::string& family, Search search,
                   Range range) {
    std::uint64_t sum = 0;
    const auto add = [&](const auto& e, const auto& g) {
        parent_adder<Base>{{}, &sum}.tree_edge(e, g);
    };
    h.compare(
        name, family,
        {{"a visitor's struct",
          [&] {
              return sum = 0, search(parent_adder<Base>{{}, &sum}), sum;
          }},
         {"make_visitor", [&] { return sum = 0, search(make_visitor().on_tree_edge(add)), sum; }},
         {"the range", [&] {
              std::uint64_t total = 0;
              for (const auto& step : range())
                  total += step.vertex + std::uint64_t{step.parent != step.vertex};
              return total;
          }}});
}

void run_ranges(bench::harness& h) {
    for (const std::string& family : h.among({"uniform", "kron", "grid"})) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        const auto view = make_symmetric_view(g);
        const auto bfs_on = [&](const char* name, const auto& graph) {
            compare_forms<boost::default_bfs_visitor>(
                h, name, family,
                [&](auto vis) { succinct_breadth_first_search(graph, 0, boost::visitor(vis)); },
                [&] { return breadth_first_range(graph, 0); });
        };
        bfs_on("BFS", g);
        bfs_on("BFS with in-edges", view);
        compare_forms<boost::default_dfs_visitor>(
            h, "DFS", family, [&](auto vis) { succinct_depth_first_visit(g, 0, vis); },
            [&] { return depth_first_range(g, 0); });
    }
}

using pairs = std::vector<std::pair<vertex, vertex>>;

template <class Length>
bench::job asking(const pairs& all, Length length) {
    return [&all, length]() mutable {
        std::uint64_t sum = 0;
        for (const auto& [s, t] : all)
            sum += length(s, t);
        return sum;
    };
}

/// Keeps a distance and a parent for every vertex, and resets those that it has touched.
struct plain_search {
    static constexpr vertex far = ~vertex{0};

    explicit plain_search(std::size_t n) : distance(n, far), parent(n) {}

    void reach(vertex v, vertex d, vertex from) {
        if (std::exchange(distance[v], d) == far)
            touched.push_back(v);
        parent[v] = from;
    }

    void restart(vertex s) {
        for (const vertex v : touched)
            distance[v] = far;
        touched.clear();
        reach(s, 0, s);
    }

    std::vector<vertex> distance, parent, touched;
};

vertex plain_dijkstra(const bench::graph& g, plain_search& known, vertex s, vertex t) {
    std::priority_queue<std::pair<vertex, vertex>, pairs, std::greater<>> heap;
    known.restart(s);
    for (heap.emplace(0, s); heap.top().second != t;) {
        const auto [d, u] = heap.top();
        heap.pop();
        if (d == known.distance[u])
            for (const auto e : boost::make_iterator_range(out_edges(u, g)))
                if (const vertex v = target(e, g); d + g[e].weight < known.distance[v]) {
                    known.reach(v, d + g[e].weight, u);
                    heap.emplace(d + g[e].weight, v);
                }
    }
    return known.distance[t];
}

template <class Heuristic>
vertex plain_astar(const bench::graph& g, plain_search& known, vertex s, vertex t, Heuristic left) {
    using entry = std::array<vertex, 3>; // the estimate, the distance and the vertex
    const auto later = [](const entry& a, const entry& b) { return a[0] > b[0]; };
    std::priority_queue<entry, std::vector<entry>, decltype(later)> heap(later);
    known.restart(s);
    for (heap.push({left(s), 0, s}); heap.top()[2] != t;) {
        const auto [estimate, d, u] = heap.top();
        heap.pop();
        if (d == known.distance[u])
            for (const auto e : boost::make_iterator_range(out_edges(u, g)))
                if (const vertex v = target(e, g), sum = d + g[e].weight; sum < known.distance[v]) {
                    known.reach(v, sum, u);
                    heap.push({sum + left(v), sum, v});
                }
    }
    return known.distance[t];
}

/// The heuristic comes from the distances from the grid's four corners.
void compare_guided(bench::harness& h, const bench::graph& g, vertex width, const pairs& all) {
    const auto weights = boost::weight_map(get(&bench::arc::weight, g));
    const auto n = static_cast<vertex>(h.vertices());
    const std::array<vertex, 4> corners{0, width - 1, n - width, n - 1};
    std::vector<std::array<vertex, 4>> from(n);
    for (std::size_t k = 0; k < 4; ++k)
        for (const auto& step : nearest_first_range(g, corners[k], weights))
            from[step.vertex][k] = step.distance;
    const auto towards = [&](vertex t) {
        return [&from, goal = from[t]](vertex v) {
            vertex most = 0;
            for (std::size_t k = 0; k < 4; ++k)
                most = std::max(most, goal[k] - std::min(goal[k], from[v][k]));
            return most;
        };
    };
    plain_search known(n);
    auto finder = make_path_finder(g, weights);
    h.compare(
        "long routes with landmarks", "grid",
        {{"by hand",
          asking(all, [&](vertex s, vertex t) { return plain_astar(g, known, s, t, towards(t)); })},
         {"a finder",
          asking(all, [&](vertex s, vertex t) { return finder(s, t, towards(t)).length; })}});
}

// The side with the smaller level goes on. Returns the vertices of the path.
std::size_t plain_two_ends(const bench::two_way_graph& g, std::array<plain_search, 2>& sides,
                           vertex s, vertex t) {
    sides[0].restart(s);
    sides[1].restart(t);
    std::array<std::size_t, 2> level{};
    while (s != t && level[0] < sides[0].touched.size() && level[1] < sides[1].touched.size()) {
        const std::size_t k =
            sides[1].touched.size() - level[1] < sides[0].touched.size() - level[0] ? 1 : 0;
        plain_search& own = sides[k];
        for (const std::size_t last = own.touched.size(); level[k] < last; ++level[k]) {
            const vertex u = own.touched[level[k]];
            const auto meets = [&](vertex v) {
                if (own.distance[v] != plain_search::far)
                    return false;
                own.reach(v, own.distance[u] + 1, u);
                return sides[1 - k].distance[v] != plain_search::far;
            };
            if (k == 0 ? std::any_of(out_edges(u, g).first, out_edges(u, g).second,
                                     [&](auto e) { return meets(target(e, g)); })
                       : std::any_of(in_edges(u, g).first, in_edges(u, g).second,
                                     [&](auto e) { return meets(source(e, g)); }))
                return std::size_t{1} + sides[0].distance[own.touched.back()] +
                       sides[1].distance[own.touched.back()];
        }
    }
    return s == t ? 1 : 0;
}

void run_finders(bench::harness& h) {
    std::mt19937 random(h.scale);
    const auto below = [&](std::size_t limit) { return static_cast<vertex>(random() % limit); };
    const bench::graph& g = bench::make_graph("grid", h.scale);
    const auto& two_way = bench::make_graph<bench::two_way_graph>("grid", h.scale);
    const vertex width = vertex{1} << h.scale / 2;
    pairs near(1000);
    for (auto& [s, t] : near)
        t = (s = below(h.vertices() / 2) / width * width + below(width / 2)) + below(40) * width +
            below(40);
    plain_search known(h.vertices());
    const auto routes_on = [&](const auto& graph) {
        return [&] {
            auto finder =
                make_path_finder(graph, boost::weight_map(get(&bench::arc::weight, graph)));
            return asking(near, [&](vertex s, vertex t) { return finder(s, t).length; })();
        };
    };
    h.compare("short routes", "grid",
              {{"by hand",
                asking(near, [&](vertex s, vertex t) { return plain_dijkstra(g, known, s, t); })},
               {"a finder", routes_on(g)},
               {"a finder with in-edges", routes_on(two_way)}});

    pairs anywhere(40);
    for (auto& [s, t] : anywhere)
        s = below(h.vertices()), t = below(h.vertices());
    compare_guided(h, g, width, anywhere);

    const char* const data = std::getenv("BOOST_SUCCINCT_DATA");
    if (data == nullptr)
        return;
    const webgraph web(std::filesystem::path(data) / "cnr-2000");
    const auto n = static_cast<vertex>(num_vertices(web));
    pairs arcs, any(1000);
    for (const auto e : boost::make_iterator_range(edges(web)))
        arcs.emplace_back(source(e, web), target(e, web));
    for (auto& [s, t] : any)
        s = below(n), t = below(n);
    const bench::two_way_graph crawl(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                                     n);
    std::array<plain_search, 2> sides{plain_search(n), plain_search(n)};
    h.compare(
        "fewest edges", "cnr-2000",
        {{"by hand",
          asking(any, [&](vertex s, vertex t) { return plain_two_ends(crawl, sides, s, t); })},
         {"a finder",
          [&] {
              auto finder = make_path_finder(crawl);
              return asking(any,
                            [&](vertex s, vertex t) { return finder(s, t).vertices.size(); })();
          }},
         {"succinct_find_path",
          asking(any, [&](vertex s, vertex t) { return succinct_find_path(crawl, s, t).size(); })}},
        n);
}

const bench::suite ranges("ranges", run_ranges);
const bench::suite finders("finders", run_finders);

} // namespace
