// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_SLOT_LIST_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_SLOT_LIST_HPP

#include <boost_succinct/detail/adjacency/basics.hpp>

#include <boost/pending/property.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>
#include <vector>

namespace boost_succinct::detail::adjacency {

/// Room for objects that never move, found by their numbers. Its owner constructs and destroys
/// them. The first pages are short, so that a small graph takes little. A table has the address of
/// every fourth object up to number 256, and of every 256th from there on:
///
///     pages   | 4 | 4 | 4 | 4 | 16      | 32 | 64 | 128 | 256 | 256 | ...
///     table     0   1   2   3   4 5 6 7   8    16   32    64    65
///
/// T may be incomplete until a member is called, as a bundle may be in BGL.
template <class T>
class stable_pages {
public:
    stable_pages() = default;
    stable_pages(const stable_pages&) = delete;
    stable_pages& operator=(const stable_pages&) = delete;

    ~stable_pages() {
        for (std::size_t first = 0; first < room_; first += length_at(first))
            std::allocator<T>().deallocate(table_[entry_of(first)], length_at(first));
    }

    void swap(stable_pages& other) noexcept {
        table_.swap(other.table_);
        std::swap(room_, other.room_);
    }

    BOOST_FORCEINLINE T* at(std::size_t i) const noexcept {
        // By a mask, since no processor could predict a branch in a graph of a few pages.
        const std::size_t is_late = 0 - std::size_t{i >= longest};
        return table_[entry_of(i)] + (i & ((is_late & (longest - 1)) | (shortest - 1)));
    }

    void make_room(std::size_t count) {
        while (BOOST_UNLIKELY(room_ < count))
            add_page();
    }

private:
    static constexpr std::size_t shortest = 4;
    static constexpr std::size_t longest = 256;

    static constexpr std::size_t entry_of(std::size_t i) noexcept {
        return (std::min)(i / shortest, i / longest + longest / shortest - 1);
    }

    /// Of the page that starts with this object.
    static constexpr std::size_t length_at(std::size_t first) noexcept {
        return first < 16 ? shortest : (std::min)(first, longest);
    }

    BOOST_NOINLINE void add_page() {
        const std::size_t length = length_at(room_);
        if (const std::size_t entries = entry_of(room_ + length); entries > table_.capacity())
            table_.reserve(entries + entries / 4 + 2);
        T* const page = std::allocator<T>().allocate(length);
        for (std::size_t k = 0; k < length; k += room_ < longest ? shortest : longest)
            table_.push_back(page + k);
        room_ += length;
    }

    std::vector<T*> table_;
    std::size_t room_ = 0;
};

/// A std::list whose elements are known by the numbers of their slots, and take no room beyond
/// their own. It holds the edges' records and the vertices' properties.
///
/// While elements have left only from the back, the slots are in use from 0 up, and their order is
/// that of their numbers. Before any other element can leave, link() must give each slot a link to
/// its two neighbours. From then on a new element takes the slot that was freed last.
template <class T>
class slot_list {
public:
    slot_list() = default;
    slot_list(const slot_list&) = delete;
    slot_list& operator=(const slot_list&) = delete;

    ~slot_list() {
        if constexpr (!std::is_trivially_destructible_v<T>)
            for (number i = first(); i != none; i = next(i))
                std::destroy_at(items_.at(i));
    }

    void swap(slot_list& other) noexcept {
        items_.swap(other.items_);
        links_.swap(other.links_);
        std::swap(state_, other.state_);
    }

    number size() const noexcept { return state_.size; }

    /// Every slot that is in use is below this.
    number slots() const noexcept { return state_.slots; }

    bool is_linked() const noexcept { return state_.is_linked; }

    BOOST_FORCEINLINE T& operator[](number i) const noexcept { return *items_.at(i); }

    // These give `none` beyond either end. The one before `none` is the last.
    number first() const noexcept {
        return is_linked() ? state_.ends.next : size() != 0 ? 0 : none;
    }

    BOOST_FORCEINLINE number next(number i) const noexcept {
        return is_linked() ? links_.at(i)->next : i + 1 != size() ? i + 1 : none;
    }

    number previous(number i) const noexcept {
        if (is_linked())
            return (i != none ? *links_.at(i) : state_.ends).previous;
        return (i != none ? i : size()) - 1;
    }

    /// Appends the element that make() returns. If that throws, the list stays as it was.
    template <class Make>
    BOOST_FORCEINLINE number add([[maybe_unused]] Make make) {
        const number i = state_.free != none ? state_.free : slots();
        if (BOOST_UNLIKELY(i == none))
            throw_too_large();
        if (is_linked())
            links_.make_room(std::size_t{i} + 1);
        if constexpr (!std::is_same_v<T, boost::no_property>) {
            items_.make_room(std::size_t{i} + 1);
            ::new (static_cast<void*>(items_.at(i))) T(make());
        }
        if (i == slots())
            ++state_.slots;
        else
            state_.free = links_.at(i)->next;
        ++state_.size;
        if (is_linked()) {
            *links_.at(i) = {state_.ends.previous, none};
            link_of(state_.ends.previous).next = i;
            state_.ends.previous = i;
        }
        return i;
    }

    /// Makes sure that any element can be erased. It changes nothing that can be seen.
    BOOST_FORCEINLINE void link() {
        if (BOOST_UNLIKELY(!is_linked()))
            make_links();
    }

    /// Requires that the list is linked, or that i is its last slot.
    void erase(number i) noexcept {
        if constexpr (!std::is_trivially_destructible_v<T>)
            std::destroy_at(items_.at(i));
        --state_.size;
        if (!is_linked()) {
            --state_.slots;
            return;
        }
        neighbours& own = *links_.at(i);
        link_of(own.previous).next = own.next;
        link_of(own.next).previous = own.previous;
        own.next = std::exchange(state_.free, i);
    }

private:
    struct neighbours {
        number previous;
        number next; // of a free slot, the next free one
    };

    struct state {
        number size = 0;
        number slots = 0;
        number free = none;
        neighbours ends{none, none}; // the link of `none`, which closes the list into a ring
        bool is_linked = false;
    };

    neighbours& link_of(number i) noexcept { return i != none ? *links_.at(i) : state_.ends; }

    BOOST_NOINLINE void make_links() {
        links_.make_room(size());
        for (number i = 0; i < size(); ++i)
            *links_.at(i) = {i - 1, next(i)};
        state_.ends = {previous(none), first()};
        state_.is_linked = true;
    }

    stable_pages<T> items_;
    stable_pages<neighbours> links_;
    state state_;
};

} // namespace boost_succinct::detail::adjacency

#endif
