// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_LONG_LIST_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_LONG_LIST_HPP

#include <boost_succinct/detail/adjacency/basics.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <vector>

namespace boost_succinct::detail::adjacency {

/// A place in a list names a chunk of at most this many items, and an item in that chunk:
///
///     place   | chunk: 24 bits | item: 8 bits |
///
/// A short list is its own chunk 0.
inline constexpr number chunk_length = 256;

/// The list of a hub, in chunks, so that growing copies no more than one chunk and never holds the
/// list twice. No chunk is empty.
///
/// In an Indexed list all chunks but the last are full, so a place is a position. Such a list grows
/// only at its end, and erasing moves all later items, as in a std::vector. In any other list an
/// edit moves the items of one chunk, and a full chunk is split in two.
template <class Item, bool Indexed>
class long_list {
public:
    struct chunk {
        Item* begin() const noexcept { return items.get(); }
        Item* end() const noexcept { return items.get() + size; }

        std::unique_ptr<Item[]> items;
        number size;
        number capacity;
    };

    long_list(const Item* first, number count) : size_(count) {
        chunks_.push_back(copy_of(first, count));
    }

    number size() const noexcept { return size_; }
    const std::vector<chunk>& chunks() const noexcept { return chunks_; }

    Item& operator[](number place) const noexcept {
        return chunks_[place / chunk_length].items[place % chunk_length];
    }

    /// Inserts before `place`, and returns the item's place. If it throws, the items are as before.
    number insert(number place, const Item& item) {
        std::size_t c = place != none ? place / chunk_length : chunks_.size() - 1;
        number at = place != none ? place % chunk_length : chunks_[c].size;
        if (chunks_[c].size == chunk_length) {
            // A list that grows at its end leaves full chunks behind.
            const number kept = at == chunk_length ? at : chunk_length / 2;
            split(c, kept);
            c += at >= kept ? 1 : 0;
            at -= at >= kept ? kept : 0;
        }
        chunk& here = chunks_[c];
        if (here.size == here.capacity)
            here = copy_of(here.begin(), here.size);
        count_steps(here.size - at);
        std::copy_backward(here.begin() + at, here.end(), here.end() + 1);
        here.items[at] = item;
        ++here.size;
        ++size_;
        return static_cast<number>(c * chunk_length + at);
    }

    void erase(number place) noexcept {
        auto here = chunks_.begin() + place / chunk_length;
        Item* const hole = here->begin() + place % chunk_length;
        count_steps(Indexed ? size_ - place : here->size);
        std::copy(hole + 1, here->end(), hole);
        for (; Indexed && here + 1 != chunks_.end(); ++here) {
            here->end()[-1] = *here[1].begin();
            std::copy(here[1].begin() + 1, here[1].end(), here[1].begin());
        }
        --size_;
        if (--here->size == 0)
            chunks_.erase(here);
        else
            shrink(*here);
    }

    /// Erases the items from `place` on for which goes(item) is true, which is asked in order.
    template <class Goes>
    void erase_if(number place, Goes goes) noexcept {
        count_steps(size_);
        auto to = chunks_.begin() + place / chunk_length;
        number kept = place % chunk_length;
        number skipped = kept;
        for (auto from = to; from != chunks_.end(); ++from) {
            for (Item* item = from->begin() + std::exchange(skipped, 0); item != from->end();
                 ++item) {
                if (goes(*item)) {
                    --size_;
                    continue;
                }
                if (kept == to->size) {
                    ++to;
                    kept = 0;
                }
                to->items[kept++] = *item;
            }
        }
        to->size = kept;
        chunks_.erase(kept != 0 ? to + 1 : to, chunks_.end());
    }

private:
    static chunk copy_of(const Item* first, number count, number least = 16) {
        const number capacity = (std::min)(count + count / 4 + least, chunk_length);
        chunk made{std::unique_ptr<Item[]>(new Item[capacity]), count, capacity};
        count_steps(count);
        std::copy_n(first, count, made.begin());
        return made;
    }

    // Moves all but the first `kept` items of a full chunk into a new one, which has room for more.
    void split(std::size_t c, number kept) {
        if (chunks_.size() == none / chunk_length)
            throw_too_large();
        // Beside eight chunks, the room of another is too little to be worth growing into.
        const number room = kept == chunk_length && chunks_.size() >= 8 ? chunk_length : 16;
        chunk rest = copy_of(chunks_[c].begin() + kept, chunk_length - kept, room);
        chunks_.insert(chunks_.begin() + static_cast<std::ptrdiff_t>(c + 1), std::move(rest));
        chunks_[c].size = kept;
    }

