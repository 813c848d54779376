// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_GRAPH_STORE_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_GRAPH_STORE_HPP

#include <boost_succinct/detail/adjacency/arcs.hpp>
#include <boost_succinct/detail/adjacency/ticket_table.hpp>
#include <boost_succinct/detail/adjacency/vertex_lists.hpp>
#include <boost_succinct/detail/adjacency/vertex_stores.hpp>
#include <boost_succinct/detail/bgl/list_parts.hpp>
#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/bits/throw_with.hpp>
#include <boost_succinct/exception.hpp>

#include <array>
#include <atomic>
#include <cstdint>
#include <vector>

namespace boost_succinct::detail::adjacency {

/// An edge's record where edges(g) lists the records. The ends are the way round that add_edge had.
template <class Property>
struct listed_record {
    number source;
    number target;
    Property property;
};

template <class Property>
struct unlisted_record {
    Property property;
};

/// Differs from one call to the next.
inline std::uint64_t next_graph_mark() noexcept {
    static std::atomic<std::uint32_t> graphs{0};
    return stir(1, graphs.fetch_add(1, std::memory_order_relaxed)) >> 2 | 1U;
}

/// The vertices and edges of a succinct_adjacency_list: how they are kept, read and added. What
/// removes them is in removals.hpp. Traits is its succinct_adjacency_list_traits.
///
/// Each edge has a record with its properties, which never moves. The record's address is the
/// edge's identity, which descriptors compare. Each vertex has a list of the arcs that leave it, on
/// side 0, and in a bidirectional graph one of those that enter it, on side 1. An undirected edge
/// has an arc in the lists of both ends. A loop has two in a row, or only one in a set, as in BGL.
///
/// The commonest graph, a directed one of vecS lists without properties, has no records. Its edge
/// is known by the slot of its source and by its ticket in a ticket_table.
template <class Traits, list_kind Kind, class VertexProperty, class EdgeProperty>
struct graph_store {
    static constexpr list_kind kind = Kind;
    static constexpr bool is_undirected = !Traits::is_directed::value;
    static constexpr bool is_bidirectional = Traits::is_bidir::value;
    static constexpr bool has_two_arcs = is_undirected || is_bidirectional;
    static constexpr bool is_sorted = Kind == list_kind::set || Kind == list_kind::multiset;
    static constexpr bool renumbers = Traits::is_rand_access::value;
    // Without records, a slot and a ticket must fit into the address in a descriptor.
    static constexpr bool has_records = has_two_arcs || Kind != list_kind::array ||
                                        !std::is_same_v<EdgeProperty, boost::no_property> ||
                                        sizeof(void*) < sizeof(std::uint64_t);

    /// The side of the lists that in_edges reads.
    static constexpr std::size_t in_side = is_bidirectional ? 1 : 0;

    using vertices_type = std::conditional_t<renumbers, numbered_vertices<VertexProperty>,
                                             stable_vertices<VertexProperty>>;
    using vertex = typename Traits::vertex_descriptor;
    using edge = typename Traits::edge_descriptor;
    using record = std::conditional_t<has_two_arcs, listed_record<EdgeProperty>,
                                      unlisted_record<EdgeProperty>>;
    using arc =
        std::conditional_t<!has_records, lone_arc,
                           std::conditional_t<Kind == list_kind::array || Kind == list_kind::set,
                                              numbered_arc, ticketed_arc>>;
    using lists_type = vertex_lists<arc, Kind == list_kind::array>;

    void swap(graph_store& other) noexcept {
        vertices.swap(other.vertices);
        for (std::size_t side = 0; side <= in_side; ++side)
            lists[side].swap(other.lists[side]);
        records.swap(other.records);
        tickets.swap(other.tickets);
        std::swap(edge_count, other.edge_count);
        std::swap(mark, other.mark);
    }

    /// The arc at this place of v's list, as an edge that leaves v, or if Inward enters it.
    template <bool Inward>
    BOOST_FORCEINLINE edge edge_of(number v, const arc& a, number place) const noexcept {
        return {vertices.at(Inward ? a.neighbour : v), vertices.at(Inward ? v : a.neighbour),
                address_of(v, a, place)};
    }

    /// The edge as edges(g) lists it.
    BOOST_FORCEINLINE edge edge_of(const record& r) const noexcept {
        return {vertices.at(r.source), vertices.at(r.target), &r};
    }

