// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_PREFETCH_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_PREFETCH_HPP

// Reading a vertex's out-edges costs two dependent cache misses: its record, then its edges. BGL
// has no interface to announce them, so this file knows the common layouts; other graphs need
// graph_hints. Each layout is known by the members that are read, so if BGL drops one, the search
// only goes without fetching ahead.

#include <boost_succinct/detail/bgl/cursors.hpp>
#include <boost_succinct/detail/bits/pager.hpp>

#include <boost/property_map/transform_value_property_map.hpp>

namespace boost_succinct::detail {

// The library's own hints for a graph on a file that is larger than memory. There, prefetch_edges
// also asks the system for the list's pages.

template <class Graph>
using paging_hint = decltype(graph_hints<Graph>::paging(std::declval<const Graph&>()));
template <class Graph, class Map>
using weights_hint = decltype(graph_hints<Graph>::announce_weights(std::declval<const Graph&>(), 0,
                                                                   std::declval<const Map&>()));

/// Null unless the graph is on such a file.
template <class Graph>
const pager* paging_of([[maybe_unused]] const Graph& g) noexcept {
    if constexpr (is_valid<paging_hint, root_graph_t<Graph>>)
        return graph_hints<root_graph_t<Graph>>::paging(detail::root_graph(g));
    else
        return nullptr;
}

/// A member of a search that reads the lists in no order.
class jumping_reader {
public:
    template <class Graph>
    BOOST_FORCEINLINE void start(const Graph& g) noexcept {
        if (const pager* const file = detail::paging_of(g);
            BOOST_UNLIKELY(file != nullptr) && !file_) {
            file->expect_jumps(true);
            file_.reset(file);
        }
    }

private:
    struct stop {
        void operator()(const pager* file) const noexcept { file->expect_jumps(false); }
    };

    std::unique_ptr<const pager, stop> file_;
};

} // namespace boost_succinct::detail

namespace boost::detail {
template <class Map>
struct reverse_graph_edge_property_map;
}

