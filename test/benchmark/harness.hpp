// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_BENCHMARK_HARNESS_HPP
#define BOOST_SUCCINCT_TEST_BENCHMARK_HARNESS_HPP

#include "graphs.hpp"

#include <example/support/measure.hpp>

#include <cstdint>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

namespace bench {

/// Runs once and returns a checksum, which must equal the baseline's.
using job = std::function<std::uint64_t()>;

struct contender {
    std::string name;
    job run;
    bool has_checksum = true;
    std::function<std::size_t()> peak_bytes = nullptr; ///< for memory that bypasses operator new
};

class harness {
public:
    unsigned scale = 22;
    unsigned repeats = 3;
    bool peers = false;
    std::vector<std::string> families; ///< all, if empty
    std::ofstream csv;

    std::size_t vertices() const noexcept { return std::size_t{1} << scale; }

    /// Those of `wanted` that the command line leaves in.
    std::vector<std::string> among(std::vector<std::string> wanted = {"uniform", "kron", "grid",
                                                                      "path"}) const;

    /// Times the contenders in turns and prints each one's best time against that of the first. n
    /// is the number of vertices, if not vertices().
    void compare(const std::string& algorithm, const std::string& family,
                 const std::vector<contender>& contenders, std::size_t n = 0);

    /// Prints one row, and writes it to the CSV file.
    void record(const std::string& algorithm, const std::string& family, const std::string& name,
                const support::cost& cost, double ratio, std::size_t n);
};

/// A suite registers itself by defining one of these.
struct suite {
    suite(const char* name, void (*run)(harness&)) noexcept;

    const char* name;
    void (*run)(harness&);
    const suite* next;
};

} // namespace bench

#endif
