// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_REWRITE_IPP
#define BOOST_SUCCINCT_IO_REWRITE_IPP

#include <boost_succinct/io/rewrite.hpp>

namespace boost_succinct::io {

void rewrite(const mapped_file& file, const std::filesystem::path& path,
             const write_options& options, const read_options& changes) {
    detail::write_part(
        file, [](std::uint64_t) { return true; }, changes, path, options);
}

void rewrite(const webgraph& g, const std::filesystem::path& path, const write_options& options,
             const read_options& changes) {
    detail::write_part(
        g, [](std::uint64_t) { return true; }, changes, path, options);
}

} // namespace boost_succinct::io

#endif
