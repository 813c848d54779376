// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_MAPPED_IDS_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_MAPPED_IDS_HPP

#include <boost_succinct/detail/storage/common/id_lookup.hpp>
#include <boost_succinct/detail/storage/mapped/ids.hpp>

#include <cstdint>
#include <string_view>

namespace boost_succinct {

/// What the original file called the vertices. Valid while its file or graph, or a copy, lives.
class mapped_ids : public detail::id_lookup<mapped_ids> {
public:
    explicit mapped_ids(const detail::id_section& s) noexcept : s_(s) {}

    std::uint64_t size() const noexcept { return s_.size; }
    bool are_names() const noexcept { return s_.names != nullptr; }
    /// Whether they are numbers, and increase with the vertex. Renumbering a graph ends that.
    bool are_increasing() const noexcept { return !are_names() && s_.packed == nullptr; }

    /// Whether each vertex is its own id.
    bool are_indices() const noexcept {
        return size() == 0 || (are_increasing() && number(size() - 1) == size() - 1);
    }

    /// Requires !are_names().
    std::uint64_t number(std::uint64_t v) const noexcept { return s_.number(v); }

    /// Requires are_names().
    std::string_view name(std::uint64_t v) const noexcept { return s_.name(v); }

private:
    friend id_lookup;

    const detail::lazy_id_table* table() const noexcept { return s_.table; }

    detail::id_section s_;
};

} // namespace boost_succinct

#endif
