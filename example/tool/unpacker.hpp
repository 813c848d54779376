// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_UNPACKER_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_UNPACKER_HPP

#include "byte_stream.hpp"

#include <boost_succinct/io/compression.hpp>

#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string>

struct archive;

// One layer of packing. Data that is damaged or cut short throws std::runtime_error.

namespace tool {

/// `packed` must outlive the result.
byte_stream::reader decompress(byte_stream& packed, boost_succinct::io::compression method,
                               const std::string& name);

/// Whether these first bytes are a byte-order mark, or NumPy's.
bool names_its_encoding(std::string_view start);

/// The text in UTF-8. `text` must outlive the result.
byte_stream::reader decode(byte_stream& text, const std::string& encoding, const std::string& name);

/// Whether these first bytes are those of a tar, zip or 7z archive.
bool is_archive(std::string_view start);

/// The members of an archive, in turn.
class archive_reader {
public:
    struct member {
        std::string name;   ///< empty unless it is a regular file or a link
        std::uint64_t size; ///< 0 if the archive does not say
        bool is_link;
    };

    /// With a `file` that has the same bytes, it can jump. With a `method`, its one member is what
    /// that has compressed.
    archive_reader(byte_stream& bytes, std::string name, const char* file,
                   boost_succinct::io::compression method = boost_succinct::io::compression::none);
    archive_reader(const archive_reader&) = delete;
    archive_reader& operator=(const archive_reader&) = delete;
    ~archive_reader() = default;

    std::optional<member> next();
    std::size_t read(char* to, std::size_t count);

private:
    [[noreturn]] void fail() const;

    byte_stream& bytes_;
    std::string name_;
    boost_succinct::io::compression method_;
    std::unique_ptr<::archive, int (*)(::archive*)> archive_;
    std::exception_ptr error_; // of the layer below, which cannot pass through C
    bool has_ended_ = false;
};

} // namespace tool

#endif
