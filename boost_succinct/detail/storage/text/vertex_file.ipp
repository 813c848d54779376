// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_VERTEX_FILE_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_VERTEX_FILE_IPP

#include <boost_succinct/detail/storage/text/id_reader.ipp>
#include <boost_succinct/detail/storage/text/text_sample.ipp>

#include <istream>

namespace boost_succinct::detail {

/// Adds the id at the start of each row to the vertices.
inline void read_vertex_file(std::istream& in, const std::string& name, io::read_options options,
                             text_facts& facts) {
    line_reader lines(in, name, options);
    if (facts.vertices || facts.layout.two_sides)
        lines.fail(lines.option("vertices") +
                   " is for edge and adjacency lists with one set of ids");
    const line_reader::preview start = lines.peek();
    // The command line's own tables have no comments.
    const std::string_view top = start.lines.empty() ? "" : start.lines[0];
    if (facts.layout.names && !options.separator && !options.comment &&
        (top == "vertex" || starts_with(top, "vertex\t") || starts_with(top, "vertex,"))) {
        options.separator = top.size() > 6 ? top[6] : '\t';
        options.comment = "";
    }
    // Names may hold blanks if the edge list's do.
    const char own = text_sample(start, options, false).separator;
    row_splitter splitter(own == ' ' && facts.layout.names ? facts.layout.separator : own, options,
                          1);
    id_reader ids(lines, facts);
    const bool follows_edges = !facts.names.empty();
    bool is_first = true;
    for (std::string_view line; lines.next_line(line);) {
        line = trimmed(line);
        const std::string_view marker = marker_of(line, options);
        const bool may_be_name = facts.layout.names && !options.comment && !marker.empty();
        if (line.empty() || (!marker.empty() && !(may_be_name && is_glued(line, marker, ' ')))) {
            if (may_be_name)
                ids.leave_out(line, "is left out as a comment, as are any like it");
            continue;
        }
        splitter.split_line(lines, line);
        const std::string_view id = splitter.field(0);
        const std::size_t known = facts.names.size();
        // A first line that is a vertex is no header, whatever its name.
        if (is_first && facts.take_id && facts.take_id(line)) {
            is_first = false;
            continue;
        }
        if (std::exchange(is_first, false) && options.header != false && !id.empty() &&
            (facts.layout.names ? is_one_of(lowered(id), {"id", "name", "node", "vertex"})
                                : !to_real(id)))
            facts.notes.push_back("the first row of " + lines.name() + " is read as a header");
        else
            ids.read(id, "vertex");
        if (may_be_name && follows_edges && facts.names.size() != known)
            lines.doubt(io::doubt::comment, line);
    }
}

} // namespace boost_succinct::detail

#endif
