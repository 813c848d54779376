// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_UTF8_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_UTF8_HPP

#include <boost/locale/utf.hpp>

#include <cstddef>
#include <string_view>

namespace boost_succinct::detail {

/// The bytes of the first character, or 0 if the text does not start with one in UTF-8.
inline std::size_t character_bytes(std::string_view text) noexcept {
    namespace utf = boost::locale::utf;
    const char* at = text.data();
    const utf::code_point code = utf::utf_traits<char>::decode(at, at + text.size());
    return utf::is_valid_codepoint(code) ? static_cast<std::size_t>(at - text.data()) : 0;
}

inline bool is_utf8(std::string_view text) noexcept {
    while (const std::size_t bytes = character_bytes(text))
        text.remove_prefix(bytes);
    return text.empty();
}

} // namespace boost_succinct::detail

#endif