    static void shrink(chunk& here) noexcept {
        if (here.size + 16 > here.capacity / 3)
            return;
        BOOST_TRY {
            here = copy_of(here.begin(), here.size);
        }
        BOOST_CATCH(const std::bad_alloc&) {} // it keeps its room
        BOOST_CATCH_END
    }

    std::vector<chunk> chunks_;
    number size_;
};

/// One vertex's list, short or long. It is valid until any list of the graph changes.
template <class Item, bool Indexed>
class list_view {
public:
    using long_form = long_list<Item, Indexed>;

    list_view(Item* items, number size) noexcept : items_(items), size_(size) {}
    explicit list_view(const long_form* hub) noexcept : hub_(hub) {}

    number size() const noexcept { return BOOST_LIKELY(hub_ == nullptr) ? size_ : hub_->size(); }

    BOOST_FORCEINLINE Item& operator[](number place) const noexcept {
        return BOOST_LIKELY(hub_ == nullptr) ? items_[place] : (*hub_)[place];
    }

    BOOST_FORCEINLINE bool has(number place) const noexcept {
        if (Indexed || BOOST_LIKELY(hub_ == nullptr))
            return place < size();
        return place / chunk_length < chunks().size() &&
               place % chunk_length < chunks()[place / chunk_length].size;
    }

    // These give `none` beyond either end. The one before `none` is the last.
    number first() const noexcept { return size() != 0 ? 0 : none; }

    BOOST_FORCEINLINE number next(number place) const noexcept {
        if (has(place + 1))
            return place + 1;
        return !Indexed && hub_ != nullptr && place / chunk_length + 1 < chunks().size()
                   ? (place | (chunk_length - 1)) + 1
                   : none;
    }

    number previous(number place) const noexcept {
        if (Indexed || hub_ == nullptr)
            return (place != none ? place : size()) - 1;
        if (place == 0 || (place != none && place % chunk_length != 0))
            return place - 1;
        const std::size_t c = (place != none ? place / chunk_length : chunks().size()) - 1;
        return place_of(c, chunks()[c].end() - 1);
    }

    /// The first place whose item is_wanted(item), or `none`.
    template <class Wanted>
    BOOST_FORCEINLINE number find_if(Wanted is_wanted) const {
        const auto wanted = [&](const Item& item) { return count_steps(1), is_wanted(item); };
        for (number place = 0; place < size_; ++place)
            if (wanted(items_[place]))
                return place;
        for (std::size_t c = 0; hub_ != nullptr && c < chunks().size(); ++c)
            if (Item* const found = std::find_if(chunks()[c].begin(), chunks()[c].end(), wanted);
                found != chunks()[c].end())
                return place_of(c, found);
        return none;
    }

    /// The first place whose item is not is_before(item), or `none`. Requires that all items which
    /// are come first.
    template <class IsBefore>
    BOOST_FORCEINLINE number partition_point(IsBefore is_before) const {
        if (size() == 0 || is_before((*this)[previous(none)])) // as it is when edges come sorted
            return none;
        if (BOOST_LIKELY(hub_ == nullptr))
            return static_cast<number>(halve(items_, size_, is_before) - items_);
        const auto* const here = halve(chunks().data(), chunks().size(),
                                       [&](const auto& c) { return is_before(c.end()[-1]); });
        return place_of(static_cast<std::size_t>(here - chunks().data()),
                        halve(here->begin(), here->size, is_before));
    }

private:
    const auto& chunks() const noexcept { return hub_->chunks(); }

    number place_of(std::size_t c, const Item* item) const noexcept {
        return static_cast<number>(c * chunk_length +
                                   static_cast<std::size_t>(item - chunks()[c].begin()));
    }

    // std::partition_point without a branch to mispredict, for a range whose last is not before.
    template <class T, class IsBefore>
    BOOST_FORCEINLINE static T* halve(T* first, std::size_t count, IsBefore is_before) {
        for (; count > 1; count -= count / 2)
            first += is_before(first[count / 2 - 1]) ? count / 2 : 0;
        return first;
    }

    Item* items_ = nullptr;
    number size_ = 0;
    const long_form* hub_ = nullptr;
};

} // namespace boost_succinct::detail::adjacency

#endif
