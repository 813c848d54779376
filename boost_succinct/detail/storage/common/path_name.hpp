// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_PATH_NAME_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_PATH_NAME_HPP

#include <boost_succinct/detail/bits/config.hpp>

#include <filesystem>
#include <string>

namespace boost_succinct::detail {

/// For messages. On Windows string() would lose what the local code page cannot spell, so it is
/// UTF-8 there.
inline std::string name_of(const std::filesystem::path& path) {
#ifdef _WIN32
    const auto text = path.u8string();
    return {text.begin(), text.end()};
#else
    return path.string();
#endif
}

} // namespace boost_succinct::detail

#endif
