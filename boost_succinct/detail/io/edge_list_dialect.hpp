// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_EDGE_LIST_DIALECT_HPP
#define BOOST_SUCCINCT_DETAIL_IO_EDGE_LIST_DIALECT_HPP

// Works out from an edge list's first lines how the whole is written.

#include <boost_succinct/detail/io/row_splitter.hpp>
#include <boost_succinct/detail/io/text_facts.hpp>
#include <boost_succinct/io/read_options.hpp>

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <set>

namespace boost_succinct::detail {

struct edge_list_dialect {
    char separator = ' ';
    std::uint64_t first_line = 1; ///< earlier lines are titles and the header
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight;
    std::size_t columns = 2;
    bool names = false;
    bool konect = false;
    bool bipartite = false; ///< KONECT numbers the two sides separately
};

class dialect_finder {
public:
    dialect_finder(line_reader& lines, const io::read_options& options, text_facts& facts)
        : lines_(lines), options_(options), facts_(facts) {}

    edge_list_dialect find() {
        collect_rows();
        choose_separator();
        split_rows();
        const std::size_t first = count_leading_rows();
        for (std::size_t r = 0; r < first; ++r)
            facts_.notes.push_back("line " + std::to_string(rows_[r].line) +
                                   " is read as a title or header: " + cite(rows_[r].text));
        if (first > 0)
            dialect_.first_line = rows_[first - 1].line + 1;
        choose_columns(first);
        choose_ids(first);
        return dialect_;
    }

private:
    struct row {
        std::uint64_t line;
        std::string_view text;
        std::vector<std::string> fields;
    };
    static constexpr std::size_t sample_rows = 200;
    static constexpr std::size_t most_leading_rows = 8;

    void collect_rows() {
        std::uint64_t number = 0;
        for (const std::string_view line : lines_.peek().lines) {
            const std::string_view text = trimmed(line);
            ++number;
            if (is_comment(text))
                read_comment(text.substr(1));
            else if (rows_.empty() && text.size() == 5 && starts_with(text, "sep="))
                dialect_.first_line = number + 1;
            else if (text.find_first_not_of(",;\t\" ") != std::string_view::npos)
                rows_.push_back({number, line, {}});
            if (rows_.size() == sample_rows)
                break;
        }
    }

    // KONECT opens with "% sym", "% asym" or "% bip", and SNAP with "# Directed graph" or "#
    // Undirected graph".
    void read_comment(std::string_view text) {
        if (!rows_.empty())
            return;
        const std::string first = lowered(take_word(text));
        dialect_.konect |= first == "sym" || first == "asym" || first == "bip";
        dialect_.bipartite |= first == "bip";
        facts_.declared_undirected |= first == "sym" || first == "bip" || first == "undirected";
    }

    // The first candidate that cuts most rows. Blanks win over commas only where those are decimal
    // commas.
    void choose_separator() {
        std::size_t best = 0;
        for (const char candidate : {'\t', ';', ',', '|', ' '}) {
            row_splitter splitter(candidate);
            std::size_t score = 0;
            for (const row& r : rows_)
                if (splitter.split(r.text) && splitter.fields().size() >= 2)
                    score += to_real(splitter.fields()[0]) && to_real(splitter.fields()[1]) ? 3U
                             : candidate == ' '                                             ? 1U
                                                                                            : 2U;
            if (score > best) {
                best = score;
                dialect_.separator = candidate;
            }
        }
    }

    void split_rows() {
        row_splitter splitter(dialect_.separator);
        for (row& r : rows_)
            if (splitter.split(r.text))
                r.fields.assign(splitter.fields().begin(), splitter.fields().end());
    }

    static std::optional<std::size_t> column(const row& r,
                                             std::initializer_list<std::string_view> names) {
        for (std::size_t c = 0; c < r.fields.size(); ++c) {
            std::string name = lowered(r.fields[c]);
            name.erase(std::remove_if(name.begin(), name.end(),
                                      [](char x) { return x == '_' || x == ' ' || x == '-'; }),
                       name.end());
            for (const std::string_view known : names)
                for (const char* suffix : {"", "id", "node", "nodeid", "vertex", "name"})
                    if (name == std::string(known) + suffix)
                        return c;
        }
        return std::nullopt;
    }
    static std::optional<std::size_t> source_column(const row& r) {
        return column(r, {"source", "src", "from", "node1", "id1", "vertex1", "origin"});
    }
    static std::optional<std::size_t> target_column(const row& r) {
        return column(r, {"target", "dst", "dest", "destination", "to", "node2", "id2", "vertex2"});
    }
    static bool names_columns(const row& r) { return source_column(r) && target_column(r); }

