// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_GRAPH_COMPRESSED_GRAPH_HPP
#define BOOST_SUCCINCT_GRAPH_COMPRESSED_GRAPH_HPP

#include <boost_succinct/detail/storage/mapped/encoded_graph.hpp>
#include <boost_succinct/detail/storage/write/built_graph.hpp>
#include <boost_succinct/detail/storage/write/graph_edges.hpp>

// Boost.Interprocess needs exceptions.
#ifndef BOOST_NO_EXCEPTIONS
#include <boost_succinct/detail/storage/write/edge_collector.hpp>
#include <boost_succinct/graph/mapped_file.hpp>
#endif

#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_succinct {

template <class Graph>
class graph_builder;

/// A BGL graph with fixed edges, whose sorted lists are searched without being unpacked. It has the
/// maps vertex_index, edge_index and edge_weight, and those of its bundles, which can be written.
/// It takes the Directions of mapped_graph. Copies share the lists and have bundles of their own;
/// an iterator is valid while the object that gave it stays where it is.
///
/// Whatever the bytes, it reads nothing beyond them and gives no vertex outside the graph.
template <class Direction = boost::directedS, class VertexBundle = boost::no_property,
          class EdgeBundle = boost::no_property>
class compressed_graph
    : public detail::encoded_graph<compressed_graph<Direction, VertexBundle, EdgeBundle>,
                                   detail::compressed_encoding<Direction>> {
    using base = typename compressed_graph::encoded_graph;
    using direction = detail::direction_traits<Direction>;
    using encoding = detail::compressed_encoding<Direction>;
    using built = detail::built_graph<Direction, EdgeBundle>;
    template <class Tag>
    static constexpr bool
        of_vertex = detail::holds<VertexBundle, boost::vertex_property_tag, Tag>();
    template <class Tag>
    static constexpr bool of_edge =
        !of_vertex<Tag> && detail::holds<EdgeBundle, boost::edge_property_tag, Tag>();

public:
    using typename base::edge_descriptor;
    using vertex_property_type = VertexBundle;
    using edge_property_type = EdgeBundle;
    using graph_property_type = boost::no_property;
    using vertex_bundled = detail::bundle_part<VertexBundle, boost::vertex_bundle_t>;
    using edge_bundled = detail::bundle_part<EdgeBundle, boost::edge_bundle_t>;
    using graph_bundled = boost::no_property;

    /// On the bytes of a compressed file, at any alignment, which must outlive the graph. Without
    /// bundles it allocates nothing. Throws bad_graph_file if their header is damaged or does not
    /// suit the Direction.
    compressed_graph(const void* data, std::size_t size) : compressed_graph(on_bytes(data, size)) {}

    /// Compresses any BGL graph with its bundles. Its vertex indices become the ids. Weights are
    /// stored only if `params` has a weight_map; it may also have a vertex_index_map.
    template <class Graph, class Params = boost::no_named_parameters,
              class = detail::vertex_list_t<Graph>>
    explicit compressed_graph(const Graph& g, const Params& params = Params())
        : compressed_graph(copying(), g, detail::make_graph_edges(g, params)) {}

#ifndef BOOST_NO_EXCEPTIONS
    explicit compressed_graph(const mapped_file& file) : compressed_graph(on_file(file)) {}
    explicit compressed_graph(const std::filesystem::path& path)
        : compressed_graph(mapped_file(path)) {}

    /// With arrays of bundles in the order of the indices, which must outlive the graph. The one
    /// for no_property is {}.
    compressed_graph(const mapped_file& file, boost::iterator_range<VertexBundle*> vertices,
                     boost::iterator_range<EdgeBundle*> edges)
        : base(on_file(file)),
          vertices_(vertices, this->num_vertices(), "there are %ju bundles for %ju vertices"),
          edges_(edges, this->num_edges(), "there are %ju bundles for %ju edges") {}

    // Those of BGL's compressed_sparse_row_graph and adjacency_list, in the memory of a
    // graph_builder.

    compressed_graph()
        : compressed_graph(detail::edge_collector<Direction, EdgeBundle>(0, {}).finish()) {}

    template <class Order, class Iterator, detail::if_edge_order<Order> = 0>
    compressed_graph(Order order, Iterator first, Iterator last, std::uint64_t n,
                     std::uint64_t /*edges*/ = 0)
        : compressed_graph(order, first, last, detail::absent{}, n) {}

    template <class Order, class Iterator, class Data, detail::if_edge_order<Order> = 0,
              std::enable_if_t<!std::is_integral_v<Data>, int> = 0>
    compressed_graph(Order, Iterator first, Iterator last, Data data, std::uint64_t n,
                     std::uint64_t /*edges*/ = 0)
        : compressed_graph(detail::collect<Direction, EdgeBundle>(
              detail::is_valid<detail::sorted_tag, Order>, first, last, data, n)) {}

    template <class Iterator, class = decltype((*std::declval<Iterator>()).first)>
    compressed_graph(Iterator first, Iterator last, std::uint64_t n)
        : compressed_graph(first, last, detail::absent{}, n) {}

    template <class Iterator, class Data, class = decltype((*std::declval<Iterator>()).first)>
    compressed_graph(Iterator first, Iterator last, Data data, std::uint64_t n)
        : compressed_graph(detail::collect<Direction, EdgeBundle>(false, first, last, data, n)) {}

    template <class Tag, class Vertex, class = detail::in_place_tag<Tag>>
    compressed_graph(Tag, const std::vector<Vertex>& sources, const std::vector<Vertex>& targets,
                     std::uint64_t n)
        : compressed_graph(
              detail::collect<Direction, EdgeBundle>(sources, targets, detail::absent{}, n)) {}

    template <class Tag, class Vertex, class Bundle, class = detail::in_place_tag<Tag>>
    compressed_graph(Tag, const std::vector<Vertex>& sources, const std::vector<Vertex>& targets,
                     const std::vector<Bundle>& data, std::uint64_t n)
        : compressed_graph(
              (detail::check_length("there are %ju bundles for %ju edges", data.size(),
                                    sources.size()),
               detail::collect<Direction, EdgeBundle>(sources, targets, data.begin(), n))) {}
#endif

    /// The lists, exactly as their file would be.
    const unsigned char* data() const noexcept {
        return this->encoding_.s.data;
    }

    /// The bundles, in the order of the indices.
    auto vertex_bundles() const noexcept {
        return boost::make_iterator_range_n(
            vertices_.data(), detail::is_bundle<VertexBundle> ? this->num_vertices() : 0);
    }
    auto edge_bundles() const noexcept {
        return boost::make_iterator_range_n(edges_.data(),
                                            detail::is_bundle<EdgeBundle> ? this->num_edges() : 0);
    }

    vertex_bundled& operator[](std::uint64_t v) {
        return property(boost::vertex_bundle)[v];
    }
    const vertex_bundled& operator[](std::uint64_t v) const {
        return property(boost::vertex_bundle)[v];
    }
    edge_bundled& operator[](const edge_descriptor& e) {
        return property(boost::edge_bundle)[e];
    }
    const edge_bundled& operator[](const edge_descriptor& e) const {
        return property(boost::edge_bundle)[e];
    }

    template <class Tag>
    auto property(Tag tag) {
        return map_of(*this, tag);
    }
    template <class Tag>
    auto property(Tag tag) const {
        return map_of(*this, tag);
    }

    std::pair<edge_descriptor, bool> find_edge(std::uint64_t u, std::uint64_t v) const {
        const auto it = this->encoding_.seek(u, v);
        const bool found = it < this->out_edges(u).second && (*it).target == v;
        return {found ? *it : edge_descriptor(), found};
    }

private:
    friend graph_builder<compressed_graph>;
    friend graph_hints<compressed_graph>;

    struct copying {};

    explicit compressed_graph(encoding lists)
        : base(std::move(lists)), vertices_(this->num_vertices()), edges_(this->num_edges()) {}
    explicit compressed_graph(built parts)
        : base(std::move(parts.encoding)), vertices_(this->num_vertices()),
          edges_(std::move(parts.bundles)) {}

    template <class Graph, class Edges>
    compressed_graph(copying, const Graph& g, Edges source)
        : compressed_graph(g, source, compress(g, source)) {}

    template <class Graph, class Edges>
    compressed_graph(const Graph& g, const Edges& source, built parts)
        : base(std::move(parts.encoding)), vertices_(copy_vertices(g, source)),
          edges_(std::move(parts.bundles)) {}

    template <class Graph, class Edges>
    static built compress(const Graph& g, Edges& source) {
        static_assert(direction::one_way || direction::undirected == detail::is_undirected<Graph>,
                      "compressed_graph<undirectedS> takes undirected graphs, and bidirectionalS "
                      "and ignore_directionS directed ones: change the tag.");
        detail::heap_scratch scratch;
        built parts(source.outline(), scratch, detail::heap_scratch::sorting_bytes);
        if constexpr (detail::is_bundle<EdgeBundle>)
            source.for_each([&](const detail::edge_t<Graph>& e) {
                const auto bundle =
                    detail::bundle_of<std::remove_const_t<EdgeBundle>>(g, e, boost::edge_all);
                const std::uint64_t u = source.number(detail::endpoint(g, e, false));
                const std::uint64_t v = source.number(detail::endpoint(g, e, true));
                parts.place(u, v, source.weight(e), bundle);
                if (direction::one_way && detail::is_undirected<Graph>)
                    parts.place(v, u, source.weight(e), bundle);
            });
        return parts;
    }

    template <class Graph, class Edges>
    auto copy_vertices([[maybe_unused]] const Graph& g,
                       [[maybe_unused]] const Edges& source) const {
        detail::bundle_vector<VertexBundle> all;
        if constexpr (detail::is_bundle<VertexBundle>) {
            for (auto [v, end] = detail::all_vertices(g); v != end; ++v) {
                auto bundle = detail::bundle_of<std::remove_const_t<VertexBundle>>(
                    g, static_cast<detail::vertex_t<Graph>>(*v), boost::vertex_all);
                all.resize(static_cast<std::size_t>(this->num_vertices()), bundle);
                all[static_cast<std::size_t>(source.number(*v))] = std::move(bundle);
            }
        }
        return all;
    }

    // Bundles need the table of edge indices, and so something to hold it.
    static encoding on_bytes(const void* data, std::size_t size) {
        if constexpr (detail::is_bundle<EdgeBundle>)
            return {data, size, "the graph in memory", nullptr};
        else
            return {data, size};
    }

#ifndef BOOST_NO_EXCEPTIONS
    static encoding on_file(const mapped_file& file) {
        encoding lists(file.opened_->file.data(), file.bytes(), file.name(), file.opened_);
        lists.share->mapping = &file.opened_->file;
        lists.large_file = file.opened_->file.paging();
        lists.s.ids.table = &file.opened_->id_table;
        return lists;
    }
#endif

    const typename encoding::index_map* find_index() const {
        if constexpr (detail::is_bundle<EdgeBundle>)
            return &this->encoding_.shared_index();
        else
            return nullptr;
    }

    template <class Self, class Tag>
    static auto map_of(Self& g, Tag tag) {
        if constexpr (of_vertex<Tag>)
            return detail::bundle_map<
                std::conditional_t<std::is_const_v<Self>, const VertexBundle, VertexBundle>, Tag,
                std::uint64_t, void>(g.vertices_.data(), tag, nullptr);
        else if constexpr (of_edge<Tag>)
            return detail::bundle_map<
                std::conditional_t<std::is_const_v<Self>, const EdgeBundle, EdgeBundle>, Tag,
                edge_descriptor, typename encoding::index_map>(g.edges_.data(), tag, g.index_);
        else
            return static_cast<const base&>(g).property(tag);
    }

    detail::bundle_array<VertexBundle> vertices_;
    detail::bundle_array<EdgeBundle> edges_;
    const typename encoding::index_map* index_ = find_index();
};

