// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_PATHS_MAKE_TABLE_HPP
#define BOOST_SUCCINCT_DETAIL_PATHS_MAKE_TABLE_HPP

#include <boost_succinct/detail/bfs/forest.hpp>
#include <boost_succinct/detail/bfs/run.hpp>
#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/paths/level_labels.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_succinct::detail {

template <class IndexMap>
struct level_labeller : forest_visitor {
    static constexpr bool wants_only_ends = true;

    void start_level(std::size_t level) noexcept {
        next_level = level + 1;
        label = static_cast<unsigned>(next_level % 3);
    }

    template <class Edge, class Graph>
    BOOST_FORCEINLINE void tree_edge(const Edge& e, const Graph& g) {
        add(target(e, g));
    }

    template <class Vertex>
    BOOST_FORCEINLINE void add(const Vertex& v) {
        const auto i = static_cast<std::size_t>(get(index, v));
        if (BOOST_UNLIKELY(i >= labels.size))
            throw_bad_index(i, labels.size);
        labels.set(i, label);
        labels.eccentricity = next_level;
        ++labels.reached;
    }

    IndexMap index;
    level_labels& labels;
    std::size_t next_level = 0;
    unsigned label = 0;
};

template <class Kind, class Allocator, class Graph, class IndexMap>
level_labels label_levels(const space::policy<Kind, Allocator>& policy, const Graph& g,
                          const vertex_t<Graph>& s, IndexMap index) {
    detail::check_visible_source(g, s);
    level_labels labels;
    detail::with_bfs_engine<level_labeller<IndexMap>>(
        policy, g, boost::vertex_index_map(index), colors_start::white, 0,
        [&](auto& engine, const auto& numbering, workspace&) {
            labels = level_labels(numbering.size(), is_three_color<Kind>);
            level_labeller<IndexMap> vis{{}, index, labels};
            vis.add(s);
            engine.run(std::addressof(s), std::addressof(s) + 1, vis);
        });
    return labels;
}

/// Refers to a graph that has a name, and keeps a temporary one, such as a view.
template <class Graph>
auto hold_graph(Graph&& g) {
    using type = std::remove_cv_t<std::remove_reference_t<Graph>>;
    detail::check_undirected<type>();
    if constexpr (std::is_lvalue_reference_v<Graph>) {
        return std::shared_ptr<const type>(std::shared_ptr<void>(), std::addressof(g));
    } else {
        static_assert(!std::is_pointer_v<vertex_t<type>> ||
                          !std::is_same_v<root_graph_t<type>, type>,
                      "A distance table cannot keep a temporary graph whose descriptors are "
                      "pointers: give the graph a name.");
        return std::make_shared<const type>(std::forward<Graph>(g));
    }
}

struct table_access {
    template <class Table, class... Arguments>
    static Table make(Arguments&&... arguments) {
        return Table(std::forward<Arguments>(arguments)...);
    }

    template <class Table, class Write>
    static void save(const Table& table, Write write) {
        table.write_with(write);
    }
};

} // namespace boost_succinct::detail

#endif
