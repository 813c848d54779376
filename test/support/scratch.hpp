// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_SCRATCH_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_SCRATCH_HPP

#include <filesystem>
#include <fstream>
#include <iterator>
#include <random>
#include <string>

namespace test {

inline std::string bytes_of(const std::filesystem::path& path) {
    std::ifstream in(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(in), {}};
}

/// A folder for one test case.
struct scratch {
    scratch() { std::filesystem::create_directory(folder); }
    scratch(const scratch&) = delete;
    scratch& operator=(const scratch&) = delete;
    ~scratch() { std::filesystem::remove_all(folder); }

    std::string contents() const { return bytes_of(file); }
    void overwrite(const std::string& bytes) const {
        std::ofstream(file, std::ios::binary) << bytes;
    }
    std::ptrdiff_t files() const {
        return std::distance(std::filesystem::directory_iterator(folder), {});
    }

    const std::filesystem::path folder =
        std::filesystem::temp_directory_path() /
        ("boost_succinct-" + std::to_string(std::random_device()()));
    const std::filesystem::path file = folder / "graph.bsg";
};

} // namespace test

#endif
