// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_UTF8_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_UTF8_HPP

#include <cstddef>
#include <string_view>

namespace boost_succinct::detail {

inline bool is_utf8(std::string_view text) noexcept {
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i++]);
        if (lead < 0x80)
            continue;
        const unsigned trailing = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
        unsigned code = lead & (0x3FU >> trailing);
        for (unsigned k = 0; k < trailing; ++k, ++i) {
            if (i == text.size() || (static_cast<unsigned char>(text[i]) & 0xC0U) != 0x80U)
                return false;
            code = code << 6 | (static_cast<unsigned char>(text[i]) & 0x3FU);
        }
        const bool overlong = code < (trailing == 3 ? 0x10000U : 0x800U) && trailing > 1;
        if (lead < 0xC2 || lead > 0xF4 || overlong || code > 0x10FFFFU ||
            (code & ~0x7FFU) == 0xD800U)
            return false;
    }
    return true;
}

} // namespace boost_succinct::detail

#endif
