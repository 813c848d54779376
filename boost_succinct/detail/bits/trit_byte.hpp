// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_TRIT_BYTE_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_TRIT_BYTE_HPP

// Five trits to a byte, since 3^5 = 243 <= 256:
//
//     packed   t0 + 3 t1 + 9 t2 + 27 t3 + 81 t4
//     loose    bits  9 8 | 7 6 | 5 4 | 3 2 | 1 0
//                    t4  | t3  | t2  | t1  | t0
//
// A table turns the first form into the second, which spares the divisions.

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_succinct::detail {

// Not a character type, so that a store is known to change nothing else.
enum class trit_byte : std::uint8_t {};

inline constexpr unsigned trits_per_byte = 5;
inline constexpr std::array<std::uint8_t, trits_per_byte> trit_weight{1, 3, 9, 27, 81};

inline constexpr std::array<std::uint16_t, 243> loose_trits = [] {
    std::array<std::uint16_t, 243> table{};
    for (unsigned packed = 1; packed < table.size(); ++packed)
        table[packed] = static_cast<std::uint16_t>(table[packed / 3] * 4U + packed % 3);
    return table;
}();

constexpr unsigned loosen(trit_byte b) noexcept {
    return loose_trits[static_cast<unsigned>(b)];
}

constexpr unsigned trit_at(trit_byte b, unsigned place) noexcept {
    return (loosen(b) >> (2 * place)) & 3U;
}

constexpr trit_byte with_trit(trit_byte b, unsigned place, unsigned value) noexcept {
    return static_cast<trit_byte>(static_cast<std::uint8_t>(
        static_cast<unsigned>(b) + (value - trit_at(b, place)) * trit_weight[place]));
}

constexpr unsigned trit_in(const trit_byte* bytes, std::size_t i) noexcept {
    return trit_at(bytes[i / trits_per_byte], static_cast<unsigned>(i % trits_per_byte));
}

constexpr void set_trit_in(trit_byte* bytes, std::size_t i, unsigned value) noexcept {
    trit_byte& b = bytes[i / trits_per_byte];
    b = with_trit(b, static_cast<unsigned>(i % trits_per_byte), value);
}

/// Lends a ternary_array's bytes to an engine.
struct trit_access {
    template <class Array>
    static trit_byte* bytes(Array& array) noexcept {
        return array.bytes_.data();
    }
};

} // namespace boost_succinct::detail

#endif