template <class Direction, class VertexBundle, class EdgeBundle>
struct graph_hints<compressed_graph<Direction, VertexBundle, EdgeBundle>>
    : detail::encoded_hints<detail::compressed_encoding<Direction>> {
    static constexpr bool has_edge_bundles = detail::is_bundle<EdgeBundle>;

    // Those of in-edges are found through the out-lists of their sources, which often lie near v's.
    BOOST_FORCEINLINE static void
    prefetch_bundles(const compressed_graph<Direction, VertexBundle, EdgeBundle>& g,
                     std::uint64_t v, bool inward) noexcept {
        const auto& index = *g.index_;
        index.counts.prefetch(v >> index.shift);
        detail::prefetch(g.edges_.data() + index.counts.estimate(v >> index.shift));
        if (inward) {
            index.out.starts.prefetch(v);
            index.out.prefetch_list(v);
        }
    }
};

} // namespace boost_succinct

template <class D, class V, class E, class Tag>
struct boost::property_map<boost_succinct::compressed_graph<D, V, E>, Tag>
    : boost_succinct::detail::facade_property_map<boost_succinct::compressed_graph<D, V, E>, Tag> {
};

template <class D, class V, class E, class Tag>
struct boost::property_map<const boost_succinct::compressed_graph<D, V, E>, Tag>
    : boost_succinct::detail::facade_property_map<const boost_succinct::compressed_graph<D, V, E>,
                                                  Tag> {};

#endif
