// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_PAGED_STORE_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_PAGED_STORE_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/write/byte_store.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost_succinct::detail {

/// Memory that is not initialized. A large block is mapped, not taken from the heap, so that it
/// goes back to the system when it is freed and a limit on the process's data does not count it.
BOOST_SUCCINCT_DECL std::shared_ptr<void> make_pages(std::size_t bytes);

/// Says that all of such a block will soon be written. The system then provides it at once, which
/// is faster than a page at a time.
BOOST_SUCCINCT_DECL void will_fill(void* block, std::size_t bytes) noexcept;

/// A store in memory that grows by whole pages, and so never holds its bytes twice. The first page
/// grows from nothing, since most stores are small.
class paged_store final : public byte_store {
public:
    static constexpr std::size_t page_bytes = std::size_t{1} << 18;

    std::size_t size() const noexcept { return size_; }

    BOOST_SUCCINCT_DECL void write_at(std::uint64_t at, const void* data,
                                      std::size_t size) override;
    BOOST_SUCCINCT_DECL void read_at(std::uint64_t at, void* data, std::size_t size) override;

    /// Writes all bytes into another store, and frees each page as it goes.
    BOOST_SUCCINCT_DECL void move_to(byte_store& other);

    /// The same into one block from the heap.
    BOOST_SUCCINCT_DECL std::unique_ptr<unsigned char[]> release();

private:
    template <class F>
    void for_each_part(std::size_t at, std::size_t size, F f);
    template <class F>
    void drain(F f);

    std::vector<unsigned char> first_;
    std::vector<std::shared_ptr<void>> others_;
    std::size_t size_ = 0;
};

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/write/paged_store.ipp>
#endif

#endif