    static bool is_number(const row& r, std::size_t c) {
        return c < r.fields.size() && to_real(r.fields[c]);
    }
    bool has_numeric_ids(const row& r) const {
        return is_number(r, dialect_.source) && is_number(r, dialect_.target);
    }

    std::size_t count_leading_rows() const {
        if (options_.header == false || rows_.empty())
            return 0;
        const std::size_t limit = (std::min)(rows_.size(), most_leading_rows);
        std::size_t worded = 0; // rows at the top that do not start with a number
        while (worded < limit && !is_number(rows_[worded], 0))
            if (names_columns(rows_[worded++]))
                return worded;
        if (options_.header == true)
            return 1;
        // Words above numbers are a header, unless they could be edges gone wrong.
        if (!options_.names && worded < limit && has_numeric_ids(rows_[worded]))
            return look_like_edges(worded) ? 0 : worded;
        std::size_t titles = 0;
        while (titles + 1 < limit && rows_[titles].fields.size() == 1)
            ++titles;
        const bool heads_weights = titles + 1 < limit && rows_[titles].fields.size() == 3 &&
                                   !is_number(rows_[titles], 2) && is_number(rows_[titles + 1], 2);
        return (std::min)(worded, titles + (heads_weights ? 1 : 0));
    }

    // A row of the right width has a numeric target, or a word recurs as a vertex's name would.
    bool look_like_edges(std::size_t count) const {
        std::set<std::string_view> names;
        for (std::size_t r = 0; r < count; ++r) {
            const std::vector<std::string>& fields = rows_[r].fields;
            if (fields.size() != rows_[count].fields.size())
                continue;
            if (is_number(rows_[r], 1) || !names.insert(fields[0]).second ||
                !names.insert(fields[1]).second)
                return true;
        }
        return false;
    }

    void choose_columns(std::size_t first) {
        const std::size_t width = first < rows_.size() ? rows_[first].fields.size() : 2;
        if (first > 0 && names_columns(rows_[first - 1])) {
            const row& header = rows_[first - 1];
            dialect_.source = *source_column(header);
            dialect_.target = *target_column(header);
            dialect_.weight =
                column(header, {"weight", "cost", "length", "distance", "value", "w"});
            dialect_.columns = header.fields.size();
            for (std::size_t c = 0; c < dialect_.columns; ++c)
                if (c != dialect_.source && c != dialect_.target && c != dialect_.weight)
                    facts_.notes.push_back("the column " + cite(header.fields[c]) + " is not used");
        } else if (width > 2) {
            dialect_.weight = 2;
            dialect_.columns = dialect_.konect && width > 3 ? 4 : 3;
            if (dialect_.columns == 4)
                facts_.notes.emplace_back("the timestamps are not used");
        }
        facts_.weighted = dialect_.weight.has_value();
    }

    void choose_ids(std::size_t first) {
        const auto data = rows_.begin() + static_cast<std::ptrdiff_t>(first);
        dialect_.names = options_.names ||
                         (data != rows_.end() && std::none_of(data, rows_.end(), [&](const row& r) {
                              return has_numeric_ids(r);
                          }));
        if (!dialect_.names || first > 0 || options_.header || data == rows_.end() ||
            data->fields.size() < 2)
            return;
        const auto repeats_first_row = [&](const row& r) {
            return std::find_first_of(r.fields.begin(), r.fields.end(), data->fields.begin(),
                                      data->fields.begin() + 2) != r.fields.end();
        };
        if (std::none_of(data + 1, rows_.end(), repeats_first_row))
            facts_.notes.push_back(
                "line " + std::to_string(data->line) +
                " is read as an edge; if it names the columns, set the option 'header'");
    }

    line_reader& lines_;
    const io::read_options& options_;
    text_facts& facts_;
    std::vector<row> rows_;
    edge_list_dialect dialect_;
};

} // namespace boost_succinct::detail

#endif
