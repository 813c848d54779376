// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_LISTS_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_LISTS_HPP

// The sorted adjacency lists of a compressed graph, as one stream of bits.
// doc/formats.adoc has the specification.
//
//     list     | degree | block |                                         up to 48 arcs
//              |   49   | block | block | ... | starts | degree | width |    more
//
//     block    | first | shape | flags | weights | gaps |
//
// A block's first target is given against the list's own vertex, so any block can be read alone.
// Its gaps have one of two widths, which `flags` tells with a bit for each. The next gap's place
// thus never waits for a load, as it would behind a code that holds its own length; and a run of
// consecutive targets costs one bit an arc.

#include <boost_succinct/detail/bits/elias_fano.hpp>

namespace boost_succinct::detail {

inline constexpr unsigned arcs_per_block = 48;
inline constexpr unsigned width_bits = 6;

/// How a block's gaps are stored. A byte names one of these:
///
///     bit 7      6 5       4 3 2 1 0
///     repeats    narrow    wide: 0 to 27 bits, or 32, 40, 48 or 56
///
/// The narrow width is 0, a third or two thirds of the wide one, or two less. Without repeated
/// targets every gap is stored less one.
struct gap_shape {
    static constexpr unsigned bits = 8;
    static constexpr unsigned wide_codes = 32;
    static constexpr unsigned narrow_codes = 4;

    static constexpr unsigned wide_of(unsigned code) noexcept {
        return code < 28 ? code : 8 * (code - 24);
    }
    static constexpr unsigned wide_code_for(unsigned width) noexcept {
        return width < 28 ? width : 24 + (width + 7) / 8;
    }

    std::uint8_t narrow = 0;
    std::uint8_t wide = 0;
    std::uint8_t least_gap = 0;
    std::uint8_t unused = 0; // makes it one load
};

inline constexpr std::array<gap_shape, 256> gap_shapes = [] {
    std::array<gap_shape, 256> table{};
    for (unsigned code = 0; code < table.size(); ++code) {
        const unsigned wide = gap_shape::wide_of(code % gap_shape::wide_codes);
        const unsigned third = code / gap_shape::wide_codes % gap_shape::narrow_codes;
        const unsigned narrow = third < 3 ? wide * third / 3 : wide - (std::min)(wide, 2U);
        table[code] = {static_cast<std::uint8_t>(narrow), static_cast<std::uint8_t>(wide),
                       static_cast<std::uint8_t>(code < 128 ? 1 : 0)};
    }
    return table;
}();

/// Decoding a damaged block reads up to this far beyond the lists, so a file has so many bytes
/// there.
inline constexpr std::uint64_t list_slack_bytes = 832;

/// The orders of the codes in the lists of so many vertices: two bytes in the file.
struct code_orders {
    static constexpr std::uint64_t vertices = 256;

    unsigned degree_order = 2;
    unsigned first_order = 4;
};

/// An arc within its block. It is a function of the list and the arc's position alone.
struct arc_reader {
    // A one above the flags ends a block that another follows. Any other block has it out of reach.
    static constexpr word never_ends = word{1} << 63;

    BOOST_FORCEINLINE bool ends_block() const noexcept { return flags == 1; }

    BOOST_FORCEINLINE void step(const unsigned char* data) noexcept {
        count_steps(1);
        const word width = (flags & 1U) != 0 ? shape.wide : shape.narrow;
        flags >>= 1;
        const word gap =
            (peek_bits(data, at) & low_masks[static_cast<std::size_t>(width)]) + shape.least_gap;
        at += width;
        neighbour += gap;
        copy = gap == 0 ? copy + 1 : 0;
    }

    std::uint64_t neighbour = 0; ///< the other end; in a damaged file, any number
    std::uint64_t copy = 0;      ///< the arcs before it that have the same two ends
    std::uint64_t at = 0;        ///< the next gap
    word flags = never_ends;
    gap_shape shape;
    std::uint64_t weights = 0; ///< where those of the block start
};

/// Where the next list to be read starts, and the one after it, as far as that is known.
struct next_lists {
    static constexpr std::uint64_t unknown = ~std::uint64_t{0};
    struct start {
        std::uint64_t v = unknown, at = 0;
    } first, second;
};

/// All out-lists or all in-lists of a graph. Whatever the bytes, no read leaves the file.
struct compressed_lists {
    /// Returns v's degree, and puts `arc` on its first.
    BOOST_FORCEINLINE std::uint64_t open(std::uint64_t v, arc_reader& arc) const noexcept {
        return open(v, starts[v], arc);
    }

    /// The same for a list that starts at this bit. If it is empty, `arc.at` is where it ends.
    BOOST_FORCEINLINE std::uint64_t open(std::uint64_t v, std::uint64_t at,
                                         arc_reader& arc) const noexcept {
        const code_orders usual = orders_of(v);
        const std::uint64_t degree = read_golomb(data, at, usual.degree_order);
        arc.at = at;
        if (degree == 0)
            return 0;
        const bool is_long = degree > arcs_per_block;
        arc = read_block(v, usual, at, is_long ? arcs_per_block : static_cast<unsigned>(degree),
                         is_long);
        return BOOST_UNLIKELY(is_long) ? long_degree(v) : degree;
    }

