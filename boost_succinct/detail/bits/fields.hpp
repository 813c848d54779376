// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_FIELDS_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_FIELDS_HPP

// Numbers of fewer than 64 bits at any bit of an array of words, which must have one word to spare.

#include <boost_succinct/detail/bits/intrinsics.hpp>

namespace boost_succinct::detail {

struct bit_field {
    std::uint64_t first;
    unsigned width;

    BOOST_FORCEINLINE word read(const word* words) const noexcept {
        words += first / word_bits;
        return (words[0] >> shift() | words[1] << 1 << (63 - shift())) & low_mask(width);
    }

    void write(word* words, word value) const noexcept {
        const word change = read(words) ^ value;
        words += first / word_bits;
        words[0] ^= change << shift();
        words[1] ^= change >> 1 >> (63 - shift());
    }

    static constexpr std::size_t words_for(std::uint64_t bits) noexcept {
        return static_cast<std::size_t>(bits / word_bits + 2);
    }

private:
    unsigned shift() const noexcept { return static_cast<unsigned>(first % word_bits); }
};

} // namespace boost_succinct::detail

#endif
