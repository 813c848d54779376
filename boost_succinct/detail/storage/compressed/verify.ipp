// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_VERIFY_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_VERIFY_IPP

#include <boost_succinct/detail/storage/common/utf8.hpp>
#include <boost_succinct/detail/storage/compressed/verify.hpp>

#include <string>

namespace boost_succinct::detail {

void verify_compressed(const compressed_sections& s, std::string_view name) {
    check_body_sum(s.header, s.data, s.header.file_bytes, name);
    for (std::uint64_t v = 0; s.ids.names != nullptr && v < s.ids.size; ++v)
        if (!is_utf8(s.ids.name(v)))
            refuse_file(name, "the file is damaged: the name of vertex " + std::to_string(v) +
                                  " is not UTF-8");
}

} // namespace boost_succinct::detail

#endif
