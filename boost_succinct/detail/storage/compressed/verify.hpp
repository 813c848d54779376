// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_VERIFY_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_VERIFY_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/compressed/format.hpp>

#include <string_view>

namespace boost_succinct::detail {

/// Decoding is safe without this. It tells whether the bytes are those that were written, and that
/// names can be printed.
BOOST_SUCCINCT_DECL void verify_compressed(const compressed_sections& s, std::string_view name);

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/compressed/verify.ipp>
#endif

#endif
