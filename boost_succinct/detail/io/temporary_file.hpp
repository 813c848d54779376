// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_TEMPORARY_FILE_HPP
#define BOOST_SUCCINCT_DETAIL_IO_TEMPORARY_FILE_HPP

#include <boost/throw_exception.hpp>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>
#include <string>
#include <system_error>
#include <utility>

namespace boost_succinct::detail {

/// A new file beside `target`, which either takes the target's place whole or disappears.
class temporary_file {
public:
    explicit temporary_file(const std::filesystem::path& target) : name_(target.string()) {
        std::error_code error;
        if (std::filesystem::exists(target, error) &&
            !std::filesystem::is_regular_file(target, error))
            boost::throw_exception(
                std::system_error(std::make_error_code(std::errc::invalid_argument),
                                  name_ + " is not a regular file"));
        target_ = std::filesystem::weakly_canonical(target, error); // follows a symbolic link
        if (error)
            boost::throw_exception(std::system_error(error, "cannot write " + name_));
        path_ = target_;
        path_ += ".partial-" + std::to_string(std::random_device()());
        file_ = std::fopen(path_.string().c_str(), "w+bx");
        if (file_ == nullptr)
            fail();
    }

    temporary_file(const temporary_file&) = delete;
    temporary_file& operator=(const temporary_file&) = delete;

    ~temporary_file() {
        if (file_ != nullptr)
            static_cast<void>(std::fclose(file_));
        unlink();
    }

    const std::filesystem::path& path() const noexcept { return path_; }

    /// Where the system lets an open file lose its name, not even a kill then leaves it behind.
    void unlink() noexcept {
        std::error_code ignored;
        std::filesystem::remove(path_, ignored);
    }

    void write(const void* data, std::size_t bytes) {
        if (bytes != 0 && std::fwrite(data, 1, bytes, file_) != bytes)
            fail();
    }

    void rewind() {
        if (std::fflush(file_) != 0 || std::fseek(file_, 0, SEEK_SET) != 0)
            fail();
    }

    /// Returns the bytes read, which are fewer only at the end.
    std::size_t read(void* data, std::size_t bytes) {
        bytes = std::fread(data, 1, bytes, file_);
        if (std::ferror(file_) != 0)
            fail();
        return bytes;
    }

    void commit() {
        if (std::fclose(std::exchange(file_, nullptr)) != 0)
            fail();
        std::error_code error;
        if (const std::filesystem::file_status old = std::filesystem::status(target_, error);
            std::filesystem::exists(old))
            std::filesystem::permissions(path_, old.permissions(), error);
        std::filesystem::rename(path_, target_, error);
        if (error)
            boost::throw_exception(std::system_error(error, "cannot write " + name_));
    }

    [[noreturn]] void fail() const {
        boost::throw_exception(
            std::system_error(errno, std::generic_category(), "cannot write " + name_));
    }

private:
    std::string name_;
    std::filesystem::path target_;
    std::filesystem::path path_;
    std::FILE* file_ = nullptr;
};

} // namespace boost_succinct::detail

#endif
