// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_VERTEX_IDS_HPP
#define BOOST_SUCCINCT_IO_VERTEX_IDS_HPP

#include <boost_succinct/graph/mapped_ids.hpp>

namespace boost_succinct::io {

/// What a file calls the vertices 0 to size() - 1. Unlike its base, it keeps them alive.
class vertex_ids : public mapped_ids {
public:
    vertex_ids() noexcept : vertex_ids(0, 0) {}

    /// The numbers first, first + 1, and so on.
    vertex_ids(std::uint64_t size, std::uint64_t first) noexcept : mapped_ids({size, first}) {}

    explicit vertex_ids(std::shared_ptr<detail::held_ids> held)
        : mapped_ids(held->seal()), held_(std::move(held)) {}

private:
    std::shared_ptr<const detail::held_ids> held_;
};

} // namespace boost_succinct::io

#endif
