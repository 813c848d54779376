// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MEMORY_STACK_ARENA_HPP
#define BOOST_SUCCINCT_DETAIL_MEMORY_STACK_ARENA_HPP

#include <array>
#include <cstddef>
#include <functional>

namespace boost_succinct::detail {

/// A call's first few bytes, inside the call's own stack frame, so that a search of a tiny graph
/// does not allocate. Only the last piece taken can be used again.
class stack_arena {
public:
    // Not defaulted, which would let the bytes be zeroed.
    stack_arena() noexcept {} // NOLINT(modernize-use-equals-default)

    /// Null if there is no room.
    void* take(std::size_t size, std::size_t alignment) noexcept {
        if (size >= bytes_.size() - used_ || alignment > unit)
            return nullptr;
        used_ += rounded(size);
        return bytes_.data() + used_ - rounded(size);
    }

    /// Returns whether the piece was the arena's.
    bool give(const void* piece, std::size_t size) noexcept {
        const std::less<> before;
        const auto* const first = static_cast<const std::byte*>(piece);
        if (before(first, bytes_.data()) || !before(first, bytes_.data() + bytes_.size()))
            return false;
        if (first + rounded(size) == bytes_.data() + used_)
            used_ -= rounded(size);
        return true;
    }

private:
    static constexpr std::size_t unit = alignof(std::max_align_t);

    static constexpr std::size_t rounded(std::size_t size) noexcept {
        return (size + unit - 1) / unit * unit;
    }

    std::size_t used_ = 0;
    alignas(unit) std::array<std::byte, 2048> bytes_;
};

} // namespace boost_succinct::detail

#endif
