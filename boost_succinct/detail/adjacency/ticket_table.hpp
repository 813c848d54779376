// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_TICKET_TABLE_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_TICKET_TABLE_HPP

#include <boost_succinct/detail/adjacency/vertex_lists.hpp>
#include <boost_succinct/detail/bits/elias_fano.hpp>

namespace boost_succinct::detail::adjacency {

/// Tells the edges of a vertex apart where they have no records. An edge's ticket is its position
/// in the list until an edge before it is removed, and must then stay what it was. So from the
/// first removal on, each vertex has a word whose bit t says that ticket t has gone:
///
///     targets  7 3 3 9       remove the first 3       targets  7 3 9
///     tickets  0 1 2 3       ----------------->       tickets  0 2 3       word  ...0010
///
/// A list that may lose a ticket beyond the word has all its tickets written out instead. The table
/// knows a vertex by its slot, which no removal changes.
class ticket_table {
public:
    BOOST_FORCEINLINE number at(number v, number place) const noexcept {
        const word gone = word_of(v);
        if (gone == 0)
            return place;
        if (gone == is_written)
            return written_[v][place];
        const unsigned left = popcount(~gone);
        return place < left ? select_one(~gone, place) : place + word_bits - left;
    }

    /// The way back. For a ticket that has gone or was never given, it is no place in the list.
    number place_of(number v, number ticket) const noexcept {
        const word gone = word_of(v);
        if (gone == is_written) {
            const number place =
                written_[v].partition_point([ticket](number other) { return other < ticket; });
            return place != none && written_[v][place] == ticket ? place : none;
        }
        if (ticket >= word_bits)
            return ticket - popcount(gone);
        return (gone >> ticket & 1) != 0 ? none : ticket - popcount(gone & low_mask(ticket));
    }

    /// For an edge that has been appended at this place.
    BOOST_FORCEINLINE void append(number v, number place) {
        if (BOOST_UNLIKELY(word_of(v) == is_written))
            written_.insert(v, none, ticket_after(written_[v][place - 1]), gone_.size());
    }

    /// Takes the memory that erasing from a list of this size needs. Its last edge needs none.
    BOOST_FORCEINLINE void prepare(number v, number size, std::size_t slots) {
        if (BOOST_UNLIKELY(v >= gone_.size()))
            gone_.resize(slots);
        if (gone_[v] != is_written && size + popcount(gone_[v]) > word_bits)
            write_out(v, size);
    }

    BOOST_FORCEINLINE void erase(number v, number place, number size) noexcept {
        if (word_of(v) == is_written)
            written_.erase(v, place);
        else if (place + 1 != size)
            gone_[v] |= word{1} << at(v, place);
        if (size == 1)
            clear(v);
    }

    /// Erases the tickets from `first` on for which goes(place) is true.
    template <class Goes>
    void erase_if(number v, number first, number size, Goes goes) noexcept {
        if (gone_[v] == is_written) {
            written_.erase_if(v, first, [&](number) { return goes(first++); });
            gone_[v] = written_[v].size() != 0 ? is_written : 0;
            return;
        }
        word left = ~gone_[v];
        for (number place = 0; place < size; ++place, left &= left - 1)
            gone_[v] |= place >= first && goes(place) ? left & (0 - left) : 0;
        if (gone_[v] == is_written) // all 64 have gone
            gone_[v] = 0;
    }

    void clear(number v) noexcept {
        if (word_of(v) == is_written)
            written_.clear(v);
        if (v < gone_.size())
            gone_[v] = 0;
    }

    /// Frees written tickets that are still the positions.
    void drop_if_plain(number v, number size) noexcept {
        if (word_of(v) == is_written && at(v, size - 1) == size - 1)
            clear(v);
    }

private:
    static constexpr word is_written = ~word{0};

    BOOST_FORCEINLINE word word_of(number v) const noexcept {
        return v < gone_.size() ? gone_[v] : 0;
    }

    BOOST_NOINLINE void write_out(number v, number size) {
        rollback undo([&] { written_.clear(v); });
        for (number place = 0; place < size; ++place)
            written_.insert(v, none, at(v, place), gone_.size());
        undo.dismiss();
        gone_[v] = size != 0 ? is_written : 0;
    }

    std::vector<word> gone_;
    vertex_lists<number, true> written_;
};

} // namespace boost_succinct::detail::adjacency

#endif
