// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MAPPED_MAPPING_HPP
#define BOOST_SUCCINCT_DETAIL_MAPPED_MAPPING_HPP

#include <boost_succinct/detail/io/path_name.hpp>

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>
#include <boost/throw_exception.hpp>

#include <cerrno>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <system_error>

#ifdef _WIN32
#include <boost/winapi/access_rights.hpp>
#include <boost/winapi/file_management.hpp>
#include <boost/winapi/get_last_error.hpp>
#include <boost/winapi/handles.hpp>
#endif

namespace boost_succinct::detail {

#ifdef _WIN32
/// Boost.Interprocess's file_mapping takes no wide name in Boost 1.74.
class open_for_mapping {
public:
    explicit open_for_mapping(const std::filesystem::path& path)
        : handle_(boost::winapi::CreateFileW(
              path.c_str(), boost::winapi::GENERIC_READ_,
              boost::winapi::FILE_SHARE_READ_ | boost::winapi::FILE_SHARE_DELETE_, nullptr,
              boost::winapi::OPEN_EXISTING_, boost::winapi::FILE_ATTRIBUTE_NORMAL_, nullptr)) {
        if (handle_ == boost::winapi::INVALID_HANDLE_VALUE_)
            boost::throw_exception(
                std::system_error(static_cast<int>(boost::winapi::GetLastError()),
                                  std::system_category(), name_of(path)));
    }
    open_for_mapping(const open_for_mapping&) = delete;
    open_for_mapping& operator=(const open_for_mapping&) = delete;
    ~open_for_mapping() { boost::winapi::CloseHandle(handle_); }

    boost::interprocess::mapping_handle_t get_mapping_handle() const noexcept {
        return {handle_, false};
    }

private:
    boost::winapi::HANDLE_ handle_;
};
#else
inline boost::interprocess::file_mapping open_for_mapping(const std::filesystem::path& path) {
    return {path.c_str(), boost::interprocess::read_only};
}
#endif

/// A whole file, read-only.
class file_mapping {
public:
    /// Throws std::system_error.
    explicit file_mapping(const std::filesystem::path& path) {
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(path, error);
        if (error || !std::ifstream(path))
            boost::throw_exception(std::system_error(
                error ? error : std::error_code(errno, std::generic_category()), name_of(path)));
        namespace ipc = boost::interprocess;
        try {
            if (size != 0)
                region_ = ipc::mapped_region(open_for_mapping(path), ipc::read_only);
        } catch (const ipc::interprocess_exception& e) {
            boost::throw_exception(
                std::system_error(static_cast<int>(e.get_native_error()), std::system_category(),
                                  "cannot map " + name_of(path) + " into memory"));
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
