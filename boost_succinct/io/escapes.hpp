// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_ESCAPES_HPP
#define BOOST_SUCCINCT_IO_ESCAPES_HPP

#include <boost_succinct/detail/bits/config.hpp>
#include <boost_succinct/detail/storage/common/utf8.hpp>

#include <charconv>
#include <string>
#include <string_view>

namespace boost_succinct::io {

/// What `escaped` hides besides control characters and bytes that are not UTF-8.
enum class escaping {
    message, ///< nothing, so that a second pass changes nothing
    name,    ///< backslashes, so that `unescaped` gives the text back
    json,    ///< backslashes and quotes
    cell,    ///< backslashes, what starts a formula or a quotation, and blanks at either end
};

/// Text that stays on one line and in one field, and cannot steer a terminal. A backslash is
/// written twice, a tab as \t, and anything else that is hidden as \u00XX.
inline std::string escaped(std::string_view text, escaping style = escaping::name) {
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t bytes = detail::character_bytes(text.substr(at));
        std::string_view c = text.substr(at, bytes != 0 ? bytes : 1);
        const bool is_control = c < " " || (c >= "\x7F" && c < "\xC2\xA0");
        const bool is_first = at == 0;
        at += c.size();
        const bool misleads = style == escaping::cell && (is_first || at == text.size()) &&
                              (c == " " || c == "\xC2\xA0" || c == "\xEF\xBB\xBF" ||
                               (is_first && c.find_first_of("\"=+-@") == 0));
        if (c == "\t") {
            result += "\\t";
        } else if (is_control || bytes == 0 || misleads) {
            c.remove_prefix(is_control ? c.size() - 1 : 0);
            constexpr std::string_view digits = "0123456789abcdef";
            for (const char byte : c)
                result += {'\\',
                           'u',
                           '0',
                           '0',
                           digits[static_cast<unsigned char>(byte) / 16U],
                           digits[static_cast<unsigned char>(byte) % 16U]};
        } else {
            if (c == "\\" ? style != escaping::message : c == "\"" && style == escaping::json)
                result += '\\';
            result += c;
        }
    }
    return result;
}

/// A backslash that starts none of those forms stays.
inline std::string unescaped(std::string_view text) {
    std::string name;
    unsigned awaited = 0; // of a character that is escaped byte by byte
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at, 6);
        unsigned char code = 0;
        if (rest.substr(0, 2) == "\\\\" || rest.substr(0, 2) == "\\t") {
            name += text[++at] == 't' ? '\t' : '\\';
        } else if (rest.size() == 6 && rest.substr(0, 4) == "\\u00" &&
                   std::from_chars(&rest[4], rest.data() + 6, code, 16).ptr == rest.data() + 6) {
            if (code >= 0xC0)
                awaited = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
            else if (awaited != 0)
                --awaited;
            else if (code >= 0x80)
                name += '\xC2';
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
