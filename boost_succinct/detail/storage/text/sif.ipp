// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_SIF_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_SIF_IPP

#include <boost_succinct/detail/storage/text/edge_sink.ipp>
#include <boost_succinct/detail/storage/text/id_reader.ipp>
#include <boost_succinct/detail/storage/text/row_splitter.ipp>

#include <array>
#include <cstdint>
#include <set>

namespace boost_succinct::detail {

/// Cytoscape's simple interaction format. A row is a name alone, or a source, the kind of the
/// interaction and any number of targets. If the file has tabs, only they part the fields. An entry
/// that is repeated counts once.
inline void parse_sif(line_reader& lines, text_facts& facts, edge_sink& sink) {
    facts.layout.names = true;
    facts.layout.separator =
        lines.options().separator.value_or(contains(lines.peek().start, "\t") ? '\t' : ' ');
    row_splitter splitter(facts.layout.separator, lines.options(), line_reader::longest_line);
    id_reader ids(lines, facts);
    name_table kinds;
    std::set<std::array<std::uint64_t, 3>> seen;
    for (std::string_view line; lines.next_line(line);) {
        if (facts.layout.separator == ' ' && !lines.options().separator && contains(line, "\t"))
            lines.fail("if a SIF file has tabs, only they part its fields; set " +
                       lines.option("separator") + " to tab");
        splitter.split_line(lines, line);
        const std::size_t count = splitter.fields().size();
        if (count == 2)
            lines.fail("a row of SIF has a source, an interaction and targets; if this is an edge "
                       "list, set " +
                       lines.option("format"));
        const std::uint64_t u = count == 0 ? 0 : ids.read(splitter.field(0), "source");
        for (std::size_t k = 2; k < count; ++k)
            if (const std::uint64_t v = ids.read(splitter.field(k), "target");
                seen.insert({u, kinds.number(splitter.field(1)), v}).second)
                sink(u, v, 1);
    }
    if (facts.names.empty() && !facts.may_be_empty)
        lines.fail("the file has no edges");
}

} // namespace boost_succinct::detail

#endif
