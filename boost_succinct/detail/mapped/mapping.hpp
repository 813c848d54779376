// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MAPPED_MAPPING_HPP
#define BOOST_SUCCINCT_DETAIL_MAPPED_MAPPING_HPP

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>
#include <boost/throw_exception.hpp>

#include <cerrno>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <system_error>

namespace boost_succinct::detail {

/// A whole file, read-only.
class file_mapping {
public:
    /// Throws std::system_error.
    explicit file_mapping(const std::filesystem::path& path) {
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(path, error);
        if (error || !std::ifstream(path))
            boost::throw_exception(std::system_error(
                error ? error : std::error_code(errno, std::generic_category()), path.string()));
        namespace ipc = boost::interprocess;
        try {
            if (size != 0)
                region_ = ipc::mapped_region(
                    ipc::file_mapping(path.string().c_str(), ipc::read_only), ipc::read_only);
        } catch (const ipc::interprocess_exception& e) {
            boost::throw_exception(
                std::system_error(static_cast<int>(e.get_native_error()), std::system_category(),
                                  "cannot map " + path.string() + " into memory"));
        }
    }

    const unsigned char* data() const noexcept {
        return static_cast<const unsigned char*>(region_.get_address());
    }
    std::uint64_t size() const noexcept { return region_.get_size(); }

    /// Takes the pages read so far out of the process's resident set, where the system can.
    void drop_pages() const noexcept {
#ifdef MADV_DONTNEED // Boost.Interprocess declines, as it would lose the data of a private mapping
        if (size() != 0)
            madvise(region_.get_address(), region_.get_size(), MADV_DONTNEED);
#endif
    }

private:
    boost::interprocess::mapped_region region_;
};

} // namespace boost_succinct::detail

#endif
