// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_SCRATCH_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_SCRATCH_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/write/byte_store.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <filesystem>

namespace boost_succinct::detail {

/// Memory that is not initialized. A large block is mapped, not taken from the heap, so that it
/// goes back to the system when it is freed and a limit on the process's data does not count it.
BOOST_SUCCINCT_DECL std::shared_ptr<void> make_pages(std::size_t bytes);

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

class heap_scratch final : public scratch_space {
public:
    /// What a sorter may take beside these stores.
    static constexpr std::size_t sorting_bytes = std::size_t{1} << 27;

    std::unique_ptr<byte_store> make_store(store_use) override {
        return std::make_unique<paged_store>();
    }
    std::shared_ptr<void> make_buffer(std::size_t bytes) override {
        return {::operator new(bytes), [](void* p) { ::operator delete(p); }};
    }
};

class spilling_store;

/// Nameless files beside a result, or if that is empty in the folder for temporary files. Input
/// stores stay in memory until together they outgrow what the sorter may take.
class file_scratch final : public scratch_space {
public:
    BOOST_SUCCINCT_DECL file_scratch(std::filesystem::path beside,
                                     const io::write_options& options);

    /// What the sorter may take. The rest is for the program, a reader, the small stores and the
    /// buffers of the sections.
    std::size_t sorting_bytes() const noexcept {
        constexpr std::size_t other_bytes = 12000000;
        constexpr std::size_t least_share = 4000000;
        return (std::max)((std::max)(memory_, other_bytes) - other_bytes,
                          (std::min)(memory_, least_share));
    }

    BOOST_SUCCINCT_DECL std::unique_ptr<byte_store> make_store(store_use use) override;
    std::shared_ptr<void> make_buffer(std::size_t bytes) override { return make_pages(bytes); }

    BOOST_SUCCINCT_DECL std::size_t input_bytes() const noexcept override;
    BOOST_SUCCINCT_DECL void spill_input() override;

private:
    friend spilling_store;

    std::size_t memory_;
    std::filesystem::path beside_;
    std::size_t input_limit_;
    /// The input stores that are alive. It is shared, since one may outlive this object.
    std::shared_ptr<std::vector<spilling_store*>> inputs_ =
        std::make_shared<std::vector<spilling_store*>>();
};

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/write/scratch.ipp>
#endif

#endif
