// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "scratch.hpp"

#include <boost_succinct/detail/write/temporary_file.hpp>

#include <boost/interprocess/file_mapping.hpp>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <vector>

namespace fs = std::filesystem;

tool::scratch_folder::scratch_folder()
    : name_((fs::temp_directory_path() / "succinct-graph-XXXXXX").string()) {
    if (mkdtemp(name_.data()) == nullptr)
        throw std::system_error(errno, std::generic_category(),
                                "cannot make a folder in " + fs::temp_directory_path().string() +
                                    "; set TMPDIR");
}

tool::scratch_folder::~scratch_folder() {
    std::error_code ignored;
    fs::remove_all(name_, ignored);
}

boost::interprocess::mapped_region tool::map_scratch(std::uint64_t bytes) {
    namespace ipc = boost::interprocess;
    const scratch_folder folder;
    boost_succinct::detail::temporary_file file(folder.path() / "array");
    // Real zeros, because a full disk would otherwise show only as a signal in mid-search.
    const std::vector<char> zeros(std::size_t{1} << 16);
    for (std::uint64_t written = 0; written <= bytes; written += zeros.size())
        file.write(zeros.data(), zeros.size());

    return {ipc::file_mapping(file.path().c_str(), ipc::read_write), ipc::read_write};
}
