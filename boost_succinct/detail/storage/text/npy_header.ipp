// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_NPY_HEADER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_NPY_HEADER_IPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/storage/text/numbers.ipp>

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <istream>
#include <limits>

// The header of NumPy's .npy format: "\x93NUMPY", two bytes of version, a length, and then a Python
// dictionary such as
//
//     {'descr': '<i8', 'fortran_order': False, 'shape': (5, 2), }

namespace boost_succinct::detail {

struct npy_header {
    static constexpr const char* other_shape =
        "the array does not have two dimensions; its shape must be (m, 2) or (2, m), or with "
        "weights (m, 3) or (3, m)";

    /// Calls fail(cause), which must throw.
    template <class Fail>
    npy_header(std::istream& in, Fail fail) {
        constexpr std::size_t longest = 1 << 16;
        const auto take = [&](std::size_t count) {
            std::string bytes(count, '\0');
            if (!in.read(bytes.data(), static_cast<std::streamsize>(count)))
                fail("the array's header is cut short");
            return bytes;
        };
        const std::string start = take(8);
        if (!starts_with(start, "\x93NUMPY") || start[6] < 1 || start[6] > 3)
            fail("this is no NumPy array of version 1, 2 or 3");
        const std::string digits = take(start[6] == 1 ? 2 : 4) + std::string(2, '\0');
        const std::size_t length =
            boost::endian::load_little_u32(reinterpret_cast<const unsigned char*>(digits.data()));
        if (length > longest)
            fail("the array's header is too long");
        std::string text = take(length);
        text.erase(std::remove_if(text.begin(), text.end(), is_blank), text.end());
        std::replace(text.begin(), text.end(), '"', '\'');
        const auto value = [&](const std::string& key, char end) {
            std::string_view rest =
                std::string_view(text).substr((std::min)(text.find(key), text.size()));
            rest.remove_prefix((std::min)(key.size(), rest.size()));
            return rest.substr(0, rest.find(end));
        };

        const std::string_view type = value("'descr':'", '\'');
        if (contains(type, "O"))
            fail("the array holds Python objects, whose pickles are never read; save it with a "
                 "numeric dtype");
        kind = type.size() > 2 ? type[1] : '?';
        size = kind != '?'
                   ? static_cast<std::size_t>(
                         (std::min<std::uint64_t>)(to_integer(type.substr(2)).value_or(0), 99))
                   : 0;
        const bool is_long_double = kind == 'f' && size == sizeof(long double);
        if (!contains("iuf", {&kind, 1}) || !contains("<>|=", type.substr(0, 1)) ||
            !(size == 2 || size == 4 || size == 8 || (size == 1 && kind != 'f') || is_long_double))
            fail("the array's type is no integer or floating type; save it with astype");
        is_foreign =
            type[0] == (boost::endian::order::native == boost::endian::order::little ? '>' : '<');

        const std::string_view order = value("'fortran_order':", ',');
        is_by_columns = starts_with(order, "True");
        std::string sizes(value("'shape':(", ')'));
        std::replace_if(
            sizes.begin(), sizes.end(), [](char c) { return c == ',' || c == 'L'; }, ' ');
        std::string_view rest = sizes;
        const std::array<std::optional<std::uint64_t>, 2> both{to_integer(take_word(rest)),
                                                               to_integer(take_word(rest))};
        is_flat = !both[1];
        if (!both[0] || !take_word(rest).empty() || !(is_by_columns || starts_with(order, "False")))
            fail(other_shape);
        shape = {*both[0], both[1].value_or(1)};
    }

    /// An element. One of an integer type is also in `whole` if it is not negative.
    struct number {
        long double value;
        std::optional<std::uint64_t> whole;
        bool is_beyond_double = false; ///< an integer that a double would round
    };

    BOOST_FORCEINLINE number decode(const char* at) const noexcept {
        if (size == 8)
            return kind == 'f' ? real<double>(at) : integer<std::uint64_t>(at);
        if (size == 4)
            return kind == 'f' ? real<float>(at) : integer<std::uint32_t>(at);
        if (size == 2)
            return kind == 'f' ? half(load<std::uint16_t>(at)) : integer<std::uint16_t>(at);
        return size == 1 ? integer<std::uint8_t>(at) : real<long double>(at);
    }

    /// A floating type tells all integers apart up to here.
    long double exact_limit() const noexcept {
        return size == 2 ? 0x1p11L : size == 4 ? 0x1p24L : size == 8 ? 0x1p53L : 0x1p63L;
    }

    char kind;
    std::size_t size;
    bool is_foreign;    ///< its bytes are in the other order than this machine's
    bool is_by_columns; ///< Fortran's order
    bool is_flat;       ///< it has one dimension
    std::array<std::uint64_t, 2> shape{};

private:
    template <class T>
    BOOST_FORCEINLINE T load(const char* at) const noexcept {
        std::array<char, sizeof(T)> bytes{};
        is_foreign ? std::reverse_copy(at, at + sizeof(T), bytes.begin())
                   : std::copy_n(at, sizeof(T), bytes.begin());
        T x{};
        std::memcpy(&x, bytes.data(), sizeof x);
        return x;
    }

    template <class T>
    number real(const char* at) const noexcept {
        return {load<T>(at), std::nullopt};
    }

    template <class T>
    number integer(const char* at) const noexcept {
        const T x = load<T>(at);
        if (const auto with_sign = static_cast<std::make_signed_t<T>>(x);
            kind == 'i' && with_sign < 0)
            return {static_cast<long double>(with_sign), std::nullopt,
                    !holds_exactly<double>(with_sign)};
        return {static_cast<long double>(x), x, !holds_exactly<double>(x)};
    }

    // | sign | 5 bits of exponent | 10 of fraction |
    static number half(unsigned bits) noexcept {
        const int exponent = static_cast<int>(bits >> 10 & 31U);
        const double magnitude = exponent == 31
                                     ? std::numeric_limits<double>::quiet_NaN()
                                     : std::ldexp((bits & 1023U) + (exponent != 0 ? 1024 : 0),
                                                  (std::max)(exponent, 1) - 25);
        return {bits >> 15 != 0 ? -magnitude : magnitude, std::nullopt};
    }
};

} // namespace boost_succinct::detail

#endif
