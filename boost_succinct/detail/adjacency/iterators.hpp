// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_ITERATORS_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_ITERATORS_HPP

// Lists move when their neighbours grow, so no iterator can rely on an address. Each names its
// vertex, by which it finds its list again.

#include <boost_succinct/detail/adjacency/graph_store.hpp>
#include <boost_succinct/detail/bits/iterator_base.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace boost_succinct::detail::adjacency {

/// An iterator_facade whose two busiest operators are sure to be inlined. BGL's searches
/// dereference an iterator for each event, and only then can the compiler drop those that no
/// visitor reads.
template <class Iterator, class Edge, class Category>
struct edge_facade : iterator_base<Iterator, Edge, Category> {
    BOOST_FORCEINLINE Edge operator*() const noexcept {
        return static_cast<const Iterator&>(*this).dereference();
    }

    BOOST_FORCEINLINE Iterator& operator++() noexcept {
        static_cast<Iterator&>(*this).increment();
        return static_cast<Iterator&>(*this);
    }

    BOOST_FORCEINLINE Iterator operator++(int) noexcept {
        Iterator before = static_cast<Iterator&>(*this);
        ++*this;
        return before;
    }
};

/// A position in a vecS list. If Inward, it reads in-edges. It remembers where its chunk of the
/// list lies, and trusts that for as long as no list has changed.
template <class Store, bool Inward>
class array_iterator : public edge_facade<array_iterator<Store, Inward>, typename Store::edge,
                                          std::random_access_iterator_tag> {
    using arc = typename Store::arc;

    static constexpr std::size_t side = Inward ? Store::in_side : 0;

public:
    array_iterator() = default;
    array_iterator(const Store& store, number v, number place) noexcept
        : store_(&store), at_(std::uint64_t{v} << 32 | place) {}

    BOOST_FORCEINLINE static std::pair<array_iterator, array_iterator> range(const Store& store,
                                                                             number v) noexcept {
        array_iterator first(store, v, 0);
        first.find_chunk();
        return {first, {store, v, store.lists[side][v].size()}};
    }

    number owner() const noexcept { return static_cast<number>(at_ >> 32); }
    number place() const noexcept { return static_cast<number>(at_); }

private:
    friend boost::iterator_core_access;
    friend typename array_iterator::edge_facade;

    BOOST_FORCEINLINE typename Store::edge dereference() const noexcept {
        const bool is_known = version_ == store_->lists[side].version();
        return store_->template edge_of<Inward>(owner(),
                                                BOOST_LIKELY(is_known)
                                                    ? chunk_[at_ % chunk_length]
                                                    : look_up(*store_, owner(), place()),
                                                place());
    }

    BOOST_SUCCINCT_RARE_READ static arc look_up(const Store& store, number v,
                                                number place) noexcept {
        return store.lists[side].at(v, place);
    }

    BOOST_FORCEINLINE void find_chunk() noexcept {
        chunk_ = store_->lists[side].chunk_at(owner(), place()).first;
        version_ = store_->lists[side].version();
    }

    BOOST_FORCEINLINE void increment() noexcept {
        if (BOOST_UNLIKELY(++at_ % chunk_length == 0))
            find_chunk();
    }

    void advance(std::ptrdiff_t n) noexcept {
        at_ += static_cast<std::uint64_t>(n);
        if (n != 0) // which even an iterator without a graph may be asked
            find_chunk();
    }

    bool equal(const array_iterator& other) const noexcept { return at_ == other.at_; }
    void decrement() noexcept { advance(-1); }

    std::ptrdiff_t distance_to(const array_iterator& other) const noexcept {
        return static_cast<std::ptrdiff_t>(other.at_ - at_);
    }

    const Store* store_ = nullptr;
    std::uint64_t at_ = 0; // the vertex in the upper half, and the position in the lower
    const arc* chunk_ = nullptr;
    std::uint64_t version_ = 0;
};

