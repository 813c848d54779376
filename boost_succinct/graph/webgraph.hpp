// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_WEBGRAPH_HPP
#define BOOST_SUCCINCT_GRAPH_WEBGRAPH_HPP

// Graphs in WebGraph's BV format, searched in place: Boldi and Vigna, "The WebGraph Framework I".

#include <boost_succinct/detail/bgl/facade.hpp>
#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/graph/edge_list_iterator.hpp>
#include <boost_succinct/detail/mapped/direction.hpp>
#include <boost_succinct/detail/webgraph/edges.hpp>

#include <boost/graph/adjacency_iterator.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <cstdint>
#include <filesystem>
#include <memory>
#include <utility>

namespace boost_succinct {

/// A read-only BGL graph with the maps vertex_index and edge_weight, which is 1. Copies share the
/// files. Opening throws std::system_error, or bad_graph_file for what is damaged or not supported;
/// so does reading a damaged list.
template <class Direction>
class basic_webgraph : public detail::graph_interface::graph_facade<basic_webgraph<Direction>> {
    using direction = detail::direction_traits<Direction>;
    static_assert(direction::one_way || direction::two_way,
                  "A BV graph is directed: use webgraph or bidirectional_webgraph.");

public:
    using vertex_descriptor = std::uint64_t;
    using edge_descriptor = detail::bv_edge;
    using vertices_size_type = std::uint64_t;
    using edges_size_type = std::uint64_t;
    using degree_size_type = std::uint64_t;
    using directed_category = typename direction::directed_category;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using traversal_category = typename direction::traversal_category;

    using vertex_iterator =
        boost::counting_iterator<std::uint64_t, boost::random_access_traversal_tag, std::int64_t>;
    using out_edge_iterator = detail::bv_edge_iterator<false>;
    using in_edge_iterator = detail::bv_edge_iterator<true>;
    using edge_iterator = detail::edge_list_iterator<basic_webgraph, vertex_iterator,
                                                     out_edge_iterator, edge_descriptor>;
    using adjacency_iterator = boost::adjacency_iterator<basic_webgraph, vertex_descriptor,
                                                         out_edge_iterator, std::int64_t>;

    /// Maps BASENAME.graph, and reads BASENAME.properties and BASENAME.offsets. Without the last it
    /// finds the offsets in one pass over the graph.
    explicit basic_webgraph(const std::filesystem::path& basename)
        : out_(std::make_shared<const detail::bv_file>(basename)) {
        static_assert(
            direction::one_way,
            "bidirectional_webgraph needs the transposed graph too: pass both basenames.");
    }

    /// Only the two graphs' counts are compared.
    basic_webgraph(const std::filesystem::path& basename,
                   const std::filesystem::path& transposed_basename)
        : out_(std::make_shared<const detail::bv_file>(basename)),
          in_(std::make_shared<const detail::bv_file>(transposed_basename)) {
        static_assert(direction::two_way,
                      "webgraph takes one basename: use bidirectional_webgraph.");
        if (in_->properties().nodes != num_vertices() || in_->properties().arcs != num_edges())
            detail::refuse_file(in_->name(), "this is not the transpose of " + out_->name() +
                                                 ": the numbers of nodes or arcs differ");
    }

    /// Of the mapped lists, and of their offsets in memory.
    std::uint64_t bytes() const noexcept { return out_->bytes() + (in_ ? in_->bytes() : 0); }

    /// Lets the pages read so far leave the process's resident set. They come back when read again.
    void drop_pages() const noexcept {
        out_->drop_pages();
        if (in_)
            in_->drop_pages();
    }

    static constexpr vertex_descriptor null_vertex() noexcept { return ~vertex_descriptor{0}; }
    static vertex_descriptor vertex(std::uint64_t i) noexcept { return i; }
    static vertex_descriptor source(const edge_descriptor& e) noexcept { return e.source; }
    static vertex_descriptor target(const edge_descriptor& e) noexcept { return e.target; }

    std::uint64_t num_vertices() const noexcept { return out_->properties().nodes; }
    std::uint64_t num_edges() const noexcept { return out_->properties().arcs; }

    std::pair<vertex_iterator, vertex_iterator> vertices() const {
        return {vertex_iterator(0), vertex_iterator(num_vertices())};
    }
    std::pair<edge_iterator, edge_iterator> edges() const { return edge_iterator::range(*this); }

    /// Allocates one array, unless v has no edges.
    std::pair<out_edge_iterator, out_edge_iterator> out_edges(vertex_descriptor v) const {
        return out_edge_iterator::range(*out_, v);
    }
    std::uint64_t out_degree(vertex_descriptor v) const { return out_->degree(v); }

    std::pair<in_edge_iterator, in_edge_iterator> in_edges(vertex_descriptor v) const {
        return in_edge_iterator::range(transposed(), v);
    }
    std::uint64_t in_degree(vertex_descriptor v) const { return transposed().degree(v); }

    static boost::typed_identity_property_map<std::uint64_t>
    property(boost::vertex_index_t) noexcept {
        return {};
    }
    static detail::unit_weight_map property(boost::edge_weight_t) noexcept { return {}; }

private:
    friend edge_iterator;
    friend struct detail::layout_access;

    const detail::bv_file& transposed() const noexcept {
        static_assert(direction::two_way, "webgraph has no in-edges: use bidirectional_webgraph.");
        return *in_;
    }

    static bool lists(const out_edge_iterator&) noexcept { return true; }

    template <bool In>
    BOOST_FORCEINLINE void prefetch_vertex(vertex_descriptor v) const noexcept {
        (In ? in_ : out_)->prefetch_start(v);
    }

    template <bool In>
    BOOST_FORCEINLINE void prefetch_edges(vertex_descriptor v) const noexcept {
        (In ? in_ : out_)->prefetch_list(v);
    }

    std::shared_ptr<const detail::bv_file> out_;
    std::shared_ptr<const detail::bv_file> in_;
};

using webgraph = basic_webgraph<boost::directedS>;
using bidirectional_webgraph = basic_webgraph<boost::bidirectionalS>;

template <class Direction>
struct graph_hints<basic_webgraph<Direction>> {
    static constexpr bool every_index_is_a_vertex = true;
    static constexpr bool is_read_only = true;
};

} // namespace boost_succinct

template <class Direction, class Tag>
struct boost::property_map<boost_succinct::basic_webgraph<Direction>, Tag>
    : boost_succinct::detail::facade_property_map<boost_succinct::basic_webgraph<Direction>, Tag> {
};

template <class Direction, class Tag>
struct boost::property_map<const boost_succinct::basic_webgraph<Direction>, Tag>
    : property_map<boost_succinct::basic_webgraph<Direction>, Tag> {};

#endif
