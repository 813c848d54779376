// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <test/support/walk_compressed.hpp>

#include <cstdlib>
#include <vector>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace boost_succinct::detail;
    std::vector<unsigned char> bytes(data, data + size);
    if (size >= file_header::bytes)
        column<unsigned char>{bytes.data()}.set(9, checksum(bytes.data(), file_header::bytes - 8));
    if (!test::keeps_in_bounds(bytes.data(), size))
        std::abort();
    return 0;
}
