// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_SUPPORT_STATIC_ARENA_HPP
#define BOOST_SUCCINCT_EXAMPLE_SUPPORT_STATIC_ARENA_HPP

#include <array>
#include <cstddef>
#include <cstdlib>

namespace support {

/// Memory that is handed out from front to back, and never used again.
template <std::size_t Size>
struct static_arena {
    template <class T>
    struct allocator {
        using value_type = T;

        explicit allocator(static_arena& a) noexcept : arena(&a) {}
        template <class U>
        allocator(const allocator<U>& other) noexcept : arena(other.arena) {}

        T* allocate(std::size_t count) noexcept {
            const std::size_t first = (arena->used + alignof(T) - 1) / alignof(T) * alignof(T);
            if ((arena->used = first + count * sizeof(T)) > Size)
                std::abort();
            return reinterpret_cast<T*>(arena->bytes.data() + first);
        }
        static void deallocate(T*, std::size_t) noexcept {}

        friend bool operator==(allocator a, allocator b) noexcept { return a.arena == b.arena; }
        friend bool operator!=(allocator a, allocator b) noexcept { return a.arena != b.arena; }

        static_arena* arena;
    };

    allocator<std::byte> get_allocator() noexcept { return allocator<std::byte>(*this); }

    alignas(64) std::array<std::byte, Size> bytes{};
    std::size_t used = 0;
};

} // namespace support

#endif
