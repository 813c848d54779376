// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_TOKENS_HPP
#define BOOST_SUCCINCT_DETAIL_IO_TOKENS_HPP

// Words and numbers in a line of text.

#include <boost_succinct/detail/io/line_reader.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_succinct::detail {

constexpr bool is_blank(char c) noexcept {
    return c == ' ' || c == '\t';
}

constexpr bool starts_with(std::string_view text, std::string_view prefix) noexcept {
    return text.substr(0, prefix.size()) == prefix;
}

BOOST_NOINLINE inline std::string_view without_padding(std::string_view text) noexcept {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view pad : {" ", "\t", "\x1A", "\xC2\xA0", "\xEF\xBB\xBF"}) {
            if (starts_with(text, pad))
                text.remove_prefix(pad.size());
            if (text.size() >= pad.size() && text.substr(text.size() - pad.size()) == pad)
                text.remove_suffix(pad.size());
        }
    }
    return text;
}

/// Also removes what editors leave at the ends: no-break spaces, byte-order marks and Ctrl-Z.
BOOST_FORCEINLINE std::string_view trimmed(std::string_view text) noexcept {
    const auto plain = [](char c) { return c > ' ' && c < '\x7F'; };
    return text.empty() || (plain(text.front()) && plain(text.back())) ? text
                                                                       : without_padding(text);
}

inline bool is_comment(std::string_view trimmed_line) noexcept {
    return !trimmed_line.empty() &&
           (trimmed_line[0] == '#' || trimmed_line[0] == '%' || starts_with(trimmed_line, "//"));
}

/// Removes and returns the first word; empty if there is none.
inline std::string_view take_word(std::string_view& text) noexcept {
    std::size_t first = 0;
    while (first < text.size() && is_blank(text[first]))
        ++first;
    std::size_t last = first;
    while (last < text.size() && !is_blank(text[last]))
        ++last;
    const std::string_view found = text.substr(first, last - first);
    text.remove_prefix(last);
    return found;
}

inline std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return result;
}

/// A piece of the file, short and printable, for a message.
inline std::string cite(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string result(text.substr(0, longest));
    std::replace_if(
        result.begin(), result.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
    return '\'' + result + (text.size() > longest ? "...'" : "'");
}

/// Takes "12" and, as spreadsheets write it, "12.0".
BOOST_FORCEINLINE std::optional<std::uint64_t> to_integer(std::string_view text) noexcept {
    std::uint64_t value = 0;
    std::size_t digits = 0;
    // Nearly every number is a few plain digits, which cannot overflow.
    for (; digits < text.size() && text[digits] >= '0' && text[digits] <= '9'; ++digits)
        value = 10 * value + static_cast<unsigned>(text[digits] - '0');
    if (BOOST_LIKELY(digits == text.size() && digits - 1 < 19))
        return value;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    // Three zeros would be a thousand in much of Europe.
    if (error != std::errc() || !(text.empty() || text == ".0" || text == ".00"))
        return std::nullopt;
    return value;
}

inline std::optional<double> to_real(std::string_view text) noexcept {
    if (starts_with(text, "+") && !starts_with(text, "+-"))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || std::isnan(value))
        return std::nullopt;
    return value;
}

inline std::uint64_t read_integer(const line_reader& lines, std::string_view text,
                                  const char* what) {
    const std::optional<std::uint64_t> value = to_integer(text);
    if (!value)
        lines.fail(std::string(what) +
                   (text.empty() ? " is missing"
                                 : " " + cite(text) + " is not an integer from 0 to 2^64 - 1"));
    return *value;
}

/// A vertex of a format that counts them from 1 to n.
inline std::uint64_t read_vertex(const line_reader& lines, std::string_view text, std::uint64_t n) {
    const std::uint64_t v = read_integer(lines, text, "the vertex");
    if (v < 1 || v > n)
        lines.fail("vertex " + std::to_string(v) + " is outside the header's range of 1 to " +
                   std::to_string(n));
    return v;
}

inline double read_weight(const line_reader& lines, std::string_view text) {
    constexpr std::uint64_t exact_limit = std::uint64_t{1} << 53;
    if (const std::optional<std::uint64_t> whole = to_integer(text)) {
        if (*whole > exact_limit)
            lines.fail("the weight " + cite(text) + " is above 2^53 and would be rounded");
        return static_cast<double>(*whole);
    }
    const std::optional<double> value = to_real(text);
    if (!value)
        lines.fail(text.empty() ? "the weight is missing"
                                : "the weight " + cite(text) + " is not a number");
    return *value;
}

inline void expect_end(const line_reader& lines, std::string_view rest) {
    if (const std::string_view extra = take_word(rest); !extra.empty())
        lines.fail("unexpected " + cite(extra) + " at the end of the line");
}

} // namespace boost_succinct::detail

#endif
