// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_OTHER_TABLES_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_OTHER_TABLES_IPP

// Tables that would pass for an edge list, and give the wrong graph.

#include <boost_succinct/detail/storage/text/text_sample.ipp>

#include <algorithm>
#include <set>
#include <string_view>
#include <vector>

namespace boost_succinct::detail {

/// Whether the first row's last fields are the labels at the start of the rows below it.
inline bool is_labelled_matrix(const std::vector<sample_row>& rows) {
    if (rows.size() < 3 || rows[1].width() < 3 || rows[0].width() + 1 < rows[1].width())
        return false;
    const std::size_t size = rows[1].width() - 1;
    const std::size_t first = rows[0].width() - size;
    // pandas numbers both the rows and the two or three columns of an edge list.
    if (rows.size() - 1 > size || (size <= 3 && rows[1].has_number(0)))
        return false;
    for (std::size_t r = 1; r < rows.size(); ++r)
        if (rows[r].field(0) != rows[0].field(first + r - 1) ||
            !rows[r].has_weight(rows[r].width() - 1))
            return false;
    return true;
}

/// Whether rows of three fields seem to have a relation between their two ends: a few words that
/// stand nowhere else, between two ids of one kind.
inline bool are_triples(const std::vector<sample_row>& rows) {
    std::set<std::string_view> left;
    std::set<std::string_view> middle;
    std::set<std::string_view> right;
    for (const sample_row& r : rows) {
        if (r.width() != 3 || r.has_number(1) || r.has_number(0) != r.has_weight(2) ||
            (r.has_weight(2) && !to_integer(r.field(2))))
            return false;
        left.insert(r.field(0));
        middle.insert(r.field(1));
        right.insert(r.field(2));
    }
    const auto meet = [](const auto& some, const auto& others) {
        return std::any_of(some.begin(), some.end(),
                           [&](std::string_view id) { return others.count(id) != 0; });
    };
    return !meet(middle, left) && !meet(middle, right) &&
           middle.size() < right.size() + (meet(left, right) ? 1 : 0);
}

} // namespace boost_succinct::detail

#endif
