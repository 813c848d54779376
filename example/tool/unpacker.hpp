// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_UNPACKER_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_UNPACKER_HPP

#include <cstddef>
#include <functional>
#include <istream>
#include <streambuf>
#include <string>
#include <string_view>
#include <vector>

namespace tool {

/// The bytes of a stream, unpacked if they are gzip, xz, bzip2 or zstd. Throws std::runtime_error
/// where the packed data is damaged or cut short, which Boost.Iostreams' own streams can overlook.
class unpacker : public std::streambuf {
public:
    unpacker(std::istream& raw, std::string name);

    /// The first bytes, as the stream has them. Call before reading.
    std::string_view start() const { return {next_, static_cast<std::size_t>(end_ - next_)}; }

private:
    // Moves both starts on. Returns false at the end of a compressed stream.
    using step = std::function<bool(const char*&, const char*, char*&, char*, bool)>;

    int_type underflow() override;
    bool refill();
    std::size_t unpack();
    void check_zstd_end();
    [[noreturn]] void fail(const char* cause) const;

    std::istream& raw_;
    std::string name_;
    std::vector<char> packed_;
    std::vector<char> text_;
    const char* next_ = nullptr;
    const char* end_ = nullptr;
    std::string_view method_; // empty for plain text
    std::function<step()> make_step_;
    step step_; // null between streams
};

} // namespace tool

#endif
