// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "report.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <iostream>
#include <utility>

namespace {

std::string json_string(std::string_view text) {
    return '"' + tool::escaped(text, tool::escaping::json) + '"';
}

} // namespace

void tool::say(const std::string& message) {
    std::cerr << escaped(message, escaping::message) << '\n';
}

std::string tool::decimal(double value) {
    std::array<char, 32> text{};
    char* const first = text.data();
    char* const last = first + text.size();
    const bool whole = value == std::floor(value) && std::abs(value) < 1e18;
    return {first, (whole ? std::to_chars(first, last, value, std::chars_format::fixed)
                          : std::to_chars(first, last, value))
                       .ptr};
}

void tool::report::add_count(const std::string& key, std::uint64_t value) {
    add_id(key, std::to_string(value), false);
}

// JSON has no infinity.
void tool::report::add_real(const std::string& key, double value) {
    add_id(key, decimal(value), !std::isfinite(value));
}

void tool::report::add_none(const std::string& key) {
    entries_.push_back({key, "none", "null"});
}

void tool::report::add_flag(const std::string& key, bool value) {
    entries_.push_back({key, value ? "yes" : "no", value ? "true" : "false"});
}

void tool::report::add_text(const std::string& key, std::string_view value) {
    entries_.push_back({key, escaped(value), json_string(value)});
}

void tool::report::add_id(const std::string& key, const std::string& id, bool quoted) {
    entries_.push_back({key, escaped(id), quoted ? json_string(id) : id});
}

void tool::report::add_ids(const std::string& key, const std::vector<std::string>& ids,
                           bool quoted) {
    entry e{key, "", "["};
    for (const std::string& id : ids) {
        if (&id != ids.data()) {
            e.text += ", ";
            e.json += ", ";
        }
        e.text += escaped(id);
        e.json += quoted ? json_string(id) : id;
    }
    e.json += ']';
    entries_.push_back(std::move(e));
}

void tool::report::add_counts(const std::string& key, const std::vector<std::uint64_t>& values) {
    std::vector<std::string> texts;
    texts.reserve(values.size());
    for (const std::uint64_t value : values)
        texts.push_back(std::to_string(value));
    add_ids(key, texts, false);
}

void tool::report::add_histogram(const std::string& key,
                                 const std::map<std::uint64_t, std::uint64_t>& counts) {
    entry e{key, "", ""};
    for (const auto& [value, count] : counts) {
        const std::string comma = e.text.empty() ? "" : ", ";
        e.text += comma + std::to_string(count) + " of " + std::to_string(value);
        e.json += comma + json_string(std::to_string(value)) + ": " + std::to_string(count);
    }
    e.json = '{' + e.json + '}';
    entries_.push_back(std::move(e));
}

void tool::report::print_to(std::ostream& out, bool json) {
    out_ = &out;
    is_json_ = json;
}

// All but the end of the last line.
void tool::report::print_entries() {
    for (const entry& e : entries_) {
        const bool is_first = &e == entries_.data();
        if (is_json_)
            *out_ << (is_first ? "{" : ", ") << json_string(e.key) << ": " << e.json;
        else
            *out_ << (is_first ? "" : "\n") << e.key << ": " << e.text;
    }
}

void tool::report::stream_id(const std::string& id, bool quoted) {
    if (std::exchange(is_streaming_, true)) {
        *out_ << ", ";
    } else {
        entries_.back().json.pop_back();
        print_entries();
    }
    *out_ << (is_json_ && quoted ? json_string(id) : escaped(id));
}

void tool::report::finish() {
    if (!is_streaming_)
        print_entries();
    *out_ << (!is_json_ ? "\n" : is_streaming_ ? "]}\n" : "}\n");
}
