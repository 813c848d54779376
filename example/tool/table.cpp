// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "table.hpp"
#include "report.hpp"

#include <iostream>

namespace fs = std::filesystem;

tool::table::table(const std::optional<std::string>& path, boost_succinct::mapped_ids ids)
    : ids_(ids), wanted_(path.has_value()) {
    if (path == "-") {
        stream_ = &std::cout;
    } else if (path && fs::is_other(*path)) {
        device_.open(*path);
        stream_ = &device_;
    } else if (path) {
        file_.emplace(*path);
    }
}

void tool::table::header(const char* columns) {
    text_ = std::string(columns) + '\n';
}

void tool::table::add(std::initializer_list<std::uint64_t> vertices,
                      std::initializer_list<double> numbers) {
    for (const std::uint64_t v : vertices)
        (text_ += escaped(ids_.text(v))) += '\t';
    for (const double number : numbers)
        (text_ += decimal(number)) += '\t';
    text_.back() = '\n';
    if (text_.size() > 1 << 16)
        flush();
}

void tool::table::flush() {
    if (file_)
        file_->write(text_.data(), text_.size());
    else if (!(*stream_ << text_ << std::flush))
        throw std::runtime_error("cannot write the output");
    text_.clear();
}

void tool::table::finish() {
    if (wanted_)
        flush();
    if (file_)
        file_->commit(true);
}
