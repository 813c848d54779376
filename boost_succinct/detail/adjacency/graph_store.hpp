// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_GRAPH_STORE_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_GRAPH_STORE_HPP

#include <boost_succinct/detail/adjacency/arcs.hpp>
#include <boost_succinct/detail/adjacency/bgl_parts.hpp>
#include <boost_succinct/detail/adjacency/edit_lock.hpp>
#include <boost_succinct/detail/adjacency/ticket_table.hpp>
#include <boost_succinct/detail/adjacency/vertex_stores.hpp>
#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/bits/throw_with.hpp>
#include <boost_succinct/exception.hpp>

#include <atomic>

namespace boost_succinct::detail::adjacency {

/// An edge's record where edges(g) lists the records. The ends are the way round that add_edge had.
/// The property comes first, since a descriptor's get_property() gives the record's address.
template <class Property>
struct listed_record {
    Property property;
    number source;
    number target;
};

template <class Property>
struct unlisted_record {
    Property property;
};

/// What a graph keeps in the place of its edges' records, if they need none.
class unrecorded_edges {
public:
    void swap(unrecorded_edges& other) noexcept {
        std::swap(count, other.count);
        std::swap(first_address, other.first_address);
        tickets.swap(other.tickets);
    }

    std::size_t size() const noexcept { return count; }

    std::size_t count = 0;
    /// A descriptor's address is made up, from this and from its source and its ticket. It is a
    /// scattered number of this graph's own, so that the edges of two graphs compare unequal, as
    /// they do in BGL.
    std::uint64_t first_address = stir(1, graphs.fetch_add(1, std::memory_order_relaxed)) >> 2 | 1U;
    /// Null while every ticket is a position.
    std::unique_ptr<ticket_table> tickets;

private:
    static inline std::atomic<std::uint32_t> graphs{0};
};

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
            return &records.at_handle(a.edge);
        } else {
            const bool is_plain = !records.tickets && !vertices.has_renumbered();
            // NOLINTNEXTLINE(performance-no-int-to-ptr): it is compared, and never followed
            return reinterpret_cast<const void*>(
                records.first_address + (BOOST_LIKELY(is_plain) ? std::uint64_t{v} << 32 | place
                                                                : slot_and_ticket(v, place)));
        }
    }

    /// The place in u's list of an edge that has no record, or `none`.
    number place_of(number u, const edge& e) const noexcept {
        const std::uint64_t both =
            reinterpret_cast<std::uintptr_t>(detail::address_in(e)) - records.first_address;
        const auto ticket = static_cast<number>(both);
        const number slot = vertices.slot_of(u);
        const number place = records.tickets ? records.tickets->place_of(slot, ticket) : ticket;
        return both >> 32 == slot && place < lists[0][u].size() &&
                       lists[0][u][place].neighbour == vertices.number_or_none(detail::target_in(e))
                   ? place
                   : none;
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

    BOOST_FORCEINLINE std::pair<edge, bool> find_edge(vertex u, vertex v) const noexcept {
        lock.check_reader();
        const number from = vertices.number_of(u);
        const auto list = lists[0][from];
        const number place = find(list, vertices.number_or_none(v));
        return {edge(u, v, place != none ? address_of(from, list[place], place) : nullptr),
                place != none};
    }

    /// Its properties are what make() returns.
    template <class Make>
    BOOST_FORCEINLINE vertex add_vertex(Make make) {
        return vertices.at(vertices.add(make));
    }

    /// Adds vertices until there are n.
    void grow(std::size_t n) {
        vertices.reserve(n);
        rollback undo([this, before = vertices.size()] { truncate(before); });
        while (vertices.size() < n)
            vertices.add([] { return VertexProperty(); });
        undo.dismiss();
    }

    BOOST_FORCEINLINE std::pair<edge, bool> add_edge(vertex u, vertex v,
                                                     const EdgeProperty& property) {
        const holding turn(lock);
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
        const vertex_positions own(other.vertices);
        vertices.reserve(other.vertices.size());

        for (auto [v, end] = other.vertices.all(); v != end; ++v)
            vertices.add([&, v = *v] { return vertices_type::property_of(&other.vertices, v); });

        if constexpr (has_two_arcs) {
            for (number e = other.records.first(); e != none; e = other.records.next(e))
                connect(own[other.records[e].source], own[other.records[e].target],
                        other.records[e].property);
        } else {
            for (number u = other.vertices.first(), from = 0; u != none;
                 u = other.vertices.next(u), ++from) {
                const auto list = other.lists[0][u];
                for (number place = list.first(); place != none; place = list.next(place))
                    connect(from, own[list[place].neighbour],
                            property_of(other.template edge_of<false>(u, list[place], place)));
            }
        }
    }

    vertices_type vertices;
    std::array<lists_type, in_side + 1> lists;
    BOOST_ATTRIBUTE_NO_UNIQUE_ADDRESS
    std::conditional_t<has_records, slot_list<record>, unrecorded_edges> records;
    BOOST_ATTRIBUTE_NO_UNIQUE_ADDRESS edit_lock<!has_two_arcs> lock; // in the padding of the last

private:
    BOOST_SUCCINCT_RARE_READ std::uint64_t slot_and_ticket(number v, number place) const noexcept {
        const number slot = vertices.slot_of(v);
        return std::uint64_t{slot} << 32 |
               (records.tickets ? records.tickets->at(slot, place) : place);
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
            const number place = lists[0].insert(u, none, {v}, vertices.numbers());
            if (BOOST_UNLIKELY(records.tickets != nullptr)) {
                rollback undo([&] { lists[0].erase(u, place); });
                records.tickets->append(vertices.slot_of(u), place);
                undo.dismiss();
            }
            ++records.count;
            return {edge_of<false>(u, {v}, place), true};
        } else {
            if constexpr (has_two_arcs) // its cache miss overlaps those at u
                lists[in_side].prefetch_entry(v);
            number place = place_for(0, u, v);
            if (Kind == list_kind::set && place != none && lists[0][u][place].neighbour == v)
                return {edge_of<false>(u, lists[0][u][place], place), false};
            const number e = records.add([&] {
                if constexpr (has_two_arcs)
                    return record{property, u, v};
                else
                    return record{property};
            });
            rollback drop_record([&] { records.erase(e); });
            const number handle = records.handle_of(e);
            place = insert(0, u, place, v, handle);
            if (has_two_arcs && !(is_undirected && Kind == list_kind::set && u == v)) {
                rollback drop_arc([&] { lists[0].erase(u, place); });
                insert(in_side, v, place_for(in_side, v, u), u, handle);
                drop_arc.dismiss();
            }
            drop_record.dismiss();

            return {edge(vertices.at(u), vertices.at(v), &records.at_handle(handle)), true};
        }
    }

    // The place in v's list before which a new arc to w goes.
    BOOST_FORCEINLINE number place_for(std::size_t side, number v, number w) const noexcept {
        return is_sorted ? lower_bound(lists[side][v], Kind == list_kind::set ? w : w + 1) : none;
    }

    BOOST_FORCEINLINE number insert(std::size_t side, number v, number place, number w, number e) {
        if constexpr (std::is_same_v<arc, numbered_arc>) {
            return lists[side].insert(v, place, {w, e}, vertices.numbers());
        } else {
            const auto list = lists[side][v];
            const number before = list.previous(place);
            const bool follows = before != none && (!is_sorted || list[before].neighbour == w);
            return lists[side].insert(v, place,
                                      {w, e, follows ? ticket_after(list[before].ticket) : 0},
                                      vertices.numbers());
        }
    }
};

} // namespace boost_succinct::detail::adjacency

#endif