    BOOST_FORCEINLINE const void* address_of([[maybe_unused]] number v,
                                             [[maybe_unused]] const arc& a,
                                             [[maybe_unused]] number place) const noexcept {
        if constexpr (has_records) {
            return &records[a.edge];
        } else {
            const bool is_plain = tickets.is_unused() && !vertices.has_renumbered();
            // NOLINTNEXTLINE(performance-no-int-to-ptr): it is compared, and never followed
            return reinterpret_cast<const void*>(mark + (BOOST_LIKELY(is_plain)
                                                             ? std::uint64_t{v} << 32 | place
                                                             : slot_and_ticket(v, place)));
        }
    }

    static record& record_of(const edge& e) noexcept {
        return *static_cast<record*>(detail::address_in(e));
    }

    static EdgeProperty& property_of([[maybe_unused]] const edge& e) noexcept {
        if constexpr (has_records)
            return record_of(e).property;
        else
            return nothing;
    }

    /// The place of the first arc to w in a list, or `none`.
    BOOST_FORCEINLINE static number find(const typename lists_type::view& list, number w) noexcept {
        if constexpr (is_sorted) {
            const number place = lower_bound(list, w);
            return place != none && list[place].neighbour == w ? place : none;
        } else {
            return list.find_if([w](const arc& a) { return a.neighbour == w; });
        }
    }

    /// In a sorted list, the place of the first arc to w or beyond.
    BOOST_FORCEINLINE static number lower_bound(const typename lists_type::view& list,
                                                number w) noexcept {
        return list.partition_point([w](const arc& a) { return a.neighbour < w; });
    }

    std::pair<edge, bool> find_edge(vertex u, vertex v) const noexcept {
        const number from = vertices.number_of(u);
        const auto list = lists[0][from];
        const number place = v != vertices.null() ? find(list, vertices.number_of(v)) : none;
        return {edge(u, v, place != none ? address_of(from, list[place], place) : nullptr),
                place != none};
    }

    /// Its properties are what make() returns.
    template <class Make>
    BOOST_FORCEINLINE vertex add_vertex(Make make) {
        cover(vertices.numbers() + 1);
        return vertices.at(vertices.add(make));
    }

    /// Adds vertices until there are n.
    void grow(std::size_t n) {
        if (n > none)
            throw_too_large();
        cover(n);
        rollback undo([this, before = vertices.size()] { truncate(before); });
        while (vertices.size() < n)
            vertices.add([] { return VertexProperty(); });
        undo.dismiss();
    }

    BOOST_FORCEINLINE std::pair<edge, bool> add_edge(vertex u, vertex v,
                                                     const EdgeProperty& property) {
        if constexpr (renumbers)
            if (BOOST_UNLIKELY((std::max)(u, v) >= vertices.size()))
                return add_edge_and_ends(u, v, property);
        return connect(vertices.number_of(u), vertices.number_of(v), property);
    }

    /// For the constructors, whose pairs hold the numbers of the vertices.
    template <class Pair>
    void add_pair(const Pair& ends, const EdgeProperty& property) {
        const auto u = static_cast<std::size_t>(ends.first);
        const auto v = static_cast<std::size_t>(ends.second);
        if (!renumbers && (std::max)(u, v) >= vertices.size())
            throw_with<bad_vertex>("the edge from %ju to %ju leaves a graph of %ju vertices", u, v,
                                   vertices.size());
        add_edge(vertices.nth(u), vertices.nth(v), property);
    }

    /// Fills an empty store by adding the other's vertices and edges in their order, which leaves
    /// no trace of removals.
    void copy(const graph_store& other) {
        std::vector<number> new_numbers(renumbers ? 0 : other.vertices.numbers());
        const auto own = [&](number v) { return renumbers ? v : new_numbers[v]; };
        cover(other.vertices.size());
        for (auto [v, end] = other.vertices.all(); v != end; ++v) {
            const number added = vertices.add(
                [&, v = *v] { return vertices_type::property_of(&other.vertices, v); });
            if constexpr (!renumbers)
                new_numbers[other.vertices.number_of(*v)] = added;
        }
        if constexpr (has_two_arcs) {
            for (number e = other.records.first(); e != none; e = other.records.next(e))
                connect(own(other.records[e].source), own(other.records[e].target),
                        other.records[e].property);
        } else {
            for (auto [v, end] = other.vertices.all(); v != end; ++v) {
                const number u = other.vertices.number_of(*v);
                const auto list = other.lists[0][u];
                for (number place = list.first(); place != none; place = list.next(place))
                    connect(own(u), own(list[place].neighbour),
                            property_of(other.template edge_of<false>(u, list[place], place)));
            }
        }
    }

