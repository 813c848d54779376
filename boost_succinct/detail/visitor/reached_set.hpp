// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_VISITOR_REACHED_SET_HPP
#define BOOST_SUCCINCT_DETAIL_VISITOR_REACHED_SET_HPP

#include <boost_succinct/detail/bgl/edge_cursors.hpp>
#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/memory/field_array.hpp>
#include <boost_succinct/detail/memory/paged_array.hpp>

namespace boost_succinct::detail {

/// The vertices that a search has reached, in memory and time that follow their number and not the
/// graph's.
///
/// A list has them in the order in which they were reached, and a vertex's position in it is called
/// its place. A hash table finds that place. Each of its slots also has four bits of the hash, so
/// that most collisions are told without reading the list:
///
///     slot    | place + 1 | 4 bits of the hash |      0 if empty; linear probing
///
/// Once there are so many vertices that a bit for every vertex of the graph is no larger than the
/// table, a plane of such bits replaces it. Where the graph has no numbering, a descriptor that is
/// a number or a pointer serves as its own key.
///
/// A search that needs the places cannot have the plane. It may ask for a slot for every vertex
/// instead, at the vertex's index. Neighbours in the graph are then mostly neighbours in the table,
/// which spares a large search a cache miss for each edge.
template <class Graph, class Numbering>
class reached_set {
    using vertex_type = vertex_t<Graph>;
    // Such a vertex is listed by its index, in 32 bits where those suffice.
    static constexpr bool is_packed =
        has_dense_root<Graph> && std::is_same_v<Numbering, arithmetic_numbering<Graph>>;
    using entry = std::conditional_t<is_packed, std::uint32_t, vertex_type>;

public:
    static constexpr bool has_keys =
        Numbering::exists || std::is_integral_v<vertex_type> || std::is_pointer_v<vertex_type>;
    static constexpr std::size_t never = workspace::unlimited;

    /// The size at which the table is about as large as the plane. A plane within the allowance
    /// comes as soon as the time to clear it is earned, as does that of an `eager` search.
    static std::size_t plane_from(std::size_t n, const memory_limits& limits,
                                  bool eager = false) noexcept {
        const std::size_t share = bit_plane::bytes_for(n) <= limits.allowance() ? 16384
                                  : eager                                       ? 1024
                                          : (std::max)(64U, 3 * bit_width(n));
        return Numbering::exists ? limits.capacity(n / share) : never;
    }

    static std::size_t list_bytes(std::size_t n, std::size_t size) noexcept {
        return (is_wide(n) ? 2 : 1) * paged_array<entry>::bytes_for(size);
    }

    static std::size_t table_bytes(std::size_t size) noexcept {
        return field_array::bytes_for(slots_for(size, false),
                                      bit_width(slots_for(size, false)) + tag_bits);
    }

    /// The most for the table or the plane, which never exist together.
    static std::size_t index_bytes(std::size_t n, std::size_t plane_from) noexcept {
        return (std::max)(table_bytes(plane_from), bit_plane::bytes_for(n));
    }

    /// The most of a set that does not keep its list.
    static std::size_t unlisted_bytes(std::size_t n, const memory_limits& limits) noexcept {
        const std::size_t most = (std::min)(n, plane_from(n, limits)) + 1;
        return list_bytes(n, most) + index_bytes(n, most);
    }

    /// Unless it `keeps_list`, it is a mere set once it has the plane.
    reached_set(const Numbering& numbering, std::size_t plane_from, bool keeps_list, workspace& ws)
        : numbering_(numbering), ws_(ws), low_(ws), high_(ws), table_(ws), plane_(ws),
          plane_from_(plane_from), keeps_list_(keeps_list), is_wide_(is_wide(numbering.size())) {}

    /// Lets the table change to a slot for every vertex, once the search has earned the time to
    /// clear that, if it is no larger than the table for `most` vertices would be.
    void allow_slot_per_vertex(std::size_t most) noexcept {
        if (const std::size_t n = numbering_.size(); is_packed && slots_for(most, false) > n)
            indexed_from_ = n / 64;
    }

