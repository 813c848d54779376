// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_TO_REAL_HPP
#define BOOST_SUCCINCT_DETAIL_IO_TO_REAL_HPP

#include <boost_succinct/detail/io/tokens.hpp>

#include <charconv>
#include <cmath>
#include <optional>
#include <string_view>

#ifndef __cpp_lib_to_chars
#include <boost/algorithm/string/predicate.hpp>
#include <sstream>
#endif

namespace boost_succinct::detail {

#ifndef __cpp_lib_to_chars
/// For a standard library whose from_chars takes only integers. strtod would follow the program's
/// locale.
inline std::optional<double> stream_real(std::string_view text) {
    const bool is_negative = starts_with(text, "-");
    const std::string_view body = text.substr(is_negative ? 1 : 0);
    if (boost::iequals(body, "inf", std::locale::classic()) ||
        boost::iequals(body, "infinity", std::locale::classic()))
        return is_negative ? -HUGE_VAL : HUGE_VAL;
    if (starts_with(body, "+") ||
        body.find_first_not_of("0123456789.eE+-") != std::string_view::npos)
        return std::nullopt;
    std::istringstream in{std::string(text)};
    in.imbue(std::locale::classic());
    double value = 0;
    // Some streams call a subnormal number a failure.
    const bool is_read = in >> value || std::fpclassify(value) == FP_SUBNORMAL;
    return is_read && in.eof() ? std::optional(value) : std::nullopt;
}
#endif

/// A decimal number or an infinity, and nothing else.
inline std::optional<double> to_real(std::string_view text) {
    if (starts_with(text, "+") && !starts_with(text, "+-"))
        text.remove_prefix(1);
#ifdef __cpp_lib_to_chars
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || std::isnan(value))
        return std::nullopt;
    return value;
#else
    return stream_real(text);
#endif
}

} // namespace boost_succinct::detail

#endif
