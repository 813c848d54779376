// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_PATHS_MAKE_TABLE_HPP
#define BOOST_SUCCINCT_DETAIL_PATHS_MAKE_TABLE_HPP

#include <boost_succinct/detail/bfs/forest.hpp>

namespace boost_succinct::detail {

/// The contents of a distance table: each vertex's BFS level modulo 3, by index. In an undirected
/// graph the levels of two neighbours differ by at most one, so the label tells which neighbours
/// are nearer to the source. The distance is the number of such steps. There are two forms:
///
///     plain     four to a byte, lowest bits first; 3 means unreached
///     ternary   five to a trit_byte; the unreached have 0
struct level_labels {
    static constexpr unsigned unreached = 3;

    level_labels() = default;

    level_labels(std::size_t count, bool as_trits)
        : size(count), is_ternary(as_trits), bytes(divide_up(count, as_trits ? trits_per_byte : 4),
                                                   as_trits ? trit_byte{} : trit_byte{0xFF}) {}

    BOOST_FORCEINLINE unsigned operator[](std::size_t i) const noexcept {
        return is_ternary ? trit_in(bytes.data(), i)
                          : static_cast<unsigned>(bytes[i / 4]) >> (2 * (i % 4)) & 3U;
    }

    /// Once for each index.
    BOOST_FORCEINLINE void set(std::size_t i, unsigned label) noexcept {
        if (is_ternary)
            set_trit_in(bytes.data(), i, label);
        else
            bytes[i / 4] = static_cast<trit_byte>(static_cast<std::uint8_t>(
                static_cast<unsigned>(bytes[i / 4]) ^ (label ^ unreached) << (2 * (i % 4))));
    }

    std::size_t size = 0;
    bool is_ternary = false;
    std::vector<trit_byte> bytes;
    std::uint64_t reached = 0;
    std::uint64_t eccentricity = 0;
};

template <class IndexMap>
struct level_labeller : forest_visitor {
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
