// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_VERTEX_LISTS_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_VERTEX_LISTS_HPP

#include <boost_succinct/detail/adjacency/list_group.hpp>
#include <boost_succinct/detail/adjacency/long_list.hpp>
#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <cstdint>
#include <cstring>
#include <memory>
#include <vector>

namespace boost_succinct::detail::adjacency {

/// A list of items for each vertex. A list lies in its vertex's list_group until it outgrows that,
/// and is then a long_list until it is empty. An insertion that throws changes no list, and erasing
/// never throws.
template <class Item, bool Indexed>
class vertex_lists {
    using group = list_group<Item>;
    using long_form = long_list<Item, Indexed>;

public:
    using view = list_view<Item, Indexed>;

    vertex_lists() = default;
    vertex_lists(const vertex_lists&) = delete;
    vertex_lists& operator=(const vertex_lists&) = delete;

    ~vertex_lists() {
        for (group* const g : groups_) {
            for (number k = 0; hubs_ != 0 && k < group::lists; ++k) {
                if (g->entries[k].is_long) {
                    delete long_at(g->items_of(k));
                    --hubs_;
                }
            }
            group::release(g);
        }
    }

    void swap(vertex_lists& other) noexcept {
        groups_.swap(other.groups_);
        std::swap(hubs_, other.hubs_);
        version_ = other.version_ = (std::max)(version_, other.version_) + 1;
    }

    /// Rises whenever items may have moved, and is never 0.
    std::uint64_t version() const noexcept { return version_; }

    /// Makes sure that the vertices below n have lists.
    BOOST_FORCEINLINE void cover(std::size_t n) {
        if (BOOST_UNLIKELY(n > groups_.size() * group::lists))
            groups_.resize(divide_up(n, group::lists), group::shared_empty());
    }

    BOOST_FORCEINLINE view operator[](number v) const noexcept {
        group& g = group_of(v);
        const number k = v % group::lists;
        return BOOST_LIKELY(!g.entries[k].is_long) ? view(g.items_of(k), g.entries[k].size)
                                                   : view(long_at(g.items_of(k)));
    }

    /// The same as (*this)[v][place], for the inner loop of a search.
    BOOST_FORCEINLINE Item& at(number v, number place) const noexcept {
        group& g = group_of(v);
        Item* const items = g.items_of(v % group::lists);
        return BOOST_LIKELY(!g.entries[v % group::lists].is_long) ? items[place]
                                                                  : (*long_at(items))[place];
    }

    BOOST_FORCEINLINE bool is_long(number v) const noexcept {
        return group_of(v).entries[v % group::lists].is_long;
    }

    /// The items and the size of the chunk that a place names, which may no longer exist.
    BOOST_FORCEINLINE std::pair<const Item*, number> chunk_at(number v,
                                                              number place) const noexcept {
        const Item* const items = group_of(v).items_of(v % group::lists);
        if (BOOST_LIKELY(!is_long(v)))
            return {items, place < chunk_length ? group_of(v).entries[v % group::lists].size : 0};
        const auto& chunks = long_at(items)->chunks();
        if (place / chunk_length >= chunks.size())
            return {nullptr, 0};
        return {chunks[place / chunk_length].begin(), chunks[place / chunk_length].size};
    }

    BOOST_FORCEINLINE void prefetch_entry(number v) const noexcept {
        detail::prefetch(&group_of(v).entries[v % group::lists]);
    }
    BOOST_FORCEINLINE void prefetch_items(number v) const noexcept {
        detail::prefetch(group_of(v).items_of(v % group::lists));
    }

    /// Inserts before `place`, and returns the item's place.
    BOOST_FORCEINLINE number insert(number v, number place, const Item& item) {
        ++version_;
        const number k = v % group::lists;
        const auto [begin, size, is_long] = group_of(v).entries[k];
        if (BOOST_UNLIKELY(is_long || size == group::longest))
            return make_long(v).insert(place, item);
        if (group_of(v).room_of(k) == 0)
            make_room(v);
        Item* const items = group_of(v).items_of(k);
        if (place != none)
            std::copy_backward(items + place, items + size, items + size + 1);
        else
            place = size;
        items[place] = item;
        group_of(v).resize(k, size + 1U);
        return place;
    }

    BOOST_FORCEINLINE void erase(number v, number place) noexcept {
        ++version_;
        const auto [begin, size, is_long] = group_of(v).entries[v % group::lists];
        Item* const items = group_of(v).items_of(v % group::lists);
        if (BOOST_UNLIKELY(is_long)) {
            long_at(items)->erase(place);
            return drop_if_empty(v);
        }
        std::copy(items + place + 1, items + size, items + place);
        shorten(v, size - 1U);
    }

