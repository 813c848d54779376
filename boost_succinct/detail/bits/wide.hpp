// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_WIDE_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_WIDE_HPP

// 128-bit arithmetic: the compiler's where it has one, because Boost.Multiprecision's header would
// add about a second to the compilation of every BFS.

#include <boost_succinct/detail/bits/intrinsics.hpp>

#if defined(BOOST_SUCCINCT_HAS_BUILTINS) && defined(BOOST_HAS_INT128)
#define BOOST_SUCCINCT_HAS_WIDE
#else
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace boost_succinct::detail {

#ifdef BOOST_SUCCINCT_HAS_WIDE
using wide = boost::uint128_type;
#else
using wide = boost::multiprecision::uint128_t;
#endif

inline word low_word(const wide& x) noexcept {
    return static_cast<word>(x & ~word{0});
}
inline word high_word(const wide& x) noexcept {
    return static_cast<word>(x >> word_bits);
}
inline wide make_wide(word high, word low) noexcept {
    return wide{high} << word_bits | low;
}
inline unsigned wide_width(const wide& x) noexcept {
    return high_word(x) != 0 ? word_bits + bit_width(high_word(x)) : bit_width(low_word(x));
}

} // namespace boost_succinct::detail

#endif