    std::size_t size() const noexcept { return low_.size(); }
    bool empty() const noexcept { return size() == 0 && (keeps_list_ || covered_ == 0); }

    BOOST_FORCEINLINE vertex_type operator[](std::size_t place) const {
        if constexpr (is_packed)
            return numbering_.vertex(static_cast<std::size_t>(key_at(place)));
        else
            return low_[place];
    }

    BOOST_FORCEINLINE bool contains(const vertex_type& v) const {
        const word key = key_of(v);
        return BOOST_LIKELY(key < covered_) ? plane_.test(static_cast<std::size_t>(key))
                                            : is_in_table(key);
    }

    /// Requires that v is new.
    BOOST_FORCEINLINE void add(const vertex_type& v) {
        if (const word key = key_of(v); BOOST_LIKELY(key < covered_)) {
            if (keeps_list_)
                append(v, key);
            plane_.set(static_cast<std::size_t>(key));
        } else {
            add_to_table(v);
        }
    }

    /// Adds v if it is new. Requires a set that never has a plane.
    BOOST_FORCEINLINE std::size_t place_of(const vertex_type& v) {
        if (BOOST_UNLIKELY(size() >= fills_at_))
            grow_table();
        const word key = key_of(v);
        const auto [slot, content] = find(key);
        if (content >> tag_bits != 0)
            return static_cast<std::size_t>(content >> tag_bits) - 1;
        append(v, key);
        table_.set(slot, word{size()} << tag_bits | content);
        return size() - 1;
    }

    /// Before clear(): lets this search help the next ones to pay for the plane.
    void earn_plane() noexcept { plane_from_ -= (std::min)(plane_from_, size()); }

    /// Takes time by the size, and keeps its memory, of the list up to `kept` vertices.
    void clear(std::size_t kept) noexcept {
        if (covered_ != 0 && size() < plane_.words() / 8) {
            for (std::size_t place = 0; place < size(); ++place)
                plane_[static_cast<std::size_t>(key_at(place) / word_bits)] = 0;
        } else {
            plane_.clear();
        }
        if (size() < table_.size() / 64) {
            for (std::size_t place = 0; place < size(); ++place)
                for (std::size_t slot = home(key_at(place)); table_[slot] != 0; slot = after(slot))
                    table_.set(slot, 0);
        } else {
            table_.clear();
        }
        low_.clear(kept);
        high_.clear(kept);
    }

    /// Frees all but the list.
    void drop_index() {
        table_ = field_array(ws_);
        plane_.release();
        fills_at_ = covered_ = 0;
    }

private:
    static constexpr unsigned tag_bits = 4;

    static constexpr bool is_wide(std::size_t n) noexcept {
        return is_packed && std::uint64_t{n} >> 32 != 0;
    }

    // A table is 40 to 60% full, or 60 to 80% beside a list of 64 bits: either way the two take
    // about 12 bytes for a vertex.
    static constexpr std::size_t slots_for(std::size_t size, bool is_tight) noexcept {
        return 64 + size / (is_tight ? 3 : 2) * 5;
    }

    static constexpr word hash(word key) noexcept { return stir(0, key) * 0xD6E8FEB86659FD93U; }

    BOOST_FORCEINLINE std::size_t home(word key) const noexcept {
        if (key < indexed_)
            return static_cast<std::size_t>(key);
        const word h = hash(key);
        const word slots = table_.size();
        return static_cast<std::size_t>(BOOST_LIKELY(slots >> 32 == 0) ? (h >> 32) * slots >> 32
                                                                       : (h >> tag_bits) % slots);
    }

    std::size_t after(std::size_t slot) const noexcept {
        return slot + 1 != table_.size() ? slot + 1 : 0;
    }

