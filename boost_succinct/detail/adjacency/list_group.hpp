// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_LIST_GROUP_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_LIST_GROUP_HPP

#include <boost_succinct/detail/adjacency/basics.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>

namespace boost_succinct::detail::adjacency {

/// The short lists of 32 neighbouring vertices, in one allocation. A std::vector and its allocation
/// cost a vertex 40 bytes, and this costs it 4.
///
///     | 32 entries, and one for the end | list 0 . . | list 1 . | list 2 | ... | list 31 . . . |
///
/// An entry says where its list begins and how long it is. The dots are room, which reaches up to
/// the next list. A list that is full takes room from the nearest list that has some, by shifting
/// those between them. Once the group has almost none left, it moves to an allocation a sixth
/// larger.
///
/// The items must be trivially copyable. Vertices without edges share one group that has no room.
template <class Item>
class list_group {
public:
    static constexpr number lists = 32;
    static constexpr number longest = 255;

    struct entry {
        std::uint16_t begin;
        std::uint8_t size;
        bool is_long; ///< the items are only the address of a long_list
    };

    static list_group* shared_empty() noexcept {
        static const list_group empty{};
        return const_cast<list_group*>(&empty); // it has no room, so nothing writes to it
    }

    static void release(list_group* group) noexcept {
        if (group->capacity() != 0) // a shared library may have an empty group of its own
            ::operator delete(group);
    }

    number capacity() const noexcept { return entries[lists].begin; }
    number room_of(number k) const noexcept { return entries[k + 1].begin - end_of(k); }

    BOOST_FORCEINLINE Item* items_of(number k) noexcept { return items() + entries[k].begin; }

    void resize(number k, number size) noexcept {
        used = used + size - entries[k].size;
        entries[k].size = static_cast<std::uint8_t>(size);
    }

    /// Gives list k room for another item, unless the group had better grow.
    bool borrow_room(number k) noexcept {
        if (capacity() - used <= capacity() / 32)
            return false;
        // When edges come sorted, list k is the last that has any items, and takes all that it
        // finds.
        const bool is_at_end = end_of(k) == capacity();
        for (number j = k + 1; !is_at_end && j < lists; ++j) {
            if (const number room = room_of(j); room != 0) {
                shift(k + 1, j, static_cast<int>(end_of(j) == end_of(k) ? room : (room + 1) / 2));
                return true;
            }
        }
        for (number j = k; j-- > 0;) {
            if (const number room = room_of(j); room != 0) {
                shift(j + 1, k, -static_cast<int>(is_at_end ? room : (room + 1) / 2));
                return true;
            }
        }
        return false;
    }

    /// A new group with the same lists, and with room for at least `extra` more items. The lists
    /// share that room by their lengths, unless list k is the last that has any items.
    BOOST_NOINLINE list_group* moved(number k, number extra = 0) {
        const number spare = used / 6 + 12 + extra;
        auto* const made =
            ::new (::operator new(sizeof(list_group) + (used + spare) * sizeof(Item))) list_group;
        made->used = used;
        count_steps(used);
        const bool is_last = std::all_of(&entries[k] + 1, &entries[lists],
                                         [](const entry& e) { return e.size == 0; });
        const number share =
            is_last ? 0 : (spare << 16) / (used + lists); // in 65,536ths of an item
        number before = 0;
        for (number j = 0; j < lists; before += entries[j++].size) {
            made->entries[j] = entries[j];
            made->entries[j].begin =
                static_cast<std::uint16_t>(before + ((before + j) * share >> 16));
            copy(items_of(j), entries[j].size, made->items_of(j));
        }
        made->entries[lists] = {static_cast<std::uint16_t>(used + spare), 0, false};
        return made;
    }

    /// Drops list k, moves the later ones down by one, and appends a copy of the first list of
    /// `next`. Requires that they all fit.
    void rotate(number k, list_group& next) noexcept {
        const entry incoming = next.entries[0];
        used = used + incoming.size - entries[k].size;
        std::copy(&entries[k] + 1, &entries[lists], &entries[k]);
        if (end_of(lists - 2) + incoming.size > capacity()) {
            for (number j = 0, at = 0; j < lists - 1; at += entries[j++].size)
                shift(j, j, static_cast<int>(at) - entries[j].begin);
        }
        entries[lists - 1] = {static_cast<std::uint16_t>(end_of(lists - 2)), incoming.size,
                              incoming.is_long};
        copy(next.items_of(0), incoming.size, items_of(lists - 1));
    }

    std::array<entry, lists + 1> entries;
    number used; ///< the sum of the sizes

private:
    Item* items() noexcept { return reinterpret_cast<Item*>(this + 1); }
    number end_of(number k) const noexcept { return number{entries[k].begin} + entries[k].size; }

    // Most lists of a sparse graph are too short to pay for a call.
    BOOST_FORCEINLINE static void copy(const Item* from, number count, Item* to) noexcept {
        if (count > 2) {
            std::memcpy(to, from, count * sizeof(Item));
        } else if (count != 0) {
            to[0] = from[0];
            to[count - 1] = from[count - 1];
        }
    }

    // Moves the lists from `first` to `last`, both included.
    void shift(number first, number last, int by) noexcept {
        count_steps(end_of(last) - entries[first].begin);
        if (const number count = end_of(last) - entries[first].begin; count != 0)
            std::memmove(items_of(first) + by, items_of(first), count * sizeof(Item));
        for (number j = first; j <= last; ++j)
            entries[j].begin = static_cast<std::uint16_t>(entries[j].begin + by);
    }
};

} // namespace boost_succinct::detail::adjacency

#endif