    /// Erases the items from `place` on for which goes(item) is true, which is asked in order.
    template <class Goes>
    void erase_if(number v, number place, Goes goes) noexcept {
        ++version_;
        const auto [begin, size, is_long] = group_of(v).entries[v % group::lists];
        Item* const items = group_of(v).items_of(v % group::lists);
        if (BOOST_UNLIKELY(is_long)) {
            long_at(items)->erase_if(place, goes);
            return drop_if_empty(v);
        }
        number kept = place;
        for (; place < size; ++place) {
            items[kept] = items[place];
            kept += goes(items[kept]) ? 0U : 1U;
        }
        shorten(v, kept);
    }

    void clear(number v) noexcept {
        ++version_;
        auto& entry = group_of(v).entries[v % group::lists];
        if (entry.is_long) {
            delete long_at(group_of(v).items_of(v % group::lists));
            entry.is_long = false;
            --hubs_;
        }
        if (entry.size != 0)
            shorten(v, 0);
    }

    /// Calls f(item) for all lists.
    template <class F>
    void for_each(F f) {
        for (group* const g : groups_) {
            for (number k = 0; g->used != 0 && k < group::lists; ++k) {
                Item* const items = g->items_of(k);
                if (BOOST_LIKELY(!g->entries[k].is_long))
                    std::for_each(items, items + g->entries[k].size, f);
                else
                    for (const auto& chunk : long_at(items)->chunks())
                        std::for_each(chunk.begin(), chunk.end(), f);
            }
        }
    }

    /// Allocates all that close_gap(v) needs, and changes no list.
    void prepare_to_close_gap(number v) {
        ++version_;
        for (std::size_t g = v / group::lists; g < groups_.size(); ++g)
            if (const number incoming = after(g).entries[0].size;
                groups_[g]->used + incoming > groups_[g]->capacity())
                move_group(groups_[g], group::lists - 1, incoming);
    }

    /// Between that and close_gap, keeps erasing from giving up the room that has been made.
    void hold_room() noexcept { holds_room_ = true; }

    /// Gives each vertex from v on the list of the next. Requires that v's list is empty.
    void close_gap(number v) noexcept {
        ++version_;
        holds_room_ = false;
        number k = v % group::lists;
        for (std::size_t g = v / group::lists; g < groups_.size(); ++g, k = 0) {
            if (groups_[g]->capacity() != 0)
                groups_[g]->rotate(k, after(g));
            shrink(groups_[g]);
        }
    }

private:
    // A long list's address takes the place of so many items.
    static constexpr number address_items =
        static_cast<number>(divide_up(sizeof(void*), sizeof(Item)));

    BOOST_FORCEINLINE static long_form* long_at(const Item* items) noexcept {
        void* address = nullptr;
        std::memcpy(&address, items, sizeof address);
        return static_cast<long_form*>(address);
    }

    BOOST_FORCEINLINE group& group_of(number v) const noexcept {
        return *groups_[v / group::lists];
    }

    group& after(std::size_t g) const noexcept {
        return *(g + 1 < groups_.size() ? groups_[g + 1] : group::shared_empty());
    }

    static void move_group(group*& g, number k, number extra = 0) {
        group::release(std::exchange(g, g->moved(k, extra)));
    }

    BOOST_NOINLINE void make_room(number v) {
        group*& g = groups_[v / group::lists];
        const number k = v % group::lists;
        if (g->borrow_room(k))
            return;
        move_group(g, k);
        if (g->room_of(k) == 0)
            g->borrow_room(k);
    }

    BOOST_NOINLINE long_form& make_long(number v) {
        group& g = group_of(v);
        const number k = v % group::lists;
        if (!g.entries[k].is_long) {
            const void* const address = new long_form(g.items_of(k), g.entries[k].size);
            std::memcpy(static_cast<void*>(g.items_of(k)), &address, sizeof address);
            g.entries[k].is_long = true;
            ++hubs_;
            shorten(v, address_items);
        }
        return *long_at(group_of(v).items_of(k));
    }

    void drop_if_empty(number v) noexcept {
        if ((*this)[v].size() == 0)
            clear(v);
    }

    BOOST_FORCEINLINE void shorten(number v, number size) noexcept {
        group_of(v).resize(v % group::lists, size);
        shrink(groups_[v / group::lists]);
    }

    // A group that has just moved is much fuller than this, so it takes many edits to move it
    // again.
    BOOST_FORCEINLINE void shrink(group*& g) const noexcept {
        if (BOOST_LIKELY(2 * (g->used + 16) >= g->capacity()) || holds_room_)
            return;
        BOOST_TRY {
            move_group(g, 0);
        }
        BOOST_CATCH(const std::bad_alloc&) {} // it keeps its room
        BOOST_CATCH_END
    }

    std::vector<group*> groups_;
    std::uint64_t version_ = 1;
    number hubs_ = 0;
    bool holds_room_ = false;
};

} // namespace boost_succinct::detail::adjacency

#endif
