// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_ESCAPES_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_ESCAPES_HPP

#include <boost_succinct/detail/bits/config.hpp>

#include <charconv>
#include <string>
#include <string_view>

// How a name is spelled where it must stay on one line and in one field: a backslash as \\, a tab
// as \t, and any other control character as \u00XX.

namespace boost_succinct::io {

/// The last of those forms, for any byte.
inline std::string escaped_byte(char c) {
    constexpr std::string_view digits = "0123456789abcdef";
    const auto code = static_cast<unsigned char>(c);
    return {'\\', 'u', '0', '0', digits[code / 16U], digits[code % 16U]};
}

inline std::string escaped(std::string_view name) {
    std::string text;
    for (const char c : name) {
        if (c == '\\' || c == '\t')
            text += c == '\t' ? "\\t" : "\\\\";
        else if (static_cast<unsigned char>(c) < ' ' || c == 0x7F)
            text += escaped_byte(c);
        else
            text += c;
    }
    return text;
}

/// A backslash that starts none of those forms stays.
inline std::string unescaped(std::string_view text) {
    std::string name;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at, 6);
        unsigned char code = 0;
        if (rest.substr(0, 2) == "\\\\" || rest.substr(0, 2) == "\\t") {
            name += text[++at] == 't' ? '\t' : '\\';
        } else if (rest.size() == 6 && rest.substr(0, 4) == "\\u00" &&
                   std::from_chars(&rest[4], rest.data() + 6, code, 16).ptr == rest.data() + 6) {
            name += static_cast<char>(code);
            at += 5;
        } else {
            name += text[at];
        }
    }
    return name;
}

} // namespace boost_succinct::io

#endif
