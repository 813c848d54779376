// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_TWO_COLORING_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_TWO_COLORING_HPP

#include <boost_succinct/detail/bfs/forest.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>

namespace boost_succinct::detail {

/// The side of each vertex: in the caller's partition map, or if that is absent in a bit plane.
template <class Numbering, class PartitionMap>
class sides {
public:
    static std::size_t bytes_for(std::size_t n) noexcept {
        return is_given<PartitionMap> ? 0 : bit_plane::bytes_for(n);
    }

    sides(const Numbering& numbering, PartitionMap partition, workspace& ws)
        : numbering_(numbering), partition_(partition),
          odd_(is_given<PartitionMap> ? 0 : numbering.size(), ws) {}

    bool is_odd(const typename Numbering::vertex_type& v) const {
        if constexpr (is_given<PartitionMap>)
            return !detail::is_white_in(partition_, v);
        else
            return odd_.test(numbering_.index(v));
    }

    void assign(const typename Numbering::vertex_type& v, bool odd) {
        if (!odd)
            detail::paint<shade::white>(partition_, v);
        else if constexpr (is_given<PartitionMap>)
            detail::paint<shade::black>(partition_, v);
        else
            odd_.set(numbering_.index(v));
    }

private:
    const Numbering& numbering_;
    PartitionMap partition_;
    bit_plane odd_;
};

/// Gives levels alternate sides and stops at an edge inside a level.
template <class Sides>
struct side_checker : forest_visitor {
    explicit side_checker(Sides& s) : side(s) {}

    template <class Vertex>
    void start_tree(const Vertex& root) {
        side.assign(root, false);
    }
    void start_level(std::size_t level) noexcept { odd = level % 2 != 0; }
    template <class Edge, class Graph>
    void tree_edge(const Edge& e, const Graph& g) {
        side.assign(target(e, g), !odd);
    }
    template <class Edge, class Graph>
    void non_tree_edge(const Edge& e, const Graph& g) {
        clash |= side.is_odd(target(e, g)) == odd;
    }
    bool stopped() const noexcept { return clash; }

    Sides& side;
    bool odd = false;
    bool clash = false;
};

template <class Policy, class Graph, class IndexMap, class PartitionMap>
bool two_color(const Policy& policy, const Graph& g, IndexMap index, PartitionMap partition) {
    using sides_type =
        sides<decltype(detail::make_numbering<true>(g, index, std::declval<workspace&>())),
              PartitionMap>;
    bool clash = false;
    detail::with_bfs_engine<side_checker<sides_type>>(
        policy, g, boost::vertex_index_map(index), colors_start::white,
        sides_type::bytes_for(detail::vertex_count(g)),
        [&](auto& engine, auto& numbering, workspace& ws) {
            sides_type side(numbering, partition, ws);
            side_checker<sides_type> vis(side);
            const auto roots = vertices(g);
            detail::grow_forest(engine, g, roots.first, roots.second, vis);
            clash = vis.clash;
        });
    return !clash;
}

} // namespace boost_succinct::detail

#endif
