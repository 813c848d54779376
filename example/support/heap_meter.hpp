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
    /// Whether a block counts as its size, or as what glibc's malloc takes for it.
    enum class counting { sizes, with_overhead };

    explicit heap_meter(counting mode = counting::sizes) noexcept;
    ~heap_meter();

    std::size_t peak_bytes() const noexcept;
    double peak_bits_per(std::size_t n) const noexcept {
        return 8.0 * static_cast<double>(peak_bytes()) / static_cast<double>(n);
    }

    /// Those that are held now.
    std::size_t held_bytes() const noexcept;

    /// Makes operator new throw std::bad_alloc once, after so many more calls.
    void refuse_after(std::size_t calls) const noexcept;
    bool has_refused() const noexcept;

private:
    std::size_t start_;
};

} // namespace support

#endif
