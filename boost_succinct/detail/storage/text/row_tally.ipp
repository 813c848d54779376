// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_ROW_TALLY_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_ROW_TALLY_IPP

#include <boost_succinct/detail/storage/text/tokens.ipp>

#include <cstdint>
#include <string>
#include <vector>

namespace boost_succinct::detail {

/// One note for all the rows of a kind.
class row_tally {
public:
    void count(const line_reader& lines, std::string_view text) {
        if (count_++ == 0)
            first_ = "line " + std::to_string(lines.number()) + ", " + cite(text) + ',';
    }
    void finish(std::vector<std::string>& notes, const std::string& verdict) const {
        if (count_ != 0)
            notes.push_back(first_ +
                            (count_ > 1 ? " like " + std::to_string(count_ - 1) + " more, " : " ") +
                            verdict);
    }

private:
    std::string first_;
    std::uint64_t count_ = 0;
};

} // namespace boost_succinct::detail

#endif
