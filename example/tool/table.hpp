// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_TABLE_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_TABLE_HPP

#include <boost_succinct/graph/mapped_ids.hpp>
#include <boost_succinct/io/output_file.hpp>

#include "destination.hpp"
#include "scratch.hpp"

#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace tool {

/// The separator of a text file of that name.
char separator_for(const std::string& name);

/// Whether a name has a control character, or would start a formula or lose a blank in a table.
bool needs_escapes(const std::string& name);

/// The text in quotes if `always`, or if it has a quote or a separator.
std::string in_quotes(const std::string& text, bool always = false);

/// The gate for --output. Returns whether the file that is there must match the new one.
bool check_table(const request& r, const std::string& titles);

/// The rows of --output. A regular file is replaced only by a complete table.
class table {
public:
    /// "-" is standard output. Without a path, rows are ignored.
    table(const std::optional<std::string>& path, boost_succinct::mapped_ids ids,
          bool must_match = false);

    /// A number that does not exist.
    static constexpr double none = std::numeric_limits<double>::quiet_NaN();

    bool is_wanted() const noexcept { return wanted_; }
    void header(const char* columns);

    /// Some vertices, by their ids, and then some numbers.
    void row(std::initializer_list<std::uint64_t> vertices,
             std::initializer_list<double> numbers = {}) {
        if (wanted_)
            add(vertices, numbers);
    }

    /// Any other text.
    void append(std::string_view text);

    void finish();

private:
    void add(std::initializer_list<std::uint64_t> vertices, std::initializer_list<double> numbers);
    void flush();

    boost_succinct::mapped_ids ids_;
    bool wanted_;
    char separator_;
    std::string text_;
    std::optional<destination> to_;
    std::optional<scratch_file> draft_; // for a file that is not replaced
    std::optional<boost_succinct::io::output_file> file_;
};

} // namespace tool

#endif
