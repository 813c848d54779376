// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_REPORT_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_REPORT_HPP

#include <boost_succinct/io/escapes.hpp>

#include <cstdint>
#include <iosfwd>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace tool {

/// A command's result: named values, printed as lines of text or as one JSON object.
class report {
public:
    void add_count(const std::string& key, std::uint64_t value);
    void add_real(const std::string& key, double value);
    /// For a value that does not exist.
    void add_none(const std::string& key);
    void add_flag(const std::string& key, bool value);
    void add_text(const std::string& key, std::string_view value);
    void add_counts(const std::string& key, const std::vector<std::uint64_t>& values);

    /// How often each value occurs.
    void add_histogram(const std::string& key,
                       const std::map<std::uint64_t, std::uint64_t>& counts);

    /// Vertex ids: numbers, or names if `quoted`.
    void add_id(const std::string& key, const std::string& id, bool quoted);
    void add_ids(const std::string& key, const std::vector<std::string>& ids, bool quoted);

    /// Call before either of the next two.
    void print_to(std::ostream& out, bool json);
    /// Adds an id to the last list, which is printed as it grows and so takes no memory.
    void stream_id(const std::string& id, bool quoted);
    void finish();

private:
    void print_entries();
    struct entry {
        std::string key;
        std::string text;
        std::string json;
    };
    std::vector<entry> entries_;
    std::ostream* out_ = nullptr;
    bool is_json_ = false;
    bool is_streaming_ = false;
};

/// The shortest decimal that reads back as the same number.
std::string decimal(double value);

using boost_succinct::io::escaped;
using boost_succinct::io::escaping;

/// Prints a line on standard error, with its control characters escaped.
void say(const std::string& message);

} // namespace tool

#endif
