// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_PARTS_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_PARTS_IPP

// The steps that the writers of both encodings share.

#include <boost_succinct/detail/storage/write/outline.hpp>

namespace boost_succinct::detail {

/// Writes the names end to end.
inline void write_names(const graph_outline& outline, byte_store& file, std::uint64_t at) {
    section_writer names(file, at);
    outline.names([&](std::string_view name) { names.put_bytes(name.data(), name.size()); });
    names.finish();
}

/// The last step: reads the body back for its checksum, and writes the header.
inline void write_header(file_header header, byte_store& file, std::uint64_t size) {
    header.body_checksum = size - file_header::bytes;
    read_in_pieces(file, file_header::bytes, size,
                   [&](const unsigned char* data, std::size_t bytes) {
                       header.body_checksum = add_to_checksum(header.body_checksum, data, bytes);
                   });
    std::array<unsigned char, file_header::bytes> bytes{};
    header.store(bytes.data());
    file.write_at(0, bytes.data(), bytes.size());
}

} // namespace boost_succinct::detail

#endif
