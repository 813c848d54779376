// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_ADDING_RESOURCE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_ADDING_RESOURCE_HPP

#include <cstddef>
#include <memory_resource>

namespace test {

/// Adds up every allocation.
struct adding_resource : std::pmr::memory_resource {
    std::size_t bytes = 0;

    void* do_allocate(std::size_t size, std::size_t alignment) override {
        bytes += size;
        return std::pmr::new_delete_resource()->allocate(size, alignment);
    }
    void do_deallocate(void* p, std::size_t size, std::size_t alignment) override {
        std::pmr::new_delete_resource()->deallocate(p, size, alignment);
    }
    bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }
};

} // namespace test

#endif
