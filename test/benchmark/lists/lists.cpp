// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// succinct_adjacency_list against adjacency_list, as rows of CSV. It is a program of its own
// because counting the heap would slow the class that allocates more often. It asks glibc's malloc
// instead.
//
// Usage: list_benchmark [--type PART_OF_A_NAME] INPUT...
// An input is a graph's file, or "uniform", "kron", "grid", "path", "star" or "parallel", a colon,
// and the power of two of its size.

#include "../graphs.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <boost_succinct/adjacency_list.hpp>
#include <boost_succinct/graph/webgraph.hpp>
#include <boost_succinct/io/read_graph.hpp>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <optional>
#include <random>

namespace {

using namespace boost;

struct weight {
    unsigned value;
};

struct input {
    std::string name;
    std::size_t n = 0;
    std::vector<std::pair<std::uint64_t, std::uint64_t>> edges;
};

input read_input(const std::string& word) {
    input in{std::filesystem::path(word).stem().string(), 0, {}};
    const auto take = [&](const auto& g) {
        in.n = num_vertices(g);
        for (const auto e : make_iterator_range(edges(g)))
            in.edges.emplace_back(source(e, g), target(e, g));
    };
    if (const std::size_t colon = word.find(':'); colon != std::string::npos) {
        const std::string family = word.substr(0, colon);
        const auto scale = static_cast<unsigned>(std::stoul(word.substr(colon + 1)));
        if (family != "star" && family != "parallel")
            take(bench::make_graph(family, scale, bench::arcs::one));
        for (std::size_t k = 1; in.n == 0 && k < std::size_t{1} << scale; ++k)
            in.edges.emplace_back(0, family == "star" ? k : 1);
        in.n = in.n != 0 ? in.n : in.edges.back().second + 1;
    } else if (std::filesystem::exists(word + ".properties")) {
        take(boost_succinct::webgraph(word));
    } else {
        auto table = boost_succinct::io::read_graph(word);
        in.n = table.ids.size();
        in.edges = std::move(table.edges);
    }
    return in;
}

enum column {
    memory,
    build,
    bfs,
    dfs,
    dijkstra,
    copy,
    destroy,
    remove_edges,
    remove_vertices,
    columns
};

struct result {
    std::array<double, columns> figures;
    std::uint64_t checksum;
    std::size_t removals;
};

constexpr std::size_t unknown = ~std::size_t{0};

double heap_bytes() {
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
}

/// Small graphs are many, so that the clock can tell them apart.
template <class Graph>
result measure(const input& in, std::size_t removals) {
    using vertex = typename Graph::vertex_descriptor;
    constexpr bool is_numbered = std::is_integral_v<vertex>;
    constexpr bool has_weights = !std::is_same_v<typename Graph::edge_property_type, no_property>;
    const std::size_t count = 1 + 200000 / (in.n + in.edges.size());
    std::vector<Graph> graphs(count);
    std::vector<std::optional<Graph>> copies(count);
    std::vector<std::vector<vertex>> descriptors(count,
                                                 std::vector<vertex>(is_numbered ? 0 : in.n));
    const auto at = [&](std::size_t k, std::size_t v) {
        if constexpr (is_numbered)
            return v;
        else
            return descriptors[k][v];
    };
    result r{};
    const auto time = [&](column c, auto job) {
        const auto start = std::chrono::steady_clock::now();
        for (std::size_t k = 0; k < count; ++k)
            job(graphs[k], k);
        r.figures[c] =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };

    const double before = heap_bytes();
    time(build, [&](Graph& g, [[maybe_unused]] std::size_t k) {
        for (std::size_t v = 0; v < in.n; ++v) {
            if constexpr (is_numbered)
                add_vertex(g);
            else
                descriptors[k][v] = add_vertex(static_cast<unsigned>(v), g);
        }
        for (const auto& [u, v] : in.edges) {
            if constexpr (has_weights)
                add_edge(at(k, u), at(k, v),
                         weight{static_cast<unsigned>(1 + (u + v) * 7919 % 256)}, g);
            else
                add_edge(at(k, u), at(k, v), g);
        }
    });
    r.figures[memory] = heap_bytes() - before + static_cast<double>(count * sizeof(Graph));

    std::vector<unsigned> values(in.n);
    const auto map_of = [&](const Graph& g) {
        return make_iterator_property_map(values.data(), get(vertex_index, g));
    };
    const std::size_t root = in.name == "cnr-2000" ? 317 : in.edges[in.edges.size() / 2].first;
    const auto add_up = [&] {
        r.checksum += std::accumulate(values.begin(), values.end(), std::uint64_t{0});
    };
    time(bfs, [&](const Graph& g, std::size_t k) {
        values[root] = 0;
        breadth_first_search(
            g, at(k, root), visitor(make_bfs_visitor(record_distances(map_of(g), on_tree_edge()))));
    });
    add_up();
    time(dfs, [&](const Graph& g, std::size_t) {
        depth_first_search(g,
                           visitor(make_dfs_visitor(record_distances(map_of(g), on_tree_edge()))));
    });
    time(dijkstra, [&](const Graph& g, std::size_t k) {
        if constexpr (has_weights)
            dijkstra_shortest_paths(g, at(k, root),
                                    distance_map(map_of(g)).weight_map(get(&weight::value, g)));
        else
            dijkstra_shortest_paths(
                g, at(k, root),
                distance_map(map_of(g)).weight_map(static_property_map<unsigned>(1)));
    });
    add_up();
    time(copy, [&](const Graph& g, std::size_t k) { copies[k].emplace(g); });
    time(destroy, [&](const Graph&, std::size_t k) { copies[k].reset(); });

    // Half of the edges, by their ends and by their descriptors in turn. At a hub a removal can
    // take as long as a search, so both classes stop where BGL's has used a third of a second.
    time(remove_edges, [&, start = std::chrono::steady_clock::now()](Graph& g, std::size_t k) {
        for (std::size_t e = 0; e < in.edges.size() && r.removals != removals; e += 2) {
            if (++r.removals % 1024 == 0 && removals == unknown &&
                std::chrono::steady_clock::now() - start > std::chrono::milliseconds(333))
                removals = r.removals;
            const vertex u = at(k, in.edges[e].first);
            const vertex v = at(k, in.edges[e].second);
            if (e % 4 == 2 && in.n > 2)
                remove_edge(u, v, g);
            else if (const auto [found, is_there] = edge(u, v, g); is_there)
                remove_edge(found, g);
        }
    });
    // BGL takes quadratic time to clear a vertex of parallel edges, so that is left out.
    time(remove_vertices, [&](Graph& g, std::size_t k) {
        for (std::size_t left = in.n > 10 ? 8 : 0; left > 0; --left) {
            const vertex v = at(k, left * (in.n / 10) + 1);
            clear_vertex(v, g);
            // BGL 1.74 reads freed memory when it renumbers sets.
            if (!is_numbered || !std::is_same_v<typename Graph::out_edge_list_selector, setS>)
                remove_vertex(v, g);
        }
    });
    r.checksum += num_edges(graphs[0]);
    // The process ends here, and need not take the graphs apart.
    static const auto* const kept = new std::vector<Graph>(std::move(graphs));
    return kept != nullptr ? r : result{};
}

/// Lowers `best` by a run in a process of its own, whose heap no earlier graph has used.
void improve(std::optional<result>& best, result (*run)(const input&, std::size_t), const input& in,
             std::size_t removals) {
    static auto* const shared = static_cast<result*>(
        mmap(nullptr, sizeof(result), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
    if (fork() == 0) {
        *shared = run(in, removals);
        _exit(0);
    }
    if (int status = 0; wait(&status) < 0 || status != 0)
        throw std::runtime_error("a run failed on " + in.name);
    best = best.value_or(*shared);
    for (std::size_t c = 0; c < columns; ++c)
        best->figures[c] = std::min(best->figures[c], shared->figures[c]);
}

template <class... Arguments>
void compare(const std::string& type, const std::string& wanted, const input& in,
             const char* order) {
    if (type.find(wanted) == std::string::npos)
        return;
    std::optional<result> ours;
    std::optional<result> theirs;
    for (int round = 0; round < (in.edges.size() < 100000    ? 5
                                 : in.edges.size() < 1000000 ? 2
                                                             : 1);
         ++round) {
        improve(theirs, measure<adjacency_list<Arguments...>>, in,
                theirs ? theirs->removals : unknown);
        improve(ours, measure<boost_succinct::succinct_adjacency_list<Arguments...>>, in,
                theirs.value().removals);
    }
    if (ours.value().checksum != theirs.value().checksum)
        throw std::logic_error(type + " disagrees with BGL on " + in.name);
    std::cout << type << ',' << in.name << ',' << order << std::fixed << std::setprecision(3);
    for (std::size_t c = 0; c < columns; ++c)
        std::cout << ',' << ours->figures[c] / theirs->figures[c];
    std::cout << std::endl;
}

} // namespace

int main(int argc, char** argv) try {
    using index = property<vertex_index_t, unsigned>;
    const bool has_type = argc > 2 && argv[1] == std::string("--type");
    const std::string wanted = has_type ? argv[2] : "";
    std::cout << "type,graph,order,memory,build,BFS,DFS,Dijkstra,copy,destroy,remove edges,remove "
                 "vertices"
              << std::endl;
    for (int k = has_type ? 3 : 1; k < argc; ++k) {
        input in = read_input(argv[k]);
        std::sort(in.edges.begin(), in.edges.end());
        malloc_trim(0);
        for (const char* order : {"sorted", "random"}) {
            compare<vecS, vecS, directedS>("vecS directed", wanted, in, order);
            compare<vecS, vecS, undirectedS, no_property, weight>("vecS undirected", wanted, in,
                                                                  order);
            compare<vecS, vecS, bidirectionalS, no_property, weight>("vecS bidirectional", wanted,
                                                                     in, order);
            compare<setS, vecS, undirectedS, no_property, weight>("setS undirected", wanted, in,
                                                                  order);
            compare<listS, listS, directedS, index, weight>("listS directed", wanted, in, order);
            std::shuffle(in.edges.begin(), in.edges.end(), std::mt19937_64(1));
        }
    }
} catch (const std::exception& e) {
    std::cerr << "list_benchmark: " << e.what() << '\n';
    return 1;
}
