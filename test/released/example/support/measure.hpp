// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_MEASURE_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_MEASURE_HPP

#include "heap_meter.hpp"

#include <chrono>
#include <cstddef>

namespace support {

struct cost {
    double seconds = 0;
    std::size_t bytes = 0; ///< peak heap

    double bits_per(std::size_t n) const noexcept {
        return n == 0 ? 0 : 8.0 * static_cast<double>(bytes) / static_cast<double>(n);
    }
};

template <class Job>
cost measure(Job&& job) {
    const heap_meter meter;
    const auto start = std::chrono::steady_clock::now();
    job();
    return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
            meter.peak_bytes()};
}

} // namespace support

#endif
