// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../peers.hpp"

#include <igraph.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include <malloc.h>

namespace {

using namespace bench;

// igraph allocates with malloc, which the heap meter does not see. Only its thread is counted.
thread_local std::ptrdiff_t held = 0;
thread_local std::ptrdiff_t peak = 0;

std::ptrdiff_t size_of(void* p) {
    return static_cast<std::ptrdiff_t>(malloc_usable_size(p));
}

void* counted(void* p) {
    peak = std::max(peak, held += size_of(p));
    return p;
}

class input {
public:
    input(task what, vertex n, const arc_list& arcs) : what_(what) {
        const bool directed = what == task::topological || what == task::strong;
        igraph_vector_int_t ends;
        igraph_vector_int_init(&ends, 0);
        igraph_vector_init(&weights_, 0);
        for (const weighted_arc& a : arcs) {
            if (directed || a.source < a.target) {
                igraph_vector_int_push_back(&ends, a.source);
                igraph_vector_int_push_back(&ends, a.target);
                igraph_vector_push_back(&weights_, a.weight);
            }
        }
        igraph_create(&g_, &ends, n, directed);
        igraph_vector_int_destroy(&ends);
        igraph_vector_int_init(&numbers_, n);
        igraph_matrix_init(&distances_, 1, n);
    }
    input(const input&) = delete;
    input& operator=(const input&) = delete;
    ~input() {
        igraph_matrix_destroy(&distances_);
        igraph_vector_int_destroy(&numbers_);
        igraph_vector_destroy(&weights_);
        igraph_destroy(&g_);
    }

    // igraph's default error handler aborts.
    std::uint64_t run() {
        held = peak = 0;
        igraph_invalidate_cache(&g_);
        if (what_ == task::depth_first) {
            igraph_dfs(&g_, 0, IGRAPH_OUT, true, nullptr, nullptr, nullptr, nullptr, nullptr,
                       nullptr, nullptr);
        } else if (what_ == task::components || what_ == task::strong) {
            igraph_connected_components(&g_, &numbers_, nullptr, nullptr,
                                        what_ == task::strong ? IGRAPH_STRONG : IGRAPH_WEAK);
        } else if (what_ == task::topological) {
            igraph_topological_sorting(&g_, &numbers_, IGRAPH_OUT);
        } else if (what_ == task::forest) {
            igraph_minimum_spanning_tree(&g_, &numbers_, &weights_);
        } else {
            igraph_distances_dijkstra(&g_, &distances_, igraph_vss_1(0), igraph_vss_all(),
                                      what_ == task::dijkstra ? &weights_ : nullptr, IGRAPH_OUT);
            std::uint64_t sum = 0;
            for (igraph_integer_t v = 0; v < igraph_vcount(&g_); ++v)
                if (const double d = igraph_matrix_get(&distances_, 0, v); std::isfinite(d))
                    sum += static_cast<std::uint64_t>(d);
            return sum;
        }
        return 0;
    }

private:
    task what_;
    igraph_t g_{};
    igraph_vector_t weights_{};
    igraph_vector_int_t numbers_{};
    igraph_matrix_t distances_{};
};

} // namespace

// glibc's way to stand in for its allocator.
extern "C" {
void* __libc_malloc(std::size_t);
void* __libc_calloc(std::size_t, std::size_t);
void* __libc_realloc(void*, std::size_t);
void __libc_free(void*);

void* malloc(std::size_t size) noexcept {
    return counted(__libc_malloc(size));
}
void* calloc(std::size_t count, std::size_t size) noexcept {
    return counted(__libc_calloc(count, size));
}
void* realloc(void* p, std::size_t size) noexcept {
    held -= size_of(p);
    return counted(__libc_realloc(p, size));
}
void free(void* p) noexcept {
    held -= size_of(p);
    __libc_free(p);
}
}

contender bench::igraph_contender(task what, vertex n, const arc_list& arcs) {
    return {"igraph", [graph = std::make_shared<input>(what, n, arcs)] { return graph->run(); },
            what == task::distances || what == task::dijkstra,
            [] { return static_cast<std::size_t>(peak); }};
}
