// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_COMPRESSED_GRAPH_HPP
#define BOOST_SUCCINCT_GRAPH_COMPRESSED_GRAPH_HPP

#include <boost_succinct/detail/bgl/facade.hpp>
#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/compressed/edges.hpp>
#include <boost_succinct/detail/compressed/verify.hpp>
#include <boost_succinct/detail/graph/edge_list_iterator.hpp>
#include <boost_succinct/detail/write/compressed_builder.hpp>
#include <boost_succinct/detail/write/graph_edges.hpp>
#include <boost_succinct/graph/mapped_ids.hpp>

// Boost.Interprocess needs exceptions.
#ifndef BOOST_NO_EXCEPTIONS
#include <boost_succinct/graph/mapped_file.hpp>
#endif

#include <boost/graph/adjacency_iterator.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>

namespace boost_succinct {

/// A read-only BGL graph whose sorted lists are searched without being unpacked, with the maps
/// vertex_index, edge_index and edge_weight. It takes the Directions of mapped_graph. Copies share
/// the bytes; an iterator is valid while the object that gave it stays where it is.
///
/// Whatever the bytes, it reads nothing beyond them and gives no vertex outside the graph.
template <class Direction = boost::directedS>
class compressed_graph : public detail::graph_interface::graph_facade<compressed_graph<Direction>> {
    using direction = detail::direction_traits<Direction>;

public:
    using vertex_descriptor = std::uint64_t;
    using edge_descriptor = detail::compressed_edge;
    using vertices_size_type = std::uint64_t;
    using edges_size_type = std::uint64_t;
    using degree_size_type = std::uint64_t;
    using directed_category = typename direction::directed_category;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = typename direction::traversal_category;

    using vertex_iterator =
        boost::counting_iterator<std::uint64_t, boost::random_access_traversal_tag, std::int64_t>;
    using out_edge_iterator = detail::compressed_edge_iterator<direction::out_list, false>;
    using in_edge_iterator = detail::compressed_edge_iterator<direction::in_list, true>;
    using edge_iterator = detail::edge_list_iterator<compressed_graph, vertex_iterator,
                                                     out_edge_iterator, edge_descriptor>;
    using adjacency_iterator = boost::adjacency_iterator<compressed_graph, vertex_descriptor,
                                                         out_edge_iterator, std::int64_t>;

    /// On the bytes of a compressed file, at any alignment, which must outlive the graph. Allocates
    /// nothing. Throws bad_graph_file if their header is damaged or does not suit the Direction.
    compressed_graph(const void* data, std::size_t size) {
        open(static_cast<const unsigned char*>(data), size, in_memory);
    }

#ifndef BOOST_NO_EXCEPTIONS
    explicit compressed_graph(const mapped_file& file) : owner_(file.opened_), name_(file.name()) {
        open(file.opened_->file.data(), file.bytes(), name_);
    }

    explicit compressed_graph(const std::filesystem::path& path)
        : compressed_graph(mapped_file(path)) {}
#endif

    /// Compresses any BGL graph, whose vertex indices become the ids. Weights are stored only if
    /// `params` has a weight_map; it may also have a vertex_index_map.
    template <class Graph, class Params = boost::no_named_parameters,
              class = detail::vertex_list_t<Graph>>
    explicit compressed_graph(const Graph& g, const Params& params = Params()) {
        static_assert(direction::one_way || direction::undirected == detail::is_undirected<Graph>,
                      "compressed_graph<undirectedS> takes undirected graphs, and bidirectionalS "
                      "and ignore_directionS directed ones: change the tag.");
        constexpr std::size_t sorting_bytes = std::size_t{1} << 27;
        auto source = detail::make_graph_edges(g, params);
        auto image = std::make_shared<detail::memory_store>();
        detail::heap_scratch scratch;
        detail::write_compressed(source.outline(), !direction::one_way, false, *image, scratch,
                                 sorting_bytes);
        image->bytes.shrink_to_fit();
        open(image->bytes.data(), image->bytes.size(), in_memory);
        owner_ = std::move(image);
    }

    /// The whole graph, exactly as its file would be.
    const unsigned char* data() const noexcept {
        return s_.data;
    }
    std::uint64_t bytes() const noexcept {
        return s_.header.file_bytes;
    }

    /// Checks the checksum. Throws bad_graph_file.
    void verify() const {
        detail::verify_compressed(s_, name_);
    }
    mapped_ids ids() const noexcept {
        return mapped_ids(s_.ids);
    }
    bool has_weights() const noexcept {
        return s_.header.has(detail::file_header::weights);
    }

