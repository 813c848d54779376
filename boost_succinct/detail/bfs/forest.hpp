// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_FOREST_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_FOREST_HPP

// Searches that start again at every root that is still white.

#include <boost_succinct/detail/bfs/run.hpp>
#include <boost_succinct/detail/visitor/sink.hpp>

#include <boost/graph/breadth_first_search.hpp>

namespace boost_succinct::detail {

struct forest_visitor : own_visitor<boost::default_bfs_visitor> {
    template <class Vertex>
    static void start_tree(const Vertex&) noexcept {}
};

struct quiet_visitor : forest_visitor {
    static constexpr bool takes_threads = true;
};

template <bool Indexed = true, class Engine, class Graph, class Iterator, class Visitor>
void grow_forest(Engine& engine, const Graph& g, Iterator first, Iterator last, Visitor& vis) {
    for (; first != last && !vis.is_done(); ++first) {
        const auto root = static_cast<vertex_t<Graph>>(*first);
        detail::check_source<Indexed>(g, root);
        if (engine.is_white(root)) {
            vis.start_tree(root);
            engine.run(std::addressof(root), std::addressof(root) + 1, vis);
        }
    }
}

/// Starts with `root`, which is absent or an optional.
template <class Policy, class Graph, class Iterator, class Visitor, class Params,
          class Root = absent>
void search_forest(const Policy& policy, const Graph& g, Iterator first, Iterator last,
                   Visitor& vis, const Params& params, [[maybe_unused]] const Root& root = {}) {
    constexpr bool indexed = !has_argument<boost::vertex_color_t, Params>;
    auto color = detail::argument<boost::vertex_color_t>(params);
    detail::with_bfs_engine<Visitor>(
        policy, g, params, colors_start::white, 0, [&](auto& engine, auto&, workspace&) {
            detail::initialize_vertices<true>(g, vis, color);
            if constexpr (is_given<Root>) {
                if (root) {
                    detail::paint<shade::white>(color, *root); // it may be hidden
                    detail::grow_forest<indexed>(engine, g, std::addressof(*root),
                                                 std::addressof(*root) + 1, vis);
                }
            }
            detail::grow_forest<indexed>(engine, g, first, last, vis);
        });
}

/// Calls sink(v, k) for the vertices of tree k.
template <class Sink>
struct tree_numberer : quiet_visitor {
    explicit tree_numberer(Sink& s) : sink(s) {}

    template <class Vertex>
    void start_tree(const Vertex&) noexcept {
        ++trees;
    }
    template <class Vertex, class Graph>
    void discover_vertex(const Vertex& v, const Graph&) {
        sink(v, trees - 1);
    }
    bool is_done() const noexcept { return sink.stopped(); }

    sink_caller<Sink> sink;
    std::size_t trees = 0;
};

template <class Policy, class Graph, class Sink, class Params>
std::size_t number_components(const Policy& policy, const Graph& g, Sink& sink,
                              const Params& params) {
    tree_numberer<Sink> vis(sink);
    const auto roots = vertices(g);
    detail::search_forest(policy, g, roots.first, roots.second, vis, params,
                          detail::checked_root(g, params));
    return vis.trees;
}

/// Calls sink(v, parent, distance).
template <class Sink>
struct parent_reporter : forest_visitor {
    explicit parent_reporter(Sink& s) : sink(s) {}

    template <class Vertex>
    void start_tree(const Vertex& root) {
        sink(root, root, std::size_t{0});
    }
    void start_level(std::size_t level) noexcept { distance = level + 1; }
    template <class Edge, class Graph>
    void tree_edge(const Edge& e, const Graph& g) {
        sink(target(e, g), source(e, g), distance);
    }
    bool is_done() const noexcept { return sink.stopped(); }

    sink_caller<Sink> sink;
    std::size_t distance = 0;
};

} // namespace boost_succinct::detail

#endif
