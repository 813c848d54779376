// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_FAR_INDEX_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_FAR_INDEX_HPP

#include <boost_succinct/detail/storage/compressed/edge_index.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_succinct::detail {

/// The edge_index of an edge that is seen from its far end: as an in-edge, or from the higher end
/// of an undirected edge. Without this table, that takes a search of the other end's list.
///
/// It has a byte for each such arc, in the order of the lists. The vertices form groups that count
/// about 64 edges on average, and the table knows the first index of each group. An edge of u has
///
///     the byte, less 1, plus the first index of u's group     if that has at most 254 edges
///     the byte, less 1, plus the first index of u itself      in a larger group
///
/// A byte of 255 says that the difference is too large, and the list is searched after all.
template <bool Undirected>
class far_index {
public:
    far_index(const compressed_sections& s, const edge_numbering<Undirected>& numbering)
        : numbering_(numbering),
          group_shift_(bit_width(48 * s.header.vertices / (numbering.size + 1))),
          starts_(s.header.vertices, 0, numbering.size,
                  [&](std::uint64_t v) {
                      return Undirected ? s.out.count_below(v, v) : s.in.degree(v);
                  }),
          bytes_(static_cast<std::size_t>(numbering.size) + 1) {
        const std::uint64_t n = s.header.vertices;
        firsts_.reserve(static_cast<std::size_t>(n >> group_shift_) + 2);
        for (std::uint64_t v = 0; v < n; v += std::uint64_t{1} << group_shift_)
            firsts_.push_back(numbering.counted_before(v));
        firsts_.push_back(numbering.size);

        using iterator =
            compressed_edge_iterator<Undirected ? arc_list::undirected : arc_list::out, false>;
        std::uint64_t index = 0;
        for (std::uint64_t u = 0; u < n; ++u) {
            const std::uint64_t base = is_small(u) ? first_of(u) : index;
            for (auto [it, end] = iterator::range(s, u); it != end; ++it) {
                if (!it.lists_edge())
                    continue;
                if (const std::uint64_t v = (*it).target; !Undirected || v != u)
                    append(v, (std::min<std::uint64_t>)(index - base + 1, too_large));
                ++index;
            }
        }
    }

    /// Requires e.is_far.
    BOOST_FORCEINLINE std::uint64_t operator[](const compressed_edge& e) const noexcept {
        const std::uint64_t u = std::get<0>(e.key());
        const std::uint64_t last = numbering_.size - 1; // bounds all, whatever the file's bytes
        const unsigned byte = bytes_[static_cast<std::size_t>(
            (std::min)(starts_.view[std::get<1>(e.key())] + e.position, last))];
        if (BOOST_LIKELY(is_small(u)))
            return (std::min)(first_of(u) + byte - 1, last);
        return in_large_group(e, byte);
    }

private:
    static constexpr unsigned too_large = 255;

    BOOST_FORCEINLINE std::uint64_t first_of(std::uint64_t u) const noexcept {
        return firsts_[static_cast<std::size_t>(u >> group_shift_)];
    }
    BOOST_FORCEINLINE bool is_small(std::uint64_t u) const noexcept {
        return firsts_[static_cast<std::size_t>(u >> group_shift_) + 1] - first_of(u) < too_large;
    }

    BOOST_NOINLINE std::uint64_t in_large_group(compressed_edge e, unsigned byte) const noexcept {
        return byte == too_large
                   ? numbering_[e]
                   : (std::min)(numbering_.counted_before(std::get<0>(e.key())) + byte - 1,
                                numbering_.size - 1);
    }

    // The far arcs of v are sorted by their other end, which is the order in which they come. So
    // the next belongs in the first byte that is still 0.
    void append(std::uint64_t v, std::uint64_t byte) noexcept {
        unsigned char* const first = bytes_.data() + starts_.view[v];
        unsigned char* const last = bytes_.data() + starts_.view[v + 1];
        *std::partition_point(first, last, [](unsigned char b) { return b != 0; }) =
            static_cast<unsigned char>(byte);
    }

    edge_numbering<Undirected> numbering_;
    unsigned group_shift_;
    count_table starts_; // of each vertex's bytes
    std::vector<std::uint64_t> firsts_;
    std::vector<unsigned char> bytes_; // and one to spare, for a damaged file
};

} // namespace boost_succinct::detail

#endif
