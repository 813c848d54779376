// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "side_files.hpp"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <vector>

namespace {

// What matters in a side file is in its first megabyte.
std::string start_of(std::istream& text) {
    std::string bytes(std::size_t{1} << 20, '\0');
    text.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    bytes.resize(static_cast<std::size_t>(text.gcount()));
    return bytes;
}

// The header is a line of text that names the type, after a mark of ten bytes.
std::vector<std::uint64_t> numbers_in_array(const std::string& bytes) {
    const std::size_t end = bytes.find('\n', 10);
    const std::string header = bytes.substr(0, end);
    const std::size_t width = boost::algorithm::contains(header, "'<i8'")   ? 8
                              : boost::algorithm::contains(header, "'<i4'") ? 4
                                                                            : 0;
    std::vector<std::uint64_t> all;
    for (std::size_t at = header.size() + 1; width != 0 && at + width <= bytes.size();
         at += width) {
        std::uint64_t& number = all.emplace_back();
        for (std::size_t k = 0; k < width; ++k)
            number |= std::uint64_t{static_cast<unsigned char>(bytes[at + k])} << 8 * k;
    }
    return all;
}

} // namespace

std::optional<bool> tool::read_direction(std::istream& text) {
    std::istringstream lines(start_of(text));
    for (std::string line; std::getline(lines, line);) {
        const std::size_t at = std::min(line.find_first_of("=:"), line.size());
        const std::string key = boost::algorithm::trim_copy(line.substr(0, at));
        if (key == "directed" || (boost::algorithm::starts_with(key, "graph.") &&
                                  boost::algorithm::ends_with(key, ".directed")))
            return !boost::algorithm::icontains(line.substr(at), "false");
    }
    return std::nullopt;
}

std::uint64_t tool::read_count(std::istream& text, const std::string& name) {
    const std::string bytes = start_of(text);
    std::vector<std::uint64_t> all;
    if (boost::algorithm::starts_with(bytes, "\x93NUMPY")) {
        all = numbers_in_array(bytes);
    } else {
        std::istringstream lines(bytes);
        for (std::uint64_t count = 0; lines >> count;)
            all.push_back(count);
    }
    if (all.empty())
        throw std::runtime_error(name + " holds no count");
    if (all.size() > 1)
        throw std::runtime_error(
            name + " says that the edges are those of many graphs, each numbered from 0, as in the "
                   "Open Graph Benchmark's ogbg sets; those are not supported");
    return all[0];
}
