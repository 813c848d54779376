// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/common/write_options.hpp>
#include <boost_succinct/detail/storage/write/byte_store.hpp>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <utility>

namespace boost_succinct::detail {

/// Nameless files beside a result, or if that is empty in the folder for temporary files. Buffers
/// are mapped, not taken from the heap, so that each goes back to the system when it is freed and a
/// limit on the process's data does not count it.
class file_scratch final : public scratch_space {
public:
    file_scratch(std::filesystem::path beside, const io::write_options& options)
        : beside_(options.scratch.empty() ? std::move(beside) : options.scratch / "boost_succinct"),
          memory_(options.memory) {
        team = boost::get_param(options.threads, threads_t());
    }

    /// What the sorter may take. The rest is for the program, a reader, the small stores and the
    /// buffers of the sections.
    std::size_t sorting_bytes() const noexcept {
        constexpr std::size_t other_bytes = 12000000;
        const std::size_t least_share = memory_ / 64; // so that the sorter never gets nothing
        return (std::max)(memory_, other_bytes) - other_bytes + least_share;
    }

    BOOST_SUCCINCT_DECL std::unique_ptr<byte_store> make_store(std::uint64_t) override;

    BOOST_SUCCINCT_DECL std::shared_ptr<void> make_buffer(std::size_t bytes) override;

private:
    std::filesystem::path beside_;
    std::size_t memory_;
};

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/write/file_scratch.ipp>
#endif

#endif
