// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_TABLE_ROW_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_TABLE_ROW_HPP

#include <iomanip>
#include <iostream>

namespace support {

/// Prints one row of a table.
template <class Label, class... Values>
void row(const Label& label, const Values&... values) {
    std::cout << std::left << std::setw(22) << label << std::right << std::fixed
              << std::setprecision(2);
    ((std::cout << std::setw(16) << values), ...) << '\n';
}

} // namespace support

#endif
