// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "table.hpp"
#include "report.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cmath>

char tool::separator_for(const std::string& name) {
    const file_format format = format_of(name);
    if (format == file_format::mapped || format == file_format::webgraph)
        throw usage_error(name +
                          " has the extension of a graph file; for text choose .csv or .tsv");
    return format == file_format::csv ? ',' : '\t';
}

bool tool::needs_escapes(const std::string& name) {
    std::string rest = name; // CSV has other ways to hold these
    std::replace_if(
        rest.begin(), rest.end(), [](char c) { return c == '\\' || c == '"'; }, '_');
    const bool is_number = name.size() > 1 &&
                           name.find_first_not_of("0123456789.", 1) == std::string::npos &&
                           name[0] == '-';
    return !is_number && escaped(rest, escaping::cell) != rest;
}

std::string tool::in_quotes(const std::string& text, bool always) {
    return !always && text.find_first_of(",;|\"") == std::string::npos
               ? text
               : '"' + boost::algorithm::replace_all_copy(text, "\"", "\"\"") + '"';
}

// The table of --pairs has the titles of an edge list, which may be the user's own.
bool tool::check_table(const request& r, const std::string& titles) {
    const std::string& name = r.output.value();
    const std::string line =
        boost::algorithm::replace_all_copy(titles, "\t", std::string(1, separator_for(name)));
    return check_output(
               r, name, [&] { return first_line(name) == line; },
               "is not a table that this command writes") &&
           r.pairs;
}

tool::table::table(const std::optional<std::string>& path, boost_succinct::mapped_ids ids,
                   bool must_match)
    : ids_(ids), wanted_(path.has_value()), separator_(separator_for(path.value_or(""))) {
    if (!path)
        return;
    if (to_.emplace(*path, must_match).is_replaced())
        file_.emplace(*path);
    else if (!to_->is_stream())
        file_.emplace(draft_.emplace().path());
}

void tool::table::header(const char* columns) {
    text_ = std::string(columns) + '\n';
    std::replace(text_.begin(), text_.end(), '\t', separator_);
}

void tool::table::add(std::initializer_list<std::uint64_t> vertices,
                      std::initializer_list<double> numbers) {
    for (const std::uint64_t v : vertices) {
        std::string id = ids_.text(v);
        if (ids_.are_names() && (separator_ == '\t' || needs_escapes(id)))
            id = escaped(id, escaping::cell);
        (text_ += separator_ == ',' ? in_quotes(id) : id) += separator_;
    }
    for (const double number : numbers)
        (text_ += std::isnan(number) ? "none" : decimal(number)) += separator_;
    text_.pop_back();
    append("\n");
}

void tool::table::append(std::string_view text) {
    if ((text_ += text).size() > 1 << 16)
        flush();
}

void tool::table::flush() {
    if (file_)
        file_->write(text_.data(), text_.size());
    else if (to_)
        to_->write(text_.data(), text_.size());
    text_.clear();
}

void tool::table::finish() {
    if (!to_)
        return;
    flush();
    if (!file_)
        return to_->sync();
    file_->commit(!draft_);
    if (draft_)
        to_->copy_from(draft_->path());
}
