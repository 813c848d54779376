// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_VERTEX_IDS_HPP
#define BOOST_SUCCINCT_IO_VERTEX_IDS_HPP

#include <boost_succinct/detail/storage/common/id_lookup.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_succinct::io {

/// What a file calls the vertices 0 to size() - 1.
class vertex_ids : public detail::id_lookup<vertex_ids> {
public:
    vertex_ids() = default;

    /// The numbers first, first + 1, and so on.
    vertex_ids(std::uint64_t size, std::uint64_t first) noexcept : size_(size), first_(first) {}
    /// Requires increasing numbers.
    explicit vertex_ids(std::vector<std::uint64_t> numbers) noexcept
        : size_(numbers.size()), numbers_(std::move(numbers)) {}
    explicit vertex_ids(std::vector<std::string> names) noexcept
        : size_(names.size()), names_(std::move(names)),
          table_(std::make_shared<detail::lazy_id_table>()) {}

    std::uint64_t size() const noexcept { return size_; }
    bool are_names() const noexcept { return !names_.empty(); }

    bool are_increasing() const noexcept { return !are_names(); }

    /// Requires !are_names().
    std::uint64_t number(std::uint64_t v) const {
        return numbers_.empty() ? first_ + v : numbers_[static_cast<std::size_t>(v)];
    }

    /// Requires are_names().
    std::string_view name(std::uint64_t v) const { return names_[static_cast<std::size_t>(v)]; }

private:
    friend id_lookup;

    const detail::lazy_id_table* table() const noexcept { return table_.get(); }

    std::uint64_t size_ = 0;
    std::uint64_t first_ = 0;
    std::vector<std::uint64_t> numbers_;
    std::vector<std::string> names_;
    std::shared_ptr<const detail::lazy_id_table> table_;
};

} // namespace boost_succinct::io

#endif
