// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "report.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <ostream>

namespace {

std::string by_code(unsigned char code) {
    constexpr std::string_view digits = "0123456789abcdef";
    return {'\\', 'u', '0', '0', digits[code / 16U], digits[code % 16U]};
}

std::string escape(std::string_view text, bool json) {
    std::string result;
    for (const char c : text) {
        const auto code = static_cast<unsigned char>(c);
        if (c == '\\' || (json && c == '"'))
            result += {'\\', c};
        else if (c == '\t')
            result += "\\t";
        else if (code < 0x20 || code == 0x7F)
            result += by_code(code);
        else
            result += c;
    }
    return result;
}

std::string json_string(std::string_view text) {
    return '"' + escape(text, true) + '"';
}

} // namespace

std::string tool::escaped(std::string_view name) {
    return escape(name, false);
}

std::string tool::table_cell(std::string_view name) {
    if (name.find_first_of("\"=+-@") != 0)
        return escaped(name);
    return by_code(static_cast<unsigned char>(name[0])) + escaped(name.substr(1));
}

std::string tool::printable(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, '?');
    return text;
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

void tool::report::print(std::ostream& out, bool json) const {
    for (const entry& e : entries_) {
        if (json)
            out << (&e == entries_.data() ? "{" : ", ") << json_string(e.key) << ": " << e.json;
        else
            out << e.key << ": " << e.text << '\n';
    }
    if (json)
        out << "}\n";
}
