// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_PAGED_STORE_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_PAGED_STORE_IPP

#include <boost_succinct/detail/storage/write/paged_store.hpp>

#include <boost/throw_exception.hpp>

// Boost.Interprocess needs exceptions.
#ifndef BOOST_NO_EXCEPTIONS
#include <boost/interprocess/anonymous_shared_memory.hpp>
#include <boost/interprocess/mapped_region.hpp>
#endif

#include <algorithm>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace boost_succinct::detail {

std::shared_ptr<void> make_pages(std::size_t bytes) {
#ifndef BOOST_NO_EXCEPTIONS
    namespace ipc = boost::interprocess;
    if (bytes >= paged_store::page_bytes) {
        try {
            const auto region =
                std::make_shared<ipc::mapped_region>(ipc::anonymous_shared_memory(bytes));
            return {region, region->get_address()};
        } catch (const ipc::interprocess_exception&) {
            boost::throw_exception(std::bad_alloc());
        }
    }
#endif
    return heap_scratch().make_buffer(bytes);
}

void will_fill([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_POPULATE_WRITE
    if (bytes >= paged_store::page_bytes)
        ::madvise(block, bytes, MADV_POPULATE_WRITE); // only a hint, so it may fail
#endif
}

// Calls f(address, bytes) for the part of the range that lies in each page.
template <class F>
void paged_store::for_each_part(std::size_t at, std::size_t size, F f) {
    for (const std::size_t end = at + size; at < end;) {
        const std::size_t bytes = (std::min)(end - at, page_bytes - at % page_bytes);
        auto* const page = at < page_bytes
                               ? first_.data()
                               : static_cast<unsigned char*>(others_[at / page_bytes - 1].get());
        f(page + at % page_bytes, bytes);
        at += bytes;
    }
}

// Calls f(place, address, bytes) for each page, and leaves the store empty.
template <class F>
void paged_store::drain(F f) {
    f(0, first_.data(), first_.size());
    first_ = std::vector<unsigned char>();
    for (std::size_t k = 0, at = page_bytes; at < size_; ++k, at += page_bytes) {
        f(at, static_cast<unsigned char*>(others_[k].get()), (std::min)(page_bytes, size_ - at));
        others_[k].reset();
    }
    others_.clear();
    size_ = 0;
}

void paged_store::write_at(std::uint64_t at, const void* data, std::size_t size) {
    const auto start = static_cast<std::size_t>(at);
    if (const std::size_t end = start + size; end > size_) {
        const std::size_t in_first = (std::min)(end, page_bytes);
        if (in_first > first_.capacity())
            first_.reserve(std::clamp<std::size_t>(2 * in_first, 1024, page_bytes));
        first_.resize(in_first);
        while ((others_.size() + 1) * page_bytes < end)
            will_fill(others_.emplace_back(make_pages(page_bytes)).get(), page_bytes);
        if (start > size_)
            for_each_part(size_, start - size_, [](unsigned char* gap, std::size_t bytes) {
                std::fill_n(gap, bytes, 0);
            });
        size_ = end;
    }
    const auto* from = static_cast<const unsigned char*>(data);
    for_each_part(start, size, [&](unsigned char* to, std::size_t bytes) {
        std::copy_n(std::exchange(from, from + bytes), bytes, to);
    });
}

void paged_store::read_at(std::uint64_t at, void* data, std::size_t size) {
    auto* to = static_cast<unsigned char*>(data);
    for_each_part(
        static_cast<std::size_t>(at), size,
        [&](const unsigned char* from, std::size_t bytes) { to = std::copy_n(from, bytes, to); });
}

void paged_store::move_to(byte_store& other) {
    drain([&](std::size_t at, const unsigned char* page, std::size_t bytes) {
        other.write_at(at, page, bytes);
    });
}

std::unique_ptr<unsigned char[]> paged_store::release() {
    std::unique_ptr<unsigned char[]> block = uninitialized_bytes(size_);
    drain([&](std::size_t at, const unsigned char* page, std::size_t bytes) {
        std::copy_n(page, bytes, block.get() + at);
    });
    return block;
}

} // namespace boost_succinct::detail

#endif
