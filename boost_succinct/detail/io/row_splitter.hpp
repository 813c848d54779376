// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_ROW_SPLITTER_HPP
#define BOOST_SUCCINCT_DETAIL_IO_ROW_SPLITTER_HPP

#include <boost_succinct/detail/io/tokens.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace boost_succinct::detail {

/// Cuts a row into fields, with quotes as in RFC 4180 but on one line. The separator ' ' stands for
/// any run of blanks.
class row_splitter {
public:
    explicit row_splitter(char separator) noexcept : separator_(separator) {}

    /// Trimmed, and without empty fields at the end. Valid until the next split.
    const std::vector<std::string_view>& fields() const noexcept { return fields_; }

    /// Returns false if a quote is not closed where a field ends.
    bool split(std::string_view row) {
        fields_.clear();
        unquoted_.clear();
        if (unquoted_.capacity() < row.size())
            unquoted_.reserve(row.size()); // fields point into it
        for (std::size_t at = 0; at < row.size(); ++at) {
            while (at < row.size() && is_blank(row[at]) &&
                   row[at] != (separator_ == '\t' ? '\t' : '\0'))
                ++at;
            const bool quoted = at < row.size() && row[at] == '"';
            if (quoted && !take_quoted(row, at))
                return false;
            const std::size_t first = at;
            while (at < row.size() && row[at] != separator_ &&
                   !(separator_ == ' ' && row[at] == '\t'))
                ++at;
            const std::string_view field = trimmed(row.substr(first, at - first));
            if (!quoted)
                fields_.emplace_back(field.data(), field.size());
            else if (!field.empty())
                return false;
        }
        while (!fields_.empty() && fields_.back().empty())
            fields_.pop_back();
        return true;
    }

private:
    bool take_quoted(std::string_view row, std::size_t& at) {
        const std::size_t start = unquoted_.size();
        for (++at; at < row.size(); ++at) {
            if (row[at] == '"' && (++at == row.size() || row[at] != '"')) {
                fields_.push_back(trimmed(std::string_view(unquoted_).substr(start)));
                return true;
            }
            unquoted_ += row[at];
        }
        return false;
    }

    char separator_;
    std::vector<std::string_view> fields_;
    std::string unquoted_;
};

} // namespace boost_succinct::detail

#endif
