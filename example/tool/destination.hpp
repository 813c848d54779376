// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_DESTINATION_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_DESTINATION_HPP

#include "request.hpp"

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace tool {

/// The files of a BV graph.
std::vector<std::string> with_extensions(const std::string& basename);

/// The start of a file's first line.
std::string first_line(const std::string& file);

enum class file_format { csv, tsv, mapped, webgraph, any };

/// What the extension of a result asks for. Throws usage_error for a format that we do not write.
file_format format_of(const std::string& name);

/// The gate for every output. Without --force it throws for an input, a read-only file, and a file
/// that has contents unless is_own() says that this command could have written them; the message
/// then says that it "exists and `otherwise`". Returns whether such contents will be replaced.
bool check_output(const request& r, const std::string& name, const std::function<bool()>& is_own,
                  const std::string& otherwise);

/// Where a result goes. A regular file with one name is replaced by a new one. Anything else is
/// written through, since others would not see a replacement: a device, a pipe, a descriptor such
/// as /dev/stdout, a file with hard links, or one whose owner a replacement would change.
class destination {
public:
    /// "-" is standard output. A file that `must_match` is only compared with the result.
    explicit destination(std::string name, bool must_match = false);
    destination(const destination&) = delete;
    destination& operator=(const destination&) = delete;
    ~destination();

    const std::string& name() const noexcept { return name_; }
    bool is_replaced() const noexcept { return kind_ == kind::replaced; }
    bool is_stream() const noexcept { return kind_ == kind::stream; }
    bool is_standard_output() const noexcept { return descriptor_ == 1; }

    /// Requires is_stream().
    void write(const char* data, std::size_t size);
    void sync() const;

    /// Copies a finished file. Requires !is_replaced().
    void copy_from(const std::filesystem::path& finished);

private:
    enum class kind { replaced, linked, stream, compared };

    void open();
    [[noreturn]] void fail(int cause) const;

    std::string name_;
    kind kind_ = kind::replaced;
    std::optional<int> descriptor_; // one that the program was started with
    int file_ = -1;
};

} // namespace tool

#endif