namespace boost_succinct::detail {

/// The layout of compressed_sparse_row_graph.
template <class Graph>
using csr_rows = decltype(std::declval<const Graph&>().m_forward.m_rowstart.data(),
                          std::declval<const Graph&>().m_forward.m_column.data());
template <class Graph>
using csr_in_rows = decltype(std::declval<const Graph&>().m_backward.m_rowstart.data(),
                             std::declval<const Graph&>().m_backward.m_column.data());
template <class Graph, bool Flipped>
inline constexpr bool has_rows =
    Flipped ? is_valid<csr_in_rows, root_graph_t<Graph>> : is_valid<csr_rows, root_graph_t<Graph>>;
/// The layouts of adjacency_list with vecS vertices, and with vecS edges too.
template <class Graph>
using vertex_records = decltype(std::declval<const Graph&>().m_vertices.data()->m_out_edges);
template <class Graph>
using edge_vectors = decltype(std::declval<const Graph&>().m_vertices.data()->m_out_edges.data());

/// That of adjacency_list with other vertices, whose descriptors point to their records.
template <class Graph>
using linked_records =
    std::enable_if_t<std::is_same_v<vertex_t<Graph>, void*>,
                     decltype(std::declval<typename Graph::stored_vertex&>().m_out_edges)>;

/// Those of graph_hints.
template <class Graph>
using inward_vertex_hint = decltype(graph_hints<Graph>::prefetch_vertex_inward(
    std::declval<const Graph&>(), std::declval<vertex_t<Graph>>()));
template <class Graph>
using vertex_hint = decltype(graph_hints<Graph>::prefetch_vertex(std::declval<const Graph&>(),
                                                                 std::declval<vertex_t<Graph>>()));
template <class Graph>
using out_edges_hint = decltype(graph_hints<Graph>::prefetch_out_edges(
    std::declval<const Graph&>(), std::declval<vertex_t<Graph>>()));
template <class Graph>
using in_edges_hint = decltype(graph_hints<Graph>::prefetch_in_edges(
    std::declval<const Graph&>(), std::declval<vertex_t<Graph>>()));

/// The library's own: lists whose arcs lie side by side.
template <class Graph>
using adjacent_arcs_hint =
    std::enable_if_t<graph_hints<Graph>::has_adjacent_arcs && edge_stride<Graph> == stride::jumps>;
/// The library's own: a compressed_graph's edge bundles.
template <class Graph>
using bundles_hint = std::enable_if_t<graph_hints<Graph>::has_edge_bundles>;

template <class Graph>
inline constexpr bool knows_layout =
    is_valid<csr_rows, root_graph_t<Graph>> || is_valid<vertex_records, root_graph_t<Graph>> ||
    is_valid<linked_records, root_graph_t<Graph>> || is_valid<out_edges_hint, root_graph_t<Graph>>;

template <bool Flipped, class Graph>
BOOST_FORCEINLINE const auto& rows_of(const Graph& g) noexcept {
    if constexpr (Flipped)
        return detail::root_graph(g).m_backward;
    else
        return detail::root_graph(g).m_forward;
}

/// With Inward, for the in-edges.
template <bool Inward = false, class Graph>
BOOST_FORCEINLINE void prefetch_vertex([[maybe_unused]] const Graph& g,
                                       [[maybe_unused]] const vertex_t<Graph>& v) {
    constexpr bool flipped = adaptor<Graph>::flips != Inward;
    if constexpr (is_valid<inward_vertex_hint, root_graph_t<Graph>> && flipped)
        graph_hints<root_graph_t<Graph>>::prefetch_vertex_inward(detail::root_graph(g), v);
    else if constexpr (is_valid<vertex_hint, root_graph_t<Graph>>)
        graph_hints<root_graph_t<Graph>>::prefetch_vertex(detail::root_graph(g), v);
    else if constexpr (has_rows<Graph, flipped>)
        detail::prefetch(detail::rows_of<flipped>(g).m_rowstart.data() + v);
    else if constexpr (is_valid<vertex_records, root_graph_t<Graph>>)
        detail::prefetch(detail::root_graph(g).m_vertices.data() + v);
    else if constexpr (is_valid<linked_records, root_graph_t<Graph>>)
        detail::prefetch(v);
}

/// Best some time after prefetch_vertex.
template <bool Inward = false, class Graph>
BOOST_FORCEINLINE void prefetch_edges([[maybe_unused]] const Graph& g,
                                      [[maybe_unused]] const vertex_t<Graph>& v) {
    constexpr bool flipped = adaptor<Graph>::flips != Inward;
    if constexpr (is_valid<out_edges_hint, root_graph_t<Graph>> && !flipped) {
        graph_hints<root_graph_t<Graph>>::prefetch_out_edges(detail::root_graph(g), v);
    } else if constexpr (is_valid<in_edges_hint, root_graph_t<Graph>> && flipped) {
        graph_hints<root_graph_t<Graph>>::prefetch_in_edges(detail::root_graph(g), v);
    } else if constexpr (has_rows<Graph, flipped>) {
        const auto& rows = detail::rows_of<flipped>(g);
        detail::prefetch(rows.m_column.data() + rows.m_rowstart[v]);
        detail::prefetch(rows.m_column.data() + rows.m_rowstart[v + 1]);
    } else if constexpr (is_valid<edge_vectors, root_graph_t<Graph>> && !flipped) {
        detail::prefetch(detail::root_graph(g).m_vertices[v].m_out_edges.data());
    } else if constexpr (is_valid<linked_records, root_graph_t<Graph>> && !flipped) {
        const auto& list =
            static_cast<const typename root_graph_t<Graph>::stored_vertex*>(v)->m_out_edges;
        if (!list.empty())
            detail::prefetch(std::addressof(*list.begin()));
    }
}

/// What a search can expect to keep in a core's own cache, and in its share of the last one.
/// Fetching what is there already only costs time.
inline constexpr std::size_t inner_cache_bytes = std::size_t{256} << 10;
inline constexpr std::size_t outer_cache_bytes = std::size_t{4} << 20;

/// An adjacency_list's record of a vertex has 32 bytes.
inline constexpr std::size_t cached_records = outer_cache_bytes / 32;

/// For a depth-first search that opens v: its first four targets, or its last, of which the search
/// will soon enter one and perhaps others. The number is fixed, so that no branch depends on the
/// degree. Their lists are fetched only if their records are likely to be in the cache already.
template <bool Last, class Graph>
BOOST_FORCEINLINE void prefetch_targets([[maybe_unused]] const Graph& g,
                                        [[maybe_unused]] const vertex_t<Graph>& v,
                                        [[maybe_unused]] std::size_t n) {
    if constexpr (has_cheap_lists<Graph> && !is_filtered<Graph> && !adaptor<Graph>::flips &&
                  (is_valid<csr_rows, root_graph_t<Graph>> ||
                   is_valid<adjacent_arcs_hint, root_graph_t<Graph>> ||
                   is_valid<edge_vectors, root_graph_t<Graph>>)) {
        if (n <= cached_records / 8) // all of the graph is near at hand
            return;
        const auto list = out_edges(v, detail::root_graph(g));
        const std::ptrdiff_t back = list.second - list.first - 1;
        if (back < 0)
            return;
        const auto at = [&](std::ptrdiff_t k) {
            return target(*(list.first + (Last ? back - k : k)), detail::root_graph(g));
        };
        // GCC makes branches of std::min here.
        const std::ptrdiff_t second{back > 0}, third = second + std::ptrdiff_t{back > 1};
        const std::array<vertex_t<Graph>, 4> t{at(0), at(second), at(third),
                                               at(third + std::ptrdiff_t{back > 2})};
        if (n > cached_records) {
            detail::prefetch_vertex(g, t[0]);
            detail::prefetch_vertex(g, t[1]);
            detail::prefetch_vertex(g, t[2]);
            detail::prefetch_vertex(g, t[3]);
        } else {
            detail::prefetch_edges(g, t[0]);
            detail::prefetch_edges(g, t[1]);
            detail::prefetch_edges(g, t[2]);
            detail::prefetch_edges(g, t[3]);
        }
    } else if constexpr (has_cheap_lists<Graph> && !is_filtered<Graph> && !adaptor<Graph>::flips &&
                         !Last && is_valid<linked_records, root_graph_t<Graph>>) {
        auto [it, end] = out_edges(v, detail::root_graph(g));
        for (int k = 0; k < 4 && it != end; ++k, ++it)
            detail::prefetch_vertex(g, target(*it, detail::root_graph(g)));
    }
}

template <class Iterator, class Index, class T, class Reference>
inline constexpr bool is_addressable<boost::iterator_property_map<Iterator, Index, T, Reference>> =
    std::is_lvalue_reference_v<Reference>;
template <class Function, class Map, class Reference>
inline constexpr bool
    is_addressable<boost::transform_value_property_map<Function, Map, Reference>> =
        std::is_lvalue_reference_v<Reference>&& is_addressable<Map>;

template <class Function, class Map, class Reference>
inline constexpr bool is_scattered<boost::transform_value_property_map<Function, Map, Reference>> =
    is_scattered<Map>;

/// Marks the library's own maps, which only read or write what is stored.
struct stored_map {};

/// Whether nobody can tell when, or how often, a map is used.
template <class Map>
inline constexpr bool is_plain_map =
    is_addressable<Map> || std::is_base_of_v<stored_map, Map> ||
    std::is_same_v<Map, boost::dummy_property_map> || is_instance<Map, boost::static_property_map>;
template <class Map>
inline constexpr bool is_plain_map<boost::detail::reverse_graph_edge_property_map<Map>> =
    is_plain_map<Map>;

template <class Map, class Key>
BOOST_FORCEINLINE void prefetch_value([[maybe_unused]] const Map& map,
                                      [[maybe_unused]] const Key& key) {
    if constexpr (is_addressable<Map>)
        detail::prefetch(std::addressof(map[key]));
}

/// Best some time after prefetch_edges.
template <class Graph, class WeightMap>
BOOST_FORCEINLINE void prefetch_weights([[maybe_unused]] const Graph& g,
                                        [[maybe_unused]] const vertex_t<Graph>& v,
                                        [[maybe_unused]] const WeightMap& weights) {
    if constexpr (is_valid<weights_hint, root_graph_t<Graph>, WeightMap>) {
        graph_hints<root_graph_t<Graph>>::announce_weights(detail::root_graph(g), v, weights);
    } else if constexpr (is_valid<bundles_hint, root_graph_t<Graph>> && is_plain_map<WeightMap>) {
        graph_hints<root_graph_t<Graph>>::prefetch_bundles(detail::root_graph(g), v);
    } else if constexpr (knows_layout<Graph> && edge_stride<Graph> == stride::jumps &&
                         is_addressable<WeightMap>) {
        if (const auto [first, last] = out_edges(v, g); first != last) {
            const auto back = last - first - 1;
            detail::prefetch_value(weights, *first);
            detail::prefetch_value(weights, *(first + back));
            if constexpr (is_scattered<WeightMap>) {
                detail::prefetch_value(weights, *(first + back / 2));
                detail::prefetch_value(weights, *(first + (back + 1) / 2));
            }
        }
    }
}

/// What relaxing the out-edges of u will read, in a graph of n vertices.
template <class Graph, class DistanceMap, class WeightMap>
BOOST_FORCEINLINE void
prefetch_relaxations([[maybe_unused]] const Graph& g, [[maybe_unused]] const vertex_t<Graph>& u,
                     [[maybe_unused]] const DistanceMap& distance,
                     [[maybe_unused]] const WeightMap& weight, [[maybe_unused]] std::size_t n) {
    if constexpr (knows_layout<Graph> && has_cheap_lists<Graph> &&
                  edge_stride<Graph> == stride::jumps && is_addressable<DistanceMap>)
        if (n > inner_cache_bytes / sizeof(value_t<DistanceMap>))
            for (auto [it, end] = out_edges(u, g); it != end; ++it)
                detail::prefetch_value(distance, target(*it, g));
    // There, a target's index and distance lie behind its descriptor.
    if constexpr (is_valid<linked_records, root_graph_t<Graph>> && has_cheap_lists<Graph> &&
                  !is_filtered<Graph>)
        for (auto [it, end] = out_edges(u, g); it != end; ++it) {
            detail::prefetch_vertex(g, target(*it, g));
            detail::prefetch_value(weight, *it);
        }
}

} // namespace boost_succinct::detail

#endif
