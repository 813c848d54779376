// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_HEAP_METER_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_HEAP_METER_HPP

#include <cstddef>

namespace support {

/// The most heap bytes held at once since construction, beyond those held then. It works by
/// replacing operator new, in heap_meter.cpp. One meter at a time.
class heap_meter {
public:
    heap_meter() noexcept;

    std::size_t peak_bytes() const noexcept;
    double peak_bits_per(std::size_t n) const noexcept {
        return 8.0 * static_cast<double>(peak_bytes()) / static_cast<double>(n);
    }

private:
    std::size_t start_;
};

} // namespace support

#endif