    vertices_type vertices;
    std::array<lists_type, in_side + 1> lists;
    slot_list<record> records;
    ticket_table tickets;
    std::size_t edge_count = 0;
    /// Keeps the edges of two graphs without records apart, as their addresses do in BGL.
    std::uint64_t mark = has_records ? 0 : next_graph_mark();

private:
    BOOST_FORCEINLINE void cover(std::size_t n) {
        for (lists_type& side : lists)
            side.cover(n);
    }

    BOOST_SUCCINCT_RARE_READ std::uint64_t slot_and_ticket(number v, number place) const noexcept {
        return std::uint64_t{vertices.slot_of(v)} << 32 | tickets.at(vertices.slot_of(v), place);
    }

    // Takes back the vertices that were added last, and have no edges.
    void truncate(std::size_t n) noexcept {
        while (vertices.size() > n)
            vertices.erase(static_cast<number>(vertices.size() - 1));
    }

    BOOST_NOINLINE std::pair<edge, bool> add_edge_and_ends(std::size_t u, std::size_t v,
                                                           const EdgeProperty& property) {
        if ((std::max)(u, v) >= none)
            throw_too_large();
        rollback undo([this, before = vertices.size()] { truncate(before); });
        grow((std::max)(u, v) + 1);
        const std::pair<edge, bool> added =
            connect(static_cast<number>(u), static_cast<number>(v), property);
        undo.dismiss();
        return added;
    }

    std::pair<edge, bool> connect(number u, number v,
                                  [[maybe_unused]] const EdgeProperty& property) {
        if constexpr (!has_records) {
            const number place = lists[0].insert(u, none, {v});
            if (BOOST_UNLIKELY(!tickets.is_unused())) {
                rollback undo([&] { lists[0].erase(u, place); });
                tickets.append(vertices.slot_of(u), place);
                undo.dismiss();
            }
            ++edge_count;
            return {edge_of<false>(u, {v}, place), true};
        } else {
            if constexpr (has_two_arcs) // its cache miss overlaps those at u
                lists[in_side].prefetch_entry(v);
            number place = place_for(0, u, v);
            if (Kind == list_kind::set && place != none && lists[0].at(u, place).neighbour == v)
                return {edge_of<false>(u, lists[0].at(u, place), place), false};
            const number e = records.add([&] {
                if constexpr (has_two_arcs)
                    return record{u, v, property};
                else
                    return record{property};
            });
            rollback drop_record([&] { records.erase(e); });
            place = insert(0, u, place, v, e);
            if (has_two_arcs && !(is_undirected && Kind == list_kind::set && u == v)) {
                rollback drop_arc([&] { lists[0].erase(u, place); });
                insert(in_side, v, place_for(in_side, v, u), u, e);
                drop_arc.dismiss();
            }
            drop_record.dismiss();
            ++edge_count;
            return {edge(vertices.at(u), vertices.at(v), &records[e]), true};
        }
    }

    // The place in v's list before which a new arc to w goes.
    BOOST_FORCEINLINE number place_for(std::size_t side, number v, number w) const noexcept {
        return is_sorted ? lower_bound(lists[side][v], Kind == list_kind::set ? w : w + 1) : none;
    }

    BOOST_FORCEINLINE number insert(std::size_t side, number v, number place, number w, number e) {
        if constexpr (std::is_same_v<arc, numbered_arc>) {
            return lists[side].insert(v, place, {w, e});
        } else {
            const auto list = lists[side][v];
            const number before = list.previous(place);
            const bool follows = before != none && (!is_sorted || list[before].neighbour == w);
            return lists[side].insert(v, place,
                                      {w, e, follows ? ticket_after(list[before].ticket) : 0});
        }
    }
};

} // namespace boost_succinct::detail::adjacency

#endif
