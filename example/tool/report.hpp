// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_REPORT_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_REPORT_HPP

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

    void print(std::ostream& out, bool json) const;

private:
    struct entry {
        std::string key;
        std::string text;
        std::string json;
    };
    std::vector<entry> entries_;
};

/// The shortest decimal that reads back as the same number.
std::string decimal(double value);

/// Spells tabs, line ends, other control characters and backslashes with a backslash, so that a
/// name stays one field and cannot steer a terminal.
std::string escaped(std::string_view name);

/// The same, and a first character that would start a quotation or a spreadsheet's formula.
std::string table_cell(std::string_view name);

/// A message, with a question mark for each control character.
std::string printable(std::string text);

} // namespace tool

#endif
