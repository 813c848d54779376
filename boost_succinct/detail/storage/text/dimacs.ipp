// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_DIMACS_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_DIMACS_IPP

// The files of the DIMACS and PACE challenges: comments "c ...", one line "p problem n m", then m
// rows. These are arcs "a u v weight" for shortest paths, edges "e u v" for colourings and cliques,
// and edges "u v" in PACE.

#include <boost_succinct/detail/storage/text/counted_entries.ipp>
#include <boost_succinct/detail/storage/text/edge_sink.ipp>

namespace boost_succinct::detail {

/// Reads the rest of the problem line. Returns what a row of an edge starts with.
inline std::string_view read_problem(const line_reader& lines, std::string_view& line,
                                     text_facts& facts) {
    const std::string_view problem = take_word(line);
    const bool is_pace = is_one_of(problem, {"tw", "td", "tdp", "tww", "cep", "ds", "vc", "ocr"});
    if (!is_pace && !is_one_of(problem, {"sp", "edge", "edges", "col"}))
        lines.fail("the problem " + cite(problem) +
                   " is not 'sp', 'edge', 'col' or one of PACE's, such as 'tw'");
    facts.layout.weighted = problem == "sp";
    facts.layout.undirected = problem != "sp";
    facts.vertices = read_integer(lines, take_word(line), "the header's number of vertices");
    if (problem == "ocr") { // the two sides of a bipartite graph
        const std::uint64_t other =
            read_integer(lines, take_word(line), "the header's second number of vertices");
        facts.vertices = *facts.vertices + (std::min)(other, ~*facts.vertices);
    }
    return is_pace ? "" : problem == "sp" ? "a" : "e";
}

inline void parse_dimacs(line_reader& lines, text_facts& facts, edge_sink& sink) {
    std::optional<counted_entries> arcs;
    std::string_view lead;
    std::uint64_t ordered = 0; // the lines of one vertex that are still to come before the edges
    bool is_first = true;
    bool has_vertex_values = false;
    for (std::string_view line; lines.next_line(line);) {
        line = trimmed(line);
        if (line.empty() || line[0] == 'c' || is_comment(line, lines))
            continue;
        const std::string_view kind = arcs && lead.empty() ? "" : take_word(line);
        if (ordered != 0) {
            --ordered;
            read_vertex(lines, take_word(line), facts.vertices.value_or(0));
            expect_end(lines, line);
        } else if (arcs && kind == lead) {
            const auto [u, v] = arcs->take_ends(line);
            if (std::exchange(is_first, false) && !trimmed(line).empty())
                facts.layout.weighted = true;
            const double weight = facts.layout.weighted ? take_weight(lines, line) : 1;
            expect_end(lines, line);
            sink(u, v, weight);
        } else if (kind == "p" && !arcs) {
            const bool is_crossing = starts_with(trimmed(line), "ocr");
            lead = read_problem(lines, line, facts);
            arcs.emplace(lines, facts.vertices.value_or(0),
                         read_integer(lines, take_word(line), "the header's number of arcs"));
            if (is_crossing && !trimmed(line).empty()) {
                read_integer(lines, take_word(line), "the header's cutwidth");
                ordered = facts.vertices.value_or(0);
                facts.notes.emplace_back("the order of the vertices is not used");
            }
            expect_end(lines, line);
        } else if (kind == "n" && lead == "e") {
            has_vertex_values = true;
        } else {
            lines.fail("a line starts with " + cite(kind) +
                       (!arcs         ? " before the problem line 'p sp n m'"
                        : lead == "a" ? " where an arc 'a' is expected"
                                      : " where an edge 'e' is expected"));
        }
    }
    if (!arcs)
        lines.fail("the problem line 'p sp n m' is missing");
    arcs->finish();
    if (has_vertex_values)
        facts.notes.emplace_back("vertex weights are not used");
}

} // namespace boost_succinct::detail

#endif
