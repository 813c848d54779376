// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_IDS_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_IDS_HPP

#include <boost_succinct/detail/bits/elias_fano.hpp>
#include <boost_succinct/detail/storage/common/id_lookup.hpp>
#include <boost_succinct/detail/storage/mapped/header.hpp>

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace boost_succinct::detail {

/// The original ids in a file of either encoding. The table has ids, or where each name starts, in
/// one of three forms; without it the ids follow on from the first.
struct id_section {
    std::uint64_t entry(std::uint64_t i) const noexcept {
        return plain != nullptr                ? column<const unsigned char>{plain}[i]
               : packed != nullptr             ? read_bits(packed, i * packed_bits, packed_bits)
               : increasing.shape().count != 0 ? increasing[i]
                                               : i;
    }

    std::uint64_t number(std::uint64_t v) const noexcept {
        return entry(v) + (plain != nullptr ? 0 : first_id);
    }

    std::string_view name(std::uint64_t v) const noexcept {
        const std::uint64_t first = entry(v);
        return {reinterpret_cast<const char*>(names + first),
                static_cast<std::size_t>((std::max)(first, entry(v + 1)) - first)};
    }

    std::uint64_t size = 0;
    std::uint64_t first_id = 0;
    const unsigned char* names = nullptr;
    const unsigned char* plain = nullptr;
    elias_fano_view increasing = {};
    const unsigned char* packed = nullptr;
    unsigned packed_bits = 0;
    const lazy_id_table* table = nullptr; ///< for the way back, if anything can hold one
};

} // namespace boost_succinct::detail

#endif
