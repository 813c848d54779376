// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_GRAPH_TXT_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_GRAPH_TXT_IPP

#include <boost_succinct/detail/storage/text/edge_sink.ipp>
#include <boost_succinct/detail/storage/text/numbers.ipp>
#include <boost_succinct/detail/storage/text/text_facts.hpp>

// The text of WebGraph's ASCIIGraph: the number of nodes, and then a line with the targets of each,
// counted from 0.

namespace boost_succinct::detail {

inline void parse_graph_txt(line_reader& lines, text_facts& facts, edge_sink& sink) {
    std::string_view rest;
    lines.next_line(rest);
    const std::uint64_t n = read_integer(lines, trimmed(rest), "the number of nodes");
    std::uint64_t u = 0;
    for (; lines.next_piece(rest); u += lines.continues() ? 0U : 1U) {
        rest = trimmed(rest);
        if (u >= n && !rest.empty())
            lines.fail("there are more lines than the " + std::to_string(n) + " nodes");
        if (u < n)
            facts.numbers.insert(u);
        for (std::string_view text; !(text = take_word(rest)).empty();) {
            const std::uint64_t v = read_integer(lines, text, "the target");
            if (v >= n)
                lines.fail("the target " + cite(text) + " is not below the " + std::to_string(n) +
                           " nodes");
            sink(u, v, 1.0);
        }
    }
    if (u < n)
        lines.fail("the file ends after " + std::to_string(u) + " of its " + std::to_string(n) +
                   " nodes");
}

} // namespace boost_succinct::detail

#endif
