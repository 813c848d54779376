// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_DIMACS_HPP
#define BOOST_SUCCINCT_DETAIL_IO_DIMACS_HPP

// The shortest-path format of the 9th DIMACS challenge: comments "c ...", one line "p sp n m", then
// m arcs "a u v weight".

#include <boost_succinct/detail/io/counted_entries.hpp>

namespace boost_succinct::detail {

template <class Sink>
void parse_dimacs(line_reader& lines, text_facts& facts, Sink& sink) {
    std::optional<counted_entries> arcs;
    for (std::string_view line; lines.next_line(line);) {
        line = trimmed(line);
        if (line.empty() || line[0] == 'c' || is_comment(line))
            continue;
        const std::string_view kind = take_word(line);
        if (kind == "a" && arcs) {
            const auto [u, v] = arcs->take_ends(line);
            const double weight = read_weight(lines, take_word(line));
            expect_end(lines, line);
            sink(u, v, weight);
        } else if (kind == "p" && !arcs) {
            if (const std::string_view problem = take_word(line); problem != "sp")
                lines.fail("the problem " + cite(problem) + " is not 'sp', shortest paths");
            facts.weighted = true;
            facts.vertices =
                read_integer(lines, take_word(line), "the header's number of vertices");
            arcs.emplace(lines, *facts.vertices,
                         read_integer(lines, take_word(line), "the header's number of arcs"));
            expect_end(lines, line);
        } else {
            lines.fail(
                "a line starts with " + cite(kind) +
                (arcs ? " where an arc 'a' is expected" : " before the problem line 'p sp n m'"));
        }
    }
    if (!arcs)
        lines.fail("the problem line 'p sp n m' is missing");
    arcs->finish();
}

} // namespace boost_succinct::detail

#endif
