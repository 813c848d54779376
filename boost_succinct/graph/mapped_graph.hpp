// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_MAPPED_GRAPH_HPP
#define BOOST_SUCCINCT_GRAPH_MAPPED_GRAPH_HPP

#include <boost_succinct/detail/bgl/facade.hpp>
#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/graph/edge_list_iterator.hpp>
#include <boost_succinct/detail/mapped/edges.hpp>
#include <boost_succinct/graph/mapped_file.hpp>

#include <boost/graph/adjacency_iterator.hpp>
#include <boost/graph/graph_selectors.hpp>

namespace boost_succinct {

/// A read-only BGL graph on a mapped file, with the maps vertex_index, edge_index and edge_weight.
/// The Direction is
///
///     boost::directedS        for any file; an undirected edge is two arcs
///     boost::bidirectionalS   for a directed file with in-edges
///     boost::undirectedS      for an undirected file
///     ignore_directionS       for a directed file with in-edges
template <class Direction = boost::directedS>
class mapped_graph : public detail::graph_interface::graph_facade<mapped_graph<Direction>> {
    using direction = detail::direction_traits<Direction>;

public:
    using vertex_descriptor = std::uint64_t;
    using edge_descriptor = detail::mapped_edge;
    using vertices_size_type = std::uint64_t;
    using edges_size_type = std::uint64_t;
    using degree_size_type = std::uint64_t;
    using directed_category = typename direction::directed_category;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = typename direction::traversal_category;

    using vertex_iterator =
        boost::counting_iterator<std::uint64_t, boost::random_access_traversal_tag, std::int64_t>;
    using out_edge_iterator = detail::mapped_edge_iterator<direction::out_list, false>;
    using in_edge_iterator = detail::mapped_edge_iterator<direction::in_list, true>;
    using edge_iterator = detail::edge_list_iterator<mapped_graph, vertex_iterator,
                                                     out_edge_iterator, edge_descriptor>;
    using adjacency_iterator =
        boost::adjacency_iterator<mapped_graph, vertex_descriptor, out_edge_iterator, std::int64_t>;

    /// Throws bad_graph_file if the file does not suit the Direction.
    explicit mapped_graph(mapped_file file) : file_(std::move(file)), s_(&file_.sections()) {
        if (file_.is_compressed())
            detail::refuse_file(file_.name(),
                                "the file is compressed: open it with compressed_graph");
        direction::check(s_->header, file_.name());
    }
    explicit mapped_graph(const std::filesystem::path& path) : mapped_graph(mapped_file(path)) {}

    const mapped_file& file() const noexcept { return file_; }
    void verify() const { file_.verify(); }
    mapped_ids ids() const noexcept { return file_.ids(); }

    static constexpr vertex_descriptor null_vertex() noexcept { return ~vertex_descriptor{0}; }
    static vertex_descriptor vertex(std::uint64_t i) noexcept { return i; }
    static vertex_descriptor source(const edge_descriptor& e) noexcept { return e.source; }
    static vertex_descriptor target(const edge_descriptor& e) noexcept { return e.target; }

    std::uint64_t num_vertices() const noexcept { return s_->header.vertices; }
    std::uint64_t num_edges() const noexcept {
        return direction::one_way ? s_->header.arcs() : s_->header.edges;
    }
    std::pair<vertex_iterator, vertex_iterator> vertices() const {
        return {vertex_iterator(0), vertex_iterator(num_vertices())};
    }
    std::pair<edge_iterator, edge_iterator> edges() const { return edge_iterator::range(*this); }

    std::pair<out_edge_iterator, out_edge_iterator> out_edges(vertex_descriptor v) const noexcept {
        return out_edge_iterator::range(*s_, v);
    }
    std::uint64_t out_degree(vertex_descriptor v) const noexcept { return size_of(out_edges(v)); }

    std::pair<in_edge_iterator, in_edge_iterator> in_edges(vertex_descriptor v) const noexcept {
        static_assert(
            !direction::one_way,
            "mapped_graph<directedS> has no in-edges: use bidirectionalS or undirectedS.");
        return in_edge_iterator::range(*s_, v);
    }
    std::uint64_t in_degree(vertex_descriptor v) const noexcept { return size_of(in_edges(v)); }

    static boost::typed_identity_property_map<std::uint64_t>
    property(boost::vertex_index_t) noexcept {
        return {};
    }
    static detail::mapped_edge_index_map property(boost::edge_index_t) noexcept { return {}; }
    detail::mapped_weight_map property(boost::edge_weight_t) const noexcept {
        return {{}, s_->weights.data};
    }

private:
    friend edge_iterator;
    friend struct detail::layout_access;

    template <class Range>
    static std::uint64_t size_of(const Range& range) noexcept {
        return static_cast<std::uint64_t>(range.second - range.first);
    }

    // One of an undirected edge's two appearances in the lists.
    bool lists(const out_edge_iterator& it) const noexcept {
        const edge_descriptor e = *it;
        if (direction::merged)
            return static_cast<std::uint64_t>(it - out_edges(e.source).first) <
                   size_of(detail::mapped_edge_iterator<detail::arc_list::out, false>::range(
                       *s_, e.source));
        return !direction::undirected || e.source < e.target ||
               (e.source == e.target && (e.arc == 0 || s_->edge_numbers[e.arc - 1] != e.number));
    }

    template <bool Flipped>
    BOOST_FORCEINLINE void prefetch_vertex(vertex_descriptor v) const noexcept {
        if (direction::template reads_out<Flipped>)
            detail::prefetch(s_->out_offsets.address(v));
        if (direction::template reads_in<Flipped>)
            detail::prefetch(s_->in_offsets.address(v));
    }

    template <bool Flipped>
    BOOST_FORCEINLINE void prefetch_edges(vertex_descriptor v) const noexcept {
        for (const vertex_descriptor end : {v, v + 1}) {
            if (direction::template reads_out<Flipped>)
                detail::prefetch(s_->targets.address(s_->out_offsets[end]));
            if (direction::template reads_in<Flipped>)
                detail::prefetch(s_->sources.address(s_->in_offsets[end]));
        }
    }

    mapped_file file_;
    const detail::sections* s_;
};

template <class Direction>
struct graph_hints<mapped_graph<Direction>> : detail::read_only_graph_hints {};

} // namespace boost_succinct

template <class Direction, class Tag>
struct boost::property_map<boost_succinct::mapped_graph<Direction>, Tag>
    : boost_succinct::detail::facade_property_map<boost_succinct::mapped_graph<Direction>, Tag> {};

template <class Direction, class Tag>
struct boost::property_map<const boost_succinct::mapped_graph<Direction>, Tag>
    : property_map<boost_succinct::mapped_graph<Direction>, Tag> {};

#endif