    BOOST_FORCEINLINE std::uint64_t degree(std::uint64_t v) const noexcept {
        count_steps(1);
        std::uint64_t at = starts[v];
        const std::uint64_t degree = read_golomb(data, at, orders_of(v).degree_order);
        return BOOST_UNLIKELY(degree > arcs_per_block) ? long_degree(v) : degree;
    }

    /// The arc at any position of v's list; one that must not be read if that is past the end.
    BOOST_NOINLINE arc_reader seek(std::uint64_t v, std::uint64_t position) const noexcept {
        arc_reader arc;
        if (position < arcs_per_block) {
            if (position >= open(v, arc))
                return {};
        } else {
            const directory blocks = directory_of(v);
            if (position >= blocks.degree)
                return {};
            const std::uint64_t left = blocks.degree - position / arcs_per_block * arcs_per_block;
            std::uint64_t at = start_of(blocks, position / arcs_per_block);
            const std::uint64_t copy = read_golomb(data, at, 0);
            arc = read_block(v, orders_of(v), at,
                             static_cast<unsigned>((std::min<std::uint64_t>)(left, arcs_per_block)),
                             left > arcs_per_block);
            arc.copy = copy;
        }
        for (position %= arcs_per_block; position != 0; --position)
            arc.step(data);
        return arc;
    }

    /// The arcs of v that end below `neighbour`.
    std::uint64_t count_below(std::uint64_t v, std::uint64_t neighbour) const noexcept {
        arc_reader arc;
        const std::uint64_t size = open(v, arc);
        std::uint64_t block = 0;
        for (std::uint64_t beyond = (size + arcs_per_block - 1) / arcs_per_block;
             block + 1 < beyond;) {
            const std::uint64_t middle = (block + beyond) / 2;
            (seek(v, middle * arcs_per_block).neighbour < neighbour ? block : beyond) = middle;
        }
        std::uint64_t position = block * arcs_per_block;
        const std::uint64_t end = (std::min)(size, position + arcs_per_block);
        if (block != 0)
            arc = seek(v, position);
        for (; position < end && arc.neighbour < neighbour; ++position)
            arc.step(data);
        return position;
    }

    BOOST_FORCEINLINE void prefetch_list(std::uint64_t v) const noexcept {
        constexpr unsigned half_line = 32;
        const unsigned char* const first = data + starts.estimate(v) / 8;
        detail::prefetch(first - half_line);
        detail::prefetch(first + half_line);
        detail::prefetch(first + 3 * half_line);
    }

    const unsigned char* data = nullptr;
    const unsigned char* orders = nullptr;
    elias_fano_view starts; ///< of each list and of the end, in bits
    std::uint64_t last_vertex = 0;
    std::uint8_t weight_bits = 0;

private:
    struct directory {
        std::uint64_t list = 0;
        std::uint64_t end = 0; // of the starts
        unsigned width = 0;
        std::uint64_t degree = 0;
    };

    BOOST_FORCEINLINE code_orders orders_of(std::uint64_t v) const noexcept {
        const unsigned char* const bytes = orders + v / code_orders::vertices * 2;
        return {bytes[0] % word_bits, bytes[1] % word_bits};
    }

    BOOST_FORCEINLINE arc_reader read_block(std::uint64_t v, const code_orders& usual,
                                            std::uint64_t at, unsigned count,
                                            bool continues) const noexcept {
        count_steps(1);
        arc_reader arc;
        arc.neighbour = v + unzigzag(read_golomb(data, at, usual.first_order));
        const word bits = peek_bits(data, at);
        const word last_flag = low_masks[count - 1];
        arc.shape = gap_shapes[bits & 0xFFU];
        arc.flags = (bits >> gap_shape::bits & last_flag) |
                    (continues ? last_flag + 1 : arc_reader::never_ends);
        at += (count > 1 ? gap_shape::bits : 0) + count - 1;
        arc.weights = at;
        arc.at = at + count * weight_bits;
        return arc;
    }

    // An arc takes a bit at least, which bounds a damaged degree.
    directory directory_of(std::uint64_t v) const noexcept {
        directory d{starts[v], starts[v + 1]};
        const std::uint64_t bits = d.end - (std::min)(d.list, d.end);
        if (bits < width_bits)
            return d;
        d.width = static_cast<unsigned>(read_bits(data, d.end -= width_bits, width_bits));
        if (bits - width_bits >= d.width)
            d.degree = (std::min)(read_bits(data, d.end -= d.width, d.width), bits);
        return d;
    }

    BOOST_NOINLINE std::uint64_t long_degree(std::uint64_t v) const noexcept {
        return directory_of(v).degree;
    }

    // The starts stand last block first.
    std::uint64_t start_of(const directory& d, std::uint64_t block) const noexcept {
        const std::uint64_t entry = d.end - (std::min)(block * d.width, d.end);
        return (std::min)(d.list + read_bits(data, entry, d.width), d.end);
    }
};

} // namespace boost_succinct::detail

#endif
