// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_TEXT_FACTS_HPP
#define BOOST_SUCCINCT_DETAIL_IO_TEXT_FACTS_HPP

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace boost_succinct::detail {

/// Numbers names in the order of their first appearance.
class name_table {
public:
    name_table() = default;
    name_table(const name_table&) = delete; // the keys point into names_
    name_table& operator=(const name_table&) = delete;
    ~name_table() = default;

    std::uint64_t number(std::string_view name) {
        const auto known = numbers_.find(name);
        if (known != numbers_.end())
            return known->second;
        return numbers_.emplace(names_.emplace_back(name), numbers_.size()).first->second;
    }

    const std::deque<std::string>& names() const noexcept { return names_; }

private:
    std::deque<std::string> names_;
    std::unordered_map<std::string_view, std::uint64_t> numbers_;
};

/// What a parser learns besides the edges, which it hands to sink(u, v, weight) under the file's
/// ids. All but `notes` and `names` is settled before the first edge.
struct text_facts {
    bool directed = true;
    bool declared_undirected = false; ///< by the file itself
    bool weighted = false;
    std::optional<std::uint64_t> vertices; ///< if the ids run from 1 to this
    name_table names;                      ///< if not empty, the ids are positions in it
    std::vector<std::string> notes;        ///< what was skipped
};

} // namespace boost_succinct::detail

#endif
