// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_SIF_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_SIF_IPP

#include <boost_succinct/detail/storage/text/edge_sink.ipp>
#include <boost_succinct/detail/storage/text/id_reader.ipp>
#include <boost_succinct/detail/storage/text/row_splitter.ipp>

#include <cstdint>

namespace boost_succinct::detail {

/// Cytoscape's simple interaction format. A row is a name alone, or a source, the kind of the
/// interaction and any number of targets. If the file has tabs, only they part the fields.
inline void parse_sif(line_reader& lines, text_facts& facts, edge_sink& sink) {
    facts.layout.names = true;
    facts.layout.separator =
        lines.options().separator.value_or(contains(lines.peek().start, "\t") ? '\t' : ' ');
    row_splitter splitter(facts.layout.separator, lines.options(), line_reader::longest_line);
    id_reader ids(lines, facts);
    for (std::string_view line; lines.next_line(line);) {
        if (splitter.split(line) != row_splitter::outcome::done)
            lines.fail("a quoted field does not end with its closing quote");
        const std::size_t count = splitter.fields().size();
        if (count == 2)
            lines.fail("a row of SIF has a source, an interaction and targets; if this is an edge "
                       "list, set " +
                       lines.option("format"));
        const std::uint64_t u = count == 0 ? 0 : ids.read(splitter.field(0), "source");
        for (std::size_t k = 2; k < count; ++k)
            sink(u, ids.read(splitter.field(k), "target"), 1);
    }
    if (facts.names.empty() && !facts.may_be_empty)
        lines.fail("the file has no edges");
}

} // namespace boost_succinct::detail

#endif
