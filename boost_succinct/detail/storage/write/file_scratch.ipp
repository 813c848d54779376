// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_IPP

#include <boost_succinct/detail/storage/write/file_scratch.hpp>
#include <boost_succinct/detail/storage/write/temporary_file.hpp>

#include <boost/interprocess/anonymous_shared_memory.hpp>
#include <boost/interprocess/mapped_region.hpp>
#include <boost/throw_exception.hpp>

#include <new>
#include <vector>

namespace boost_succinct::detail {

/// A store that stays in memory while it is small, and then moves into a nameless file.
class spilling_store final : public byte_store {
public:
    spilling_store(std::filesystem::path beside, std::size_t limit)
        : beside_(std::move(beside)), limit_(limit) {}

    void write_at(std::uint64_t at, const void* data, std::size_t size) override {
        if (!file_ && at + size > limit_) {
            auto file = std::make_unique<temporary_file>(
                beside_.empty() ? std::filesystem::temp_directory_path() / "boost_succinct"
                                : beside_);
            file->unlink();
            file->write_at(0, memory_.bytes.data(), memory_.bytes.size());
            file_ = std::move(file);
            memory_.bytes = std::vector<unsigned char>();
        }
        file_ ? file_->write_at(at, data, size) : memory_.write_at(at, data, size);
    }

    void read_at(std::uint64_t at, void* data, std::size_t size) override {
        file_ ? file_->read_at(at, data, size) : memory_.read_at(at, data, size);
    }

private:
    std::filesystem::path beside_;
    std::size_t limit_;
    memory_store memory_;
    std::unique_ptr<temporary_file> file_;
};

std::unique_ptr<byte_store> file_scratch::make_store(std::uint64_t) {
    constexpr std::size_t held_bytes = std::size_t{1} << 17;
    return std::make_unique<spilling_store>(beside_, held_bytes);
}

std::shared_ptr<void> file_scratch::make_buffer(std::size_t bytes) {
    namespace ipc = boost::interprocess;
    try {
        const auto region =
            std::make_shared<ipc::mapped_region>(ipc::anonymous_shared_memory(bytes));
        return {region, region->get_address()};
    } catch (const ipc::interprocess_exception&) {
        boost::throw_exception(std::bad_alloc());
    }
}

} // namespace boost_succinct::detail

#endif
