// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STACK_BIT_STACK_HPP
#define BOOST_SUCCINCT_DETAIL_STACK_BIT_STACK_HPP

#include <boost_succinct/detail/stack/paged_stack.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_succinct::detail {

/// A stack of numbers in few bits, whose bottom can be dropped.
//
// Elias's gamma code, laid out to be read from the top: for x + 1 = 1xyz in binary,
//
//     ... older bits | z y x | 1 0 0 0 |  <- top
class bit_stack {
public:
    static constexpr std::size_t fixed_bytes = paged_stack<word>::fixed_bytes;
    static constexpr unsigned longest_code = 2 * word_bits;

    explicit bit_stack(workspace& ws) : words_(ws) {}

    /// The bytes beyond fixed_bytes that this many bits take, and the other way round.
    static constexpr std::uint64_t bytes_for(std::uint64_t bits) noexcept {
        return bits / word_bits * paged_stack<word>::entry_bytes;
    }
    static constexpr std::uint64_t bits_in(std::uint64_t bytes) noexcept {
        return bytes / paged_stack<word>::entry_bytes * word_bits;
    }
    static constexpr unsigned gamma_bits(word x) noexcept { return 2 * bit_width(x + 1) - 1; }

    /// The bits that can be popped.
    std::uint64_t size() const noexcept { return std::uint64_t{words_.size()} * word_bits + used_; }

    /// Requires value < 2^width and width < 64.
    void push(word value, unsigned width) {
        top_ |= value << used_;
        used_ += width;
        if (used_ >= word_bits) {
            words_.push(top_);
            used_ -= word_bits;
            top_ = value >> (width - used_);
        }
    }

    word pop(unsigned width) {
        word value = 0;
        if (width > used_) {
            width -= used_;
            value = top_ << width;
            const word below = words_.pop();
            used_ = word_bits - width;
            top_ = below & low_mask(used_);
            return value | below >> used_;
        }
        used_ -= width;
        value = top_ >> used_;
        top_ &= low_mask(used_);
        return value;
    }

    /// Requires x + 1 < 2^63.
    void push_gamma(word x) {
        const unsigned width = bit_width(x + 1);
        push(x + 1, width);
        push(0, width - 1);
    }

    word pop_gamma() {
        unsigned zeros = 0;
        if (BOOST_UNLIKELY(top_ == 0)) {
            zeros = used_;
            used_ = 0;
            while (pop(1) == 0)
                ++zeros;
            return (word{1} << zeros | pop(zeros)) - 1;
        }
        zeros = used_ - bit_width(top_);
        used_ -= zeros;
        return pop(zeros + 1) - 1;
    }

    /// Drops whole words from the bottom, keeping at least `bits`. Returns whether it dropped any.
    bool keep_top(std::uint64_t bits) {
        const std::size_t before = words_.size();
        while (size() >= word_bits && size() - word_bits >= bits)
            words_.pop_bottom();
        return words_.size() != before;
    }

    void clear() noexcept {
        words_.clear();
        top_ = 0;
        used_ = 0;
    }

private:
    paged_stack<word> words_;
    word top_ = 0;
    unsigned used_ = 0; // bits of top_
};

/// A bit_stack that drops its bottom to stay within a number of bytes.
class capped_bit_stack : public bit_stack {
public:
    capped_bit_stack(std::size_t bytes, workspace& ws)
        : bit_stack(ws),
          cap_(bytes == workspace::unlimited ? ~std::uint64_t{0}
                                             : bits_in(ws.coded_bytes(bytes)) + 2 * longest_code) {}

    static constexpr std::size_t fixed_bytes = bit_stack::fixed_bytes + bytes_for(6 * longest_code);

    /// Call after every code or two.
    void trim() {
        if (BOOST_UNLIKELY(size() > cap_))
            dropped_ |= keep_top(cap_);
    }

    /// Whether the next code may reach into what was dropped.
    bool exhausted() const noexcept { return dropped_ && size() < longest_code; }

    void clear() noexcept {
        bit_stack::clear();
        dropped_ = false;
    }

private:
    std::uint64_t cap_;
    bool dropped_ = false;
};

} // namespace boost_succinct::detail

#endif
