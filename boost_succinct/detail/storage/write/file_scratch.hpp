// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_FILE_SCRATCH_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/write/byte_store.hpp>
#include <boost_succinct/detail/storage/write/paged_store.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <algorithm>
#include <filesystem>
#include <memory>

namespace boost_succinct::detail {

struct spill_state;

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

    BOOST_SUCCINCT_DECL std::unique_ptr<byte_store> make_store(std::uint64_t) override;
    BOOST_SUCCINCT_DECL std::unique_ptr<byte_store> make_input_store(std::uint64_t) override;

    std::shared_ptr<void> make_buffer(std::size_t bytes) override { return make_pages(bytes); }

    BOOST_SUCCINCT_DECL std::size_t input_bytes() const noexcept override;
    BOOST_SUCCINCT_DECL void spill_input() override;

private:
    std::size_t memory_;
    std::shared_ptr<spill_state> state_;
};

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/write/file_scratch.ipp>
#endif

#endif