    BOOST_FORCEINLINE word key_of(const vertex_type& v) const {
        if constexpr (Numbering::exists)
            return numbering_.raw_index(v);
        else
            return detail::vertex_bits(v);
    }

    BOOST_FORCEINLINE word key_at(std::size_t place) const {
        if constexpr (is_packed)
            return is_wide_ ? word{high_[place]} << 32 | low_[place] : low_[place];
        else
            return key_of(low_[place]);
    }

    // The key's slot and what that holds; or the empty slot for it, and its tag.
    BOOST_FORCEINLINE std::pair<std::size_t, word> find(word key) const {
        const word tag = hash(key) >> 28 & low_mask(tag_bits);
        for (std::size_t slot = home(key);; slot = after(slot)) {
            const word content = table_[slot];
            if (content == 0)
                return {slot, tag};
            if ((content & low_mask(tag_bits)) == tag &&
                key_at(static_cast<std::size_t>(content >> tag_bits) - 1) == key)
                return {slot, content};
        }
    }

    BOOST_NOINLINE bool is_in_table(word key) const {
        return fills_at_ != 0 && find(key).second >> tag_bits != 0;
    }

    BOOST_FORCEINLINE void append([[maybe_unused]] const vertex_type& v,
                                  [[maybe_unused]] word key) {
        if constexpr (is_packed) {
            if (is_wide_)
                high_.push_back(static_cast<std::uint32_t>(key >> 32));
            low_.push_back(static_cast<std::uint32_t>(key));
        } else {
            low_.push_back(v);
        }
    }

    BOOST_NOINLINE void add_to_table(const vertex_type& v) {
        if (size() >= plane_from_ && covered_ == 0 && numbering_.size() != 0)
            make_plane();
        if (key_of(v) < covered_)
            add(v);
        else
            place_of(v);
    }

    // The old table goes first, since the list has all that it knew.
    BOOST_NOINLINE void grow_table() {
        const bool is_tight = is_wide_ || sizeof(entry) > 4;
        indexed_ = size() >= indexed_from_ && size() < numbering_.size() ? numbering_.size() : 0;
        if (indexed_ != 0)
            ws_.count(&probe::indexed_tables);
        const std::size_t slots = indexed_ != 0 ? indexed_ + 1 : slots_for(size(), is_tight);
        fills_at_ = 0;
        table_ = field_array(ws_);
        table_.reshape(slots, bit_width(slots) + tag_bits);
        for (std::size_t place = 0; place < size(); ++place) {
            const auto [slot, tag] = find(key_at(place));
            table_.set(slot, word{place + 1} << tag_bits | tag);
        }
        fills_at_ = indexed_ != 0 ? indexed_ : slots / 5 * (is_tight ? 4 : 3);
    }

    // A graph that grows, or has no index, may have keys beyond the plane. Those stay in the list.
    void make_plane() {
        ws_.count(&probe::planes_made);
        drop_index();
        plane_.allocate(numbering_.size());
        covered_ = numbering_.size();
        paged_array<entry> beyond(ws_);
        for (std::size_t place = 0; place < size(); ++place) {
            if (const word key = key_at(place); key < covered_)
                plane_.set(static_cast<std::size_t>(key));
            else
                beyond.push_back(low_[place]);
        }
        if (!keeps_list_) {
            low_ = std::move(beyond);
            high_.clear(0);
            if (size() != 0)
                grow_table();
        }
    }

    const Numbering& numbering_;
    workspace& ws_;
    paged_array<entry> low_;
    paged_array<std::uint32_t> high_;
    field_array table_;
    bit_plane plane_;
    std::size_t plane_from_;
    std::size_t fills_at_ = 0; // the size at which the table must grow
    std::size_t covered_ = 0;  // the keys that the plane has a bit for
    std::size_t indexed_from_ = never;
    std::size_t indexed_ = 0; // the keys that are their own slots
    bool keeps_list_;
    bool is_wide_;
};

} // namespace boost_succinct::detail

#endif
