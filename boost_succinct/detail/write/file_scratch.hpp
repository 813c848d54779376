// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_WRITE_FILE_SCRATCH_HPP
#define BOOST_SUCCINCT_DETAIL_WRITE_FILE_SCRATCH_HPP

#include <boost_succinct/detail/write/temporary_file.hpp>

#include <boost/interprocess/anonymous_shared_memory.hpp>
#include <boost/interprocess/mapped_region.hpp>

#include <filesystem>
#include <memory>
#include <new>
#include <utility>

namespace boost_succinct::detail {

/// Nameless files beside a result. Buffers are mapped, not taken from the heap, so that each goes
/// back to the system when it is freed and a limit on the process's data does not count it.
class file_scratch final : public scratch_space {
public:
    explicit file_scratch(std::filesystem::path beside) : beside_(std::move(beside)) {}

    std::unique_ptr<byte_store> make_store(std::uint64_t) override {
        auto file = std::make_unique<temporary_file>(beside_);
        file->unlink();
        return file;
    }

    std::shared_ptr<void> make_buffer(std::size_t bytes) override {
        namespace ipc = boost::interprocess;
        try {
            const auto region =
                std::make_shared<ipc::mapped_region>(ipc::anonymous_shared_memory(bytes));
            return {region, region->get_address()};
        } catch (const ipc::interprocess_exception&) {
            boost::throw_exception(std::bad_alloc());
        }
    }

private:
    std::filesystem::path beside_;
};

} // namespace boost_succinct::detail

#endif
