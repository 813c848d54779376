// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_ENCODED_GRAPH_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_ENCODED_GRAPH_HPP

#include <boost_succinct/detail/bgl/facts.hpp>
#include <boost_succinct/detail/bits/pager.hpp>
#include <boost_succinct/detail/graph/bases.hpp>
#include <boost_succinct/detail/graph/edge_list_iterator.hpp>
#include <boost_succinct/graph/mapped_ids.hpp>

#include <boost/graph/property_maps/constant_property_map.hpp>

namespace boost_succinct::detail {

template <class Encoding>
struct encoded_hints;

namespace graph_interface {

template <class Encoding>
using turns_edges =
    decltype(std::declval<const Encoding&>().listed_at(typename Encoding::edge(), 0));

/// The read-only graph class under mapped_graph, compressed_graph and webgraph, which add only
/// their constructors. An Encoding knows one layout of the bytes, and has these members. Where one
/// takes the parameter In, true means the in-edges.
///
///     direction, edge, iterator<In>    its types
///     has_parallel_edges               whether the format allows them
///     has_cheap_lists                  whether opening a list takes constant time
///     vertex_count(), edge_count()
///     list<In>(v), degree<In>(v)       the edges of v, and their number
///     lists(iterator)                  whether edges(g) lists this appearance of an edge
///     prefetch_start(In, v)            asks the cache for the place where v's list starts
///     prefetch_list(In, v)             and for the list itself
///     paging(In)                       null, unless the file is larger than memory
///     list_bytes(In, v)                the part of such a file that holds v's list
///     property(tag)                    edge_weight, and edge_index if it can
///     bytes() to drop_pages()          as documented below
///
/// These are optional:
///
///     listed(edge)                     an undirected edge as edges(g) has it
///     listed_at(edge, k)               the same for the k-th edge that lists() picks
///     reader_state, read_list(), expect_list()   for a list_reader that beats the iterators
template <class Graph, class Encoding>
class encoded_graph : public numbered_graph<Graph> {
    using direction = typename Encoding::direction;

public:
    using vertex_descriptor = std::uint64_t;
    using edge_descriptor = typename Encoding::edge;
    using directed_category = typename direction::directed_category;
    using edge_parallel_category =
        std::conditional_t<Encoding::has_parallel_edges, boost::allow_parallel_edge_tag,
                           boost::disallow_parallel_edge_tag>;
    using traversal_category = typename direction::traversal_category;
    using typename numbered_graph<Graph>::vertex_iterator;
    using out_edge_iterator = typename Encoding::template iterator<false>;
    using in_edge_iterator = typename Encoding::template iterator<true>;
    using edge_iterator =
        edge_list_iterator<encoded_graph, vertex_iterator, out_edge_iterator, edge_descriptor>;
    using adjacency_iterator =
        neighbour_iterator<Graph, vertex_descriptor, out_edge_iterator, false>;
    using inv_adjacency_iterator =
        neighbour_iterator<Graph, vertex_descriptor, in_edge_iterator, true>;

    // A move copies, which shares the bytes, so that the old object is still a graph.
    encoded_graph(const encoded_graph&) = default;
    encoded_graph& operator=(const encoded_graph&) = default;
    ~encoded_graph() = default;

    void swap(Graph& other) noexcept {
        std::swap(encoding_, static_cast<encoded_graph&>(other).encoding_);
    }

    /// All that the graph maps or holds.
    std::uint64_t bytes() const noexcept { return encoding_.bytes(); }

    /// Reads all of it. Throws bad_graph_file if it is damaged.
    void verify() const { encoding_.verify(); }

    /// Without them, every edge_weight is 1.
    bool has_weights() const noexcept { return encoding_.has_weights(); }

    mapped_ids ids() const noexcept { return mapped_ids(encoding_.ids()); }

    /// Lets a file's pages leave the process's resident set. They come back when read again.
    void drop_pages() const noexcept { encoding_.drop_pages(); }

    static vertex_descriptor source(const edge_descriptor& e) noexcept { return e.source; }
    static vertex_descriptor target(const edge_descriptor& e) noexcept { return e.target; }

    std::uint64_t num_vertices() const noexcept { return encoding_.vertex_count(); }
    std::uint64_t num_edges() const noexcept { return encoding_.edge_count(); }

    /// An undirected edge the way round that edges() has it.
    edge_descriptor listed(const edge_descriptor& e) const { return encoding_.listed(e); }

    std::pair<edge_iterator, edge_iterator> edges() const { return edge_iterator::range(*this); }

    BOOST_FORCEINLINE std::pair<out_edge_iterator, out_edge_iterator>
    out_edges(vertex_descriptor v) const {
        return encoding_.template list<false>(v);
    }
    std::uint64_t out_degree(vertex_descriptor v) const {
        return encoding_.template degree<false>(v);
    }

