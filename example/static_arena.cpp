// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "support/static_arena.hpp"
#include "support/knight_graph.hpp"

#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/working_memory.hpp>

#include <cstdio>

#ifdef GRAPH_IN_FLASH
#include <boost_succinct/graph/compressed_graph.hpp>

// The linker puts a compressed graph's file between these.
extern "C" const unsigned char graph_begin[], graph_end[];

static auto open_board() {
    return boost_succinct::compressed_graph<>(graph_begin,
                                              static_cast<std::size_t>(graph_end - graph_begin));
}
#else
static auto open_board() {
    return support::knight_graph(128);
}
#endif

// This program has no heap.
// NOLINTNEXTLINE(misc-new-delete-overloads)
void* operator new(std::size_t) {
    std::abort();
}

static support::static_arena<10 * 1024> arena;

int main() {
    using namespace boost_succinct;
    const auto board = open_board();

    unsigned long farthest = 0;
    const auto search = [&](auto policy) {
        succinct_breadth_first_forest(policy, board, {0},
                                      [&](auto, auto, std::size_t moves) { farthest = moves; });
    };

    const auto policy = space::fast.with_allocator(arena.get_allocator());
    if (working_memory(policy, search) > arena.bytes.size())
        return EXIT_FAILURE;
    search(policy);
    std::printf("every square is within %lu moves\n", farthest);
}
