// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_PARSE_ERROR_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMMON_PARSE_ERROR_HPP

#include <boost_succinct/detail/bits/config.hpp>

#include <boost/config.hpp>

#include <cstdint>
#include <stdexcept>
#include <string>

namespace boost_succinct::io {

/// A text file that is malformed or ambiguous. what() reads "file:line: cause".
class BOOST_SYMBOL_VISIBLE parse_error : public std::runtime_error {
public:
    parse_error(const std::string& file, std::uint64_t line, const std::string& cause)
        : std::runtime_error(file + ':' + std::to_string(line) + ": " + cause), line_(line) {}

    /// Counted from 1.
    std::uint64_t line() const noexcept { return line_; }

private:
    std::uint64_t line_;
};

} // namespace boost_succinct::io

#endif
