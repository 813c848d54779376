// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "heap_meter.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <cstring>
#include <new>

namespace {

std::atomic<std::size_t> held{0};
std::atomic<std::size_t> peak{0};
std::atomic<std::size_t> countdown{0}; // to a refusal
std::atomic<bool> counts_overhead{false};

// Each block starts with its size, because the unsized operator delete is not told.
constexpr std::size_t prefix = alignof(std::max_align_t);

} // namespace

void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
    auto* block = static_cast<char*>(size + prefix < size ? nullptr : std::malloc(size + prefix));
    if (block == nullptr)
        return nullptr;
    if (counts_overhead) // a word for the size, in steps of 16 bytes, and at least 32
        size = std::max<std::size_t>(32, (size + 8 + 15) / 16 * 16);
    std::memcpy(block, &size, sizeof size);
    const std::size_t now = held += size;
    for (std::size_t known = peak; now > known && !peak.compare_exchange_weak(known, now);) {
    }
    return block + prefix;
}

void* operator new(std::size_t size) {
    if (void* p = countdown != 0 && --countdown == 0 ? nullptr : operator new(size, std::nothrow))
        return p;
    throw std::bad_alloc();
}

void operator delete(void* p) noexcept {
    if (p == nullptr)
        return;
    char* block = static_cast<char*>(p) - prefix;
    std::size_t size = 0;
    std::memcpy(&size, block, sizeof size);
    held -= size;
    std::free(block);
}

void* operator new[](std::size_t size) {
    return operator new(size);
}
void operator delete(void* p, std::size_t) noexcept {
    operator delete(p);
}
void operator delete[](void* p) noexcept {
    operator delete(p);
}
void operator delete[](void* p, std::size_t) noexcept {
    operator delete(p);
}

support::heap_meter::heap_meter(counting mode) noexcept : start_(held) {
    counts_overhead = mode == counting::with_overhead;
    peak = start_;
}

support::heap_meter::~heap_meter() {
    countdown = 0;
    counts_overhead = false;
}

std::size_t support::heap_meter::held_bytes() const noexcept {
    return held - start_;
}

bool support::heap_meter::has_refused() const noexcept {
    return countdown == 0;
}

void support::heap_meter::refuse_after(std::size_t calls) const noexcept {
    countdown = calls + 1;
}

std::size_t support::heap_meter::peak_bytes() const noexcept {
    return peak - start_;
}
