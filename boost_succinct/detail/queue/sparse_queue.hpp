// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_SPARSE_QUEUE_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_SPARSE_QUEUE_HPP

#include <boost_succinct/detail/bgl/edge_cursors.hpp>
#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/queue/plan.hpp>

namespace boost_succinct::detail {

/// A descriptor that is a number or a pointer is its own hash, and any other has its index.
template <class Numbering>
struct vertex_hash {
    BOOST_FORCEINLINE word operator()(const typename Numbering::vertex_type& v) const {
        if constexpr (std::is_integral_v<typename Numbering::vertex_type> ||
                      std::is_pointer_v<typename Numbering::vertex_type>)
            return detail::vertex_bits(v);
        else
            return numbering->raw_index(v);
    }

    const Numbering* numbering;
};

/// A heap that breaks ties as BGL's does, and whose memory follows the number of its entries. A
/// Name stands for a vertex: it is the descriptor, or a place in a reached_set.
///
/// BGL keeps each vertex's place in the heap in an array over all vertices. Here a hash table has
/// the places of those that wait. An entry knows its slot, so moving it needs no search, and
/// leaving only clears the slot. A search therefore does not stop at an empty slot, but after as
/// many steps as any insertion took.
///
/// Without a Hash there is no table, and a lower key is a further entry, which the caller must
/// skip.
template <class Name, class Key, class Compare, class Hash = absent>
class sparse_queue {
    using slot = std::conditional_t<is_given<Hash>, std::uint32_t, absent>;

public:
    struct entry {
        Key key;
        BOOST_ATTRIBUTE_NO_UNIQUE_ADDRESS slot at;
        Name v;
    };

    /// The most for so many entries, at the moment when the heap doubles.
    static constexpr std::size_t bytes_for(std::size_t entries) noexcept {
        std::size_t capacity = first_capacity;
        while (capacity < entries)
            capacity *= 2;
        return capacity * sizeof(entry) +
               (std::max)(capacity / 2 * sizeof(entry), slots_for(capacity) * sizeof(slot));
    }

    sparse_queue(Compare compare, workspace& ws, Hash hash = {})
        : compare_(compare), hash_(hash), heap_(&ws), table_(&ws) {}

    bool empty() const noexcept { return size_ == 0; }
    std::size_t size() const noexcept { return size_; }
    const entry& top() const noexcept { return heap_[0]; }
    auto begin() const noexcept { return heap_.data(); }
    auto end() const noexcept { return heap_.data() + size_; }

    BOOST_FORCEINLINE void offer(const Name& v, const Key& key) {
        if (BOOST_UNLIKELY(size_ == room_))
            grow(entry{key, {}, v});
        detail::sift_up(heap_.data(), size_++, entry{key, free_slot(v), v}, compare_, tracker());
    }

    /// Returns false, and does nothing, if v cannot be found.
    BOOST_FORCEINLINE bool lower([[maybe_unused]] const Name& v, [[maybe_unused]] const Key& key) {
        if constexpr (is_given<Hash>)
            if (const slot s = find(v); s != vacant) {
                detail::sift_up(heap_.data(), table_[s], entry{key, s, v}, compare_, tracker());
                return true;
            }
        return false;
    }

    bool contains(const Name& v) const { return find(v) != vacant; }

    BOOST_FORCEINLINE void pop() {
        if constexpr (is_given<Hash>)
            table_[top().at] = vacant;
        if (--size_ != 0)
            detail::sift_down(heap_.data(), size_, 0, heap_[size_], compare_, tracker());
    }

    /// Keeps its memory if that is for no more than `kept` entries.
    void clear(std::size_t kept) {
        if constexpr (is_given<Hash>)
            for (const entry& x : *this)
                table_[x.at] = vacant;
        size_ = 0;
        if (room_ > kept) {
            detail::free_vector(heap_);
            detail::free_vector(table_);
            room_ = longest_ = 0;
        }
    }

private:
    static constexpr std::size_t first_capacity = 16;
    static constexpr std::uint32_t vacant = ~std::uint32_t{0};

    // A table that is a quarter full mostly answers at the first slot. A large one may be half
    // full.
    static constexpr std::size_t slots_for(std::size_t capacity) noexcept {
        return !is_given<Hash> ? 0 : capacity <= 8192 ? 4 * capacity : 2 * capacity;
    }

    auto tracker() noexcept {
        if constexpr (is_given<Hash>)
            return [table = table_.data()](std::size_t place, const entry& moved) {
                table[moved.at] = static_cast<std::uint32_t>(place);
            };
        else
            return ignores_moves();
    }

    BOOST_FORCEINLINE std::size_t home(const Name& v) const {
        return static_cast<std::size_t>(hash_(v) * hash_factor >> shift_);
    }

    BOOST_FORCEINLINE std::uint32_t find(const Name& v) const {
        for (std::size_t k = 0, s = home(v); k < longest_; ++k, s = (s + 1) & (table_.size() - 1))
            if (table_[s] != vacant && heap_[table_[s]].v == v)
                return static_cast<std::uint32_t>(s);
        return vacant;
    }

    BOOST_FORCEINLINE slot free_slot([[maybe_unused]] const Name& v) {
        if constexpr (is_given<Hash>) {
            std::size_t s = home(v);
            for (std::size_t k = 2; table_[s] != vacant; s = (s + 1) & (table_.size() - 1))
                longest_ = (std::max)(longest_, k++);
            return static_cast<slot>(s);
        } else {
            return {};
        }
    }

    // The old table goes first, since the heap has all that it knew. A Key need have no default.
    BOOST_NOINLINE void grow(const entry filler) {
        detail::free_vector(table_);
        heap_.resize((std::max)(first_capacity, 2 * size_), filler);
        if constexpr (is_given<Hash>) {
            if (heap_.size() > vacant / 2)
                boost::throw_exception(
                    std::length_error("more than 2^30 vertices wait in a search"));
            table_.assign(slots_for(heap_.size()), vacant);
            shift_ = word_bits + 1 - bit_width(table_.size());
            longest_ = 1;
            for (std::uint32_t place = 0; place < size_; ++place)
                table_[heap_[place].at = free_slot(heap_[place].v)] = place;
        }
        room_ = heap_.size();
    }

    Compare compare_;
    Hash hash_;
    work_vector<entry> heap_;
    std::size_t size_ = 0;
    std::size_t room_ = 0; // heap_.size(), at hand
    work_vector<std::uint32_t> table_;
    std::size_t longest_ = 0; // the most slots that an insertion has looked at
    unsigned shift_ = word_bits - 1;
};

/// The most entries that a search of n vertices can use, and whose bytes_for(entries) fit `bytes`.
template <class BytesFor>
std::size_t entries_within(std::size_t bytes, std::size_t n, BytesFor bytes_for) noexcept {
    const std::size_t most = 2 * (std::min)(n, workspace::unlimited / 2);
    std::size_t entries = 0;
    for (std::size_t step = std::size_t{1} << (sizeof(std::size_t) > 4 ? 31 : 23); step != 0;
         step /= 2)
        entries += entries + step <= most && bytes_for(entries + step) <= bytes ? step : 0;
    return entries;
}

} // namespace boost_succinct::detail

#endif