    static constexpr vertex_descriptor null_vertex() noexcept {
        return ~vertex_descriptor{0};
    }
    static vertex_descriptor vertex(std::uint64_t i) noexcept {
        return i;
    }
    static vertex_descriptor source(const edge_descriptor& e) noexcept {
        return e.source;
    }
    static vertex_descriptor target(const edge_descriptor& e) noexcept {
        return e.target;
    }

    std::uint64_t num_vertices() const noexcept {
        return s_.header.vertices;
    }
    std::uint64_t num_edges() const noexcept {
        return direction::one_way ? s_.header.arcs() : s_.header.edges;
    }

    std::pair<vertex_iterator, vertex_iterator> vertices() const {
        return {vertex_iterator(0), vertex_iterator(num_vertices())};
    }
    std::pair<edge_iterator, edge_iterator> edges() const {
        return edge_iterator::range(*this);
    }

    BOOST_FORCEINLINE std::pair<out_edge_iterator, out_edge_iterator>
    out_edges(vertex_descriptor v) const noexcept {
        return out_edge_iterator::range(s_, v);
    }
    std::uint64_t out_degree(vertex_descriptor v) const noexcept {
        return degree_of<false>(v);
    }

    BOOST_FORCEINLINE std::pair<in_edge_iterator, in_edge_iterator>
    in_edges(vertex_descriptor v) const noexcept {
        static_assert(
            !direction::one_way,
            "compressed_graph<directedS> has no in-edges: use bidirectionalS or undirectedS.");
        return in_edge_iterator::range(s_, v);
    }
    std::uint64_t in_degree(vertex_descriptor v) const noexcept {
        static_assert(
            !direction::one_way,
            "compressed_graph<directedS> has no in-edges: use bidirectionalS or undirectedS.");
        return degree_of<true>(v);
    }

    static boost::typed_identity_property_map<std::uint64_t>
    property(boost::vertex_index_t) noexcept {
        return {};
    }
    detail::compressed_edge_index_map<!direction::undirected>
    property(boost::edge_index_t) const noexcept {
        return {{}, s_.out, direction::undirected ? s_.edge_counts : s_.arc_counts, num_edges()};
    }
    detail::compressed_weight_map property(boost::edge_weight_t) const noexcept {
        return {{}, s_.data, s_.weights};
    }

private:
    friend edge_iterator;
    friend struct detail::layout_access;

    static constexpr std::string_view in_memory = "the graph in memory";

    void open(const unsigned char* data, std::uint64_t size, std::string_view name) {
        const detail::file_header header = detail::read_header(data, size, name);
        if (!header.compressed)
            detail::refuse_file(name, "the file is not compressed: open it with mapped_graph");
        direction::check(header, name);
        s_ = {header, data, size, name};
    }

    static bool lists(const out_edge_iterator& it) noexcept {
        return it.lists_edge();
    }

    template <bool In>
    std::uint64_t degree_of(vertex_descriptor v) const noexcept {
        return (direction::template reads_out<In> ? s_.out.degree(v) : 0) +
               (direction::template reads_in<In> ? s_.in.degree(v) : 0);
    }

    template <bool In>
    BOOST_FORCEINLINE void prefetch_vertex(vertex_descriptor v) const noexcept {
        if constexpr (direction::template reads_out<In>)
            s_.out.starts.prefetch(v);
        if constexpr (direction::template reads_in<In>)
            s_.in.starts.prefetch(v);
    }

    template <bool In>
    BOOST_FORCEINLINE void prefetch_edges(vertex_descriptor v) const noexcept {
        if constexpr (direction::template reads_out<In>)
            s_.out.prefetch_list(v);
        if constexpr (direction::template reads_in<In>)
            s_.in.prefetch_list(v);
    }

    std::shared_ptr<const void> owner_;
    std::string_view name_ = in_memory;
    detail::compressed_sections s_;
};

template <class Direction>
struct graph_hints<compressed_graph<Direction>> : detail::read_only_graph_hints {};

} // namespace boost_succinct

template <class Direction, class Tag>
struct boost::property_map<boost_succinct::compressed_graph<Direction>, Tag>
    : boost_succinct::detail::facade_property_map<boost_succinct::compressed_graph<Direction>,
                                                  Tag> {};

template <class Direction, class Tag>
struct boost::property_map<const boost_succinct::compressed_graph<Direction>, Tag>
    : property_map<boost_succinct::compressed_graph<Direction>, Tag> {};

#endif
