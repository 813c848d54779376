// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/working_memory.hpp>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <memory_resource>

// This program has no heap.
void* operator new(std::size_t) {
    std::abort();
} // NOLINT(misc-new-delete-overloads)

alignas(std::max_align_t) static std::array<std::byte, 24 * 1024> arena;

int main() {
    using namespace boost_succinct;

    // A knight on a board of 256 by 256 squares that wraps around.
    const auto board = make_implicit_graph(256 * 256, 8, [](std::uint64_t square, std::uint64_t k) {
        constexpr std::array<std::uint64_t, 8> step{1, 2, 2, 1, 255, 254, 254, 255};
        return (square / 256 + step[k]) % 256 * 256 + (square + step[(k + 2) % 8]) % 256;
    });
    std::size_t farthest = 0;
    const auto search = [&](auto policy) {
        succinct_breadth_first_forest(policy, board, {0},
                                      [&](auto, auto, std::size_t moves) { farthest = moves; });
    };

    if (working_memory(space::fast, search) > arena.size())
        return EXIT_FAILURE;
    std::pmr::monotonic_buffer_resource memory(arena.data(), arena.size(),
                                               std::pmr::null_memory_resource());
    search(space::fast.with_allocator(std::pmr::polymorphic_allocator<std::byte>(&memory)));
    std::printf("every square is within %zu moves\n", farthest);
}
