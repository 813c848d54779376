// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MEMORY_FIELD_ARRAY_HPP
#define BOOST_SUCCINCT_DETAIL_MEMORY_FIELD_ARRAY_HPP

#include <boost_succinct/detail/bits/fields.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

namespace boost_succinct::detail {

/// Numbers of one width below 64, all 0 at first.
class field_array {
public:
    explicit field_array(workspace& ws) : words_(&ws) {}

    static constexpr std::size_t bytes_for(std::size_t size, unsigned width) noexcept {
        return bit_field::words_for(std::uint64_t{size} * width) * sizeof(word);
    }

    std::size_t size() const noexcept { return size_; }
    unsigned width() const noexcept { return width_; }

    /// Keeps the numbers that exist. Neither the size nor the width may shrink.
    void reshape(std::size_t size, unsigned width) {
        work_vector<word> words(bytes_for(size, width) / sizeof(word), 0, words_.get_allocator());
        for (std::size_t i = 0; i < size_; ++i)
            bit_field{std::uint64_t{i} * width, width}.write(words.data(), (*this)[i]);
        words_.swap(words);
        size_ = size;
        width_ = width;
    }

    BOOST_FORCEINLINE word operator[](std::size_t i) const noexcept {
        return field(i).read(words_.data());
    }
    BOOST_FORCEINLINE void set(std::size_t i, word value) noexcept {
        field(i).write(words_.data(), value);
    }

private:
    bit_field field(std::size_t i) const noexcept { return {std::uint64_t{i} * width_, width_}; }

    work_vector<word> words_;
    std::size_t size_ = 0;
    unsigned width_ = 0;
};

} // namespace boost_succinct::detail

#endif
