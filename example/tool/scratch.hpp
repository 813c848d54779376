// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_SCRATCH_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_SCRATCH_HPP

#include <boost/interprocess/mapped_region.hpp>

#include <cstdint>
#include <filesystem>
#include <string>

namespace tool {

/// A folder under TMPDIR that only this user can read, for as long as the object lives.
class scratch_folder {
public:
    scratch_folder();
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;
    ~scratch_folder();

    std::filesystem::path path() const { return name_; }

private:
    std::string name_;
};

/// Zeroed memory in a file that has no name. The system may page it out, and a limit on the
/// process's data does not count it.
boost::interprocess::mapped_region map_scratch(std::uint64_t bytes);

} // namespace tool

#endif