/// An arc of any other list. As in a std::list, it stays with that arc through all edits, and the
/// end stays the end. It holds a copy of the arc, and the place where it last saw it. If another
/// arc is there now, it searches for its own.
template <class Store, bool Inward>
class arc_iterator : public edge_facade<arc_iterator<Store, Inward>, typename Store::edge,
                                        std::bidirectional_iterator_tag> {
    using arc = typename Store::arc;
    using view = typename Store::lists_type::view;

    static constexpr std::size_t side = Inward ? Store::in_side : 0;

public:
    arc_iterator() = default;

    BOOST_FORCEINLINE arc_iterator(const Store& store, number v, number place) noexcept
        : store_(&store), v_(v) {
        move_to(list(), place);
    }

    BOOST_FORCEINLINE static std::pair<arc_iterator, arc_iterator> range(const Store& store,
                                                                         number v) noexcept {
        return {{store, v, store.lists[side][v].first()}, {store, v, none}};
    }

    number owner() const noexcept { return v_; }
    number place() const noexcept { return place_in(list()); }

private:
    friend boost::iterator_core_access;
    friend typename arc_iterator::edge_facade;

    BOOST_FORCEINLINE view list() const noexcept { return store_->lists[side][v_]; }

    // The two arcs of an undirected loop differ only in their tickets.
    BOOST_FORCEINLINE static bool is_same(const arc& a, const arc& b) noexcept {
        if constexpr (Store::is_undirected && Store::kind != list_kind::set)
            return a.edge == b.edge && a.ticket == b.ticket;
        else
            return a.edge == b.edge;
    }

    BOOST_FORCEINLINE number place_in(const view& now) const noexcept {
        return BOOST_LIKELY(now.has(place_) && is_same(now[place_], arc_))
                   ? place_
                   : search(*store_, v_, arc_);
    }

    BOOST_NOINLINE static number search(const Store& store, number v, arc own) noexcept {
        const view now = store.lists[side][v];
        const number place = now.partition_point([key = key_of<Store::kind>(own)](const arc& a) {
            return key_of<Store::kind>(a) < key;
        });
        // Removing a vertex may have changed the number in the key.
        return place != none && is_same(now[place], own)
                   ? place
                   : now.find_if([&](const arc& a) { return is_same(a, own); });
    }

    BOOST_FORCEINLINE void move_to(const view& now, number place) noexcept {
        place_ = place;
        arc_ = place != none ? now[place] : end_arc();
    }

    static arc end_arc() noexcept {
        arc a{};
        a.edge = none;
        return a;
    }

    BOOST_FORCEINLINE typename Store::edge dereference() const noexcept {
        arc now = arc_;
        if (BOOST_UNLIKELY(store_->vertices.has_renumbered()))
            now.neighbour = neighbour_now(*this);
        return store_->template edge_of<Inward>(v_, now, place_);
    }

    // These two take a copy, so that the iterator itself can stay in registers.
    BOOST_SUCCINCT_RARE_READ static number neighbour_now(arc_iterator it) noexcept {
        const number at = it.place();
        return (at != none ? it.list()[at] : it.arc_).neighbour;
    }

    BOOST_SUCCINCT_RARE_READ static number place_after(arc_iterator it) noexcept {
        const number at = it.place();
        return at != none ? it.list().next(at) : none;
    }

    BOOST_FORCEINLINE bool equal(const arc_iterator& other) const noexcept {
        return is_same(arc_, other.arc_) && v_ == other.v_;
    }

    BOOST_FORCEINLINE void increment() noexcept {
        const auto [items, size] = store_->lists[side].chunk_at(v_, place_);
        const number k = place_ % chunk_length;
        if (BOOST_LIKELY(k < size && is_same(items[k], arc_))) {
            if (k + 1 < size) {
                arc_ = items[k + 1];
                ++place_;
                return;
            }
            if (!store_->lists[side].is_long(v_)) {
                place_ = none;
                arc_ = end_arc();
                return;
            }
        }
        move_to(list(), place_after(*this));
    }

    void decrement() noexcept {
        const view now = list();
        move_to(now, now.previous(place_ != none ? place_in(now) : none));
    }

    const Store* store_ = nullptr;
    number v_ = 0;
    number place_ = none;
    arc arc_ = end_arc();
};

template <class Store, bool Inward>
using list_iterator =
    std::conditional_t<Store::kind == list_kind::array, array_iterator<Store, Inward>,
                       arc_iterator<Store, Inward>>;

/// edges(g) of an undirected or bidirectional graph: the records, in the order in which they were
/// added. With Jumps, for the EdgeList vecS, no edge is ever removed, so a slot is a position.
template <class Store, bool Jumps>
class record_iterator
    : public iterator_base<record_iterator<Store, Jumps>, typename Store::edge,
                           std::conditional_t<Jumps, std::random_access_iterator_tag,
                                              std::bidirectional_iterator_tag>> {
public:
    record_iterator() = default;

    static std::pair<record_iterator, record_iterator> range(const Store& store) noexcept {
        return {{store, Jumps ? 0 : store.records.first()},
                {store, Jumps ? store.records.size() : none}};
    }

private:
    friend boost::iterator_core_access;

    record_iterator(const Store& store, number at) noexcept : store_(&store), at_(at) {}

    typename Store::edge dereference() const noexcept {
        return store_->edge_of(store_->records[at_]);
    }
    bool equal(const record_iterator& other) const noexcept { return at_ == other.at_; }
    void increment() noexcept { at_ = Jumps ? at_ + 1 : store_->records.next(at_); }
    void decrement() noexcept { at_ = store_->records.previous(at_); }
    void advance(std::ptrdiff_t n) noexcept { at_ += static_cast<number>(n); }

    std::ptrdiff_t distance_to(const record_iterator& other) const noexcept {
        return static_cast<std::ptrdiff_t>(std::int64_t{other.at_} - at_);
    }

    const Store* store_ = nullptr;
    number at_ = none;
};

/// edges(g) of a directed graph: the out-edges of each vertex in turn.
template <class Store>
class directed_edge_iterator
    : public boost::iterator_facade<directed_edge_iterator<Store>, typename Store::edge,
                                    std::forward_iterator_tag, typename Store::edge> {
    using vertex_iterator = typename Store::vertices_type::iterator;
    using out_iterator = list_iterator<Store, false>;

public:
    directed_edge_iterator() = default;

    static std::pair<directed_edge_iterator, directed_edge_iterator>
    range(const Store& store) noexcept {
        const auto [first, last] = store.vertices.all();
        return {{store, first, last}, {store, last, last}};
    }

private:
    friend boost::iterator_core_access;

    directed_edge_iterator(const Store& store, vertex_iterator v, vertex_iterator last) noexcept
        : store_(&store), v_(v), last_(last) {
        open_list();
    }

    void open_list() noexcept {
        for (; v_ != last_; ++v_)
            if (arcs_ = out_iterator::range(*store_, store_->vertices.number_of(*v_));
                arcs_.first != arcs_.second)
                return;
    }

    typename Store::edge dereference() const noexcept { return *arcs_.first; }

    bool equal(const directed_edge_iterator& other) const noexcept {
        return v_ == other.v_ && (v_ == last_ || arcs_.first == other.arcs_.first);
    }

    void increment() noexcept {
        if (++arcs_.first == arcs_.second) {
            ++v_;
            open_list();
        }
    }

    const Store* store_ = nullptr;
    vertex_iterator v_{};
    vertex_iterator last_{};
    std::pair<out_iterator, out_iterator> arcs_;
};

} // namespace boost_succinct::detail::adjacency

#endif
