// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_COUNTED_ENTRIES_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_COUNTED_ENTRIES_IPP

#include <boost_succinct/detail/storage/text/numbers.ipp>
#include <boost_succinct/detail/storage/text/text_facts.hpp>

namespace boost_succinct::detail {

/// Removes a weight from the start of the text, and reads it unless it is unwanted.
inline double take_weight(const line_reader& lines, std::string_view& text) {
    const std::string_view found = take_word(text);
    return lines.options().no_weights ? 1 : read_weight(lines, found);
}

/// Holds a file to the counts in its header.
class counted_entries {
public:
    /// Call on the header's line. A vertex without edges takes no room in the text but four bytes
    /// in the graph, so there is a limit to how many a header may claim.
    counted_entries(const line_reader& lines, std::uint64_t vertices, std::uint64_t entries)
        : lines_(lines), vertices_(vertices), entries_(entries) {
        constexpr std::uint64_t free_vertices = std::uint64_t{1} << 24;
        constexpr std::uint64_t vertices_per_entry = 64;
        if (vertices > free_vertices &&
            (vertices - free_vertices - 1) / vertices_per_entry >= entries)
            lines.fail("the header gives " + std::to_string(vertices) + " vertices for " +
                       std::to_string(entries) + " edges; the limit is 2^24 and 64 for each edge");
    }

    /// Removes and returns the two vertices at the start of an entry.
    std::pair<std::uint64_t, std::uint64_t> take_ends(std::string_view& text) {
        if (seen_++ == entries_)
            lines_.fail("there are more edges than the header's " + std::to_string(entries_));
        const std::uint64_t u = read_vertex(lines_, take_word(text), vertices_);
        return {u, read_vertex(lines_, take_word(text), vertices_)};
    }

    void finish() const {
        if (seen_ < entries_)
            lines_.fail("the file ends after " + std::to_string(seen_) + " of the header's " +
                        std::to_string(entries_) + " edges");
    }

private:
    const line_reader& lines_;
    std::uint64_t vertices_;
    std::uint64_t entries_;
    std::uint64_t seen_ = 0;
};

} // namespace boost_succinct::detail

#endif