    BOOST_FORCEINLINE std::pair<in_edge_iterator, in_edge_iterator>
    in_edges(vertex_descriptor v) const {
        return with_in_edges().template list<true>(v);
    }
    std::uint64_t in_degree(vertex_descriptor v) const {
        return with_in_edges().template degree<true>(v);
    }

    using numbered_graph<Graph>::property;
    // For copy_graph.
    static boost::constant_property_map<vertex_descriptor, boost::no_property>
    property(boost::vertex_all_t) noexcept {
        return {};
    }
    static boost::constant_property_map<edge_descriptor, boost::no_property>
    property(boost::edge_all_t) noexcept {
        return {};
    }

    template <class Tag>
    auto property(Tag tag) const -> decltype(std::declval<const Encoding&>().property(tag)) {
        return encoding_.property(tag);
    }

protected:
    explicit encoded_graph(Encoding encoding) : encoding_(std::move(encoding)) {}

    Encoding encoding_;

private:
    friend edge_iterator;
    friend encoded_hints<Encoding>;

    const Encoding& with_in_edges() const noexcept {
        static_assert(!direction::one_way, "This graph has no in-edges: use bidirectionalS or "
                                           "undirectedS, or bidirectional_webgraph.");
        return encoding_;
    }

    bool lists(const out_edge_iterator& it) const { return encoding_.lists(it); }

    std::uint64_t listed_count() const noexcept { return num_edges(); }
    edge_descriptor listed_at(const edge_descriptor& e, [[maybe_unused]] std::uint64_t k) const {
        if constexpr (is_valid<turns_edges, Encoding>)
            return encoding_.listed_at(e, k);
        else
            return e;
    }
};

} // namespace graph_interface

using graph_interface::encoded_graph;

template <class Encoding, class = void>
struct reader_hints {};

template <class Encoding>
struct reader_hints<Encoding, std::void_t<typename Encoding::reader_state>> {
    using reader_state = typename Encoding::reader_state;
};

/// The graph_hints of such a graph.
template <class Encoding>
struct encoded_hints : read_only_graph_hints, reader_hints<Encoding> {
    static constexpr bool out_edges_is_cheap = Encoding::has_cheap_lists;

    template <class Graph>
    BOOST_FORCEINLINE static void prefetch_vertex(const Graph& g, std::uint64_t v) noexcept {
        fetch<false, false>(g.encoding_, v);
    }
    template <class Graph>
    BOOST_FORCEINLINE static void prefetch_out_edges(const Graph& g, std::uint64_t v) noexcept {
        fetch<false, true>(g.encoding_, v);
    }
    template <class Graph>
    BOOST_FORCEINLINE static void prefetch_vertex_inward(const Graph& g, std::uint64_t v) noexcept {
        fetch<true, false>(g.encoding_, v);
    }
    template <class Graph>
    BOOST_FORCEINLINE static void prefetch_in_edges(const Graph& g, std::uint64_t v) noexcept {
        fetch<true, true>(g.encoding_, v);
    }

    template <class Graph, class State, class F>
    BOOST_FORCEINLINE static bool read_list(const Graph& g, std::uint64_t v, State& state, F f) {
        return g.encoding_.read_list(v, state, f);
    }
    template <class Graph, class State>
    BOOST_FORCEINLINE static void expect_list(const Graph& g, std::uint64_t v, State& state) {
        g.encoding_.expect_list(v, state);
    }

    template <class Graph>
    static const pager* paging(const Graph& g) noexcept {
        return g.encoding_.paging(false);
    }

    /// For the encoding's own weights, if they lie apart from the lists.
    template <class Graph, class Map, class Own = Encoding>
    static auto announce_weights(const Graph& g, std::uint64_t v, const Map& map) noexcept
        -> decltype(std::declval<const Own&>().weight_bytes(v, map), void()) {
        if (BOOST_UNLIKELY(paging(g) != nullptr))
            paging(g)->will_read(g.encoding_.weight_bytes(v, map));
    }

private:
    template <bool In, bool List>
    BOOST_FORCEINLINE static void fetch(const Encoding& e, std::uint64_t v) noexcept {
        if constexpr (Encoding::direction::template reads_out<In>)
            List ? fetch_list(e, false, v) : e.prefetch_start(false, v);
        if constexpr (Encoding::direction::template reads_in<In>)
            List ? fetch_list(e, true, v) : e.prefetch_start(true, v);
    }

    BOOST_FORCEINLINE static void fetch_list(const Encoding& e, bool in, std::uint64_t v) noexcept {
        if (const pager* const file = e.paging(in); BOOST_UNLIKELY(file != nullptr))
            announce(*file, e, in, v);
        e.prefetch_list(in, v);
    }

    BOOST_NOINLINE static void announce(const pager& file, const Encoding& e, bool in,
                                        std::uint64_t v) noexcept {
        file.will_read(e.list_bytes(in, v));
    }
};

} // namespace boost_succinct::detail

#endif
