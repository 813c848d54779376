// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_EDGE_LIST_HPP
#define BOOST_SUCCINCT_DETAIL_IO_EDGE_LIST_HPP

// One edge to a row: SNAP, KONECT, CSV and TSV.

#include <boost_succinct/detail/io/edge_list_dialect.hpp>
#include <boost_succinct/detail/io/utf8.hpp>

namespace boost_succinct::detail {

class edge_list_parser {
public:
    edge_list_parser(line_reader& lines, const io::read_options& options, text_facts& facts)
        : lines_(lines), facts_(facts), dialect_(dialect_finder(lines, options, facts).find()),
          splitter_(dialect_.separator) {}

    template <class Sink>
    void parse(Sink& sink) {
        bool any = false;
        for (std::string_view line; lines_.next_line(line);) {
            if (is_comment(trimmed(line))) {
                check_comment(line, any);
                continue;
            }
            if (lines_.number() < dialect_.first_line)
                continue;
            if (!splitter_.split(line))
                lines_.fail("a quoted field does not end with its closing quote");
            const std::size_t count = splitter_.fields().size();
            if (count == 0)
                continue;
            if (count > dialect_.columns)
                lines_.fail("the row has " + std::to_string(count) + " fields where " +
                            std::to_string(dialect_.columns) +
                            " are expected; more columns need a header that names source, target "
                            "and weight");
            const std::uint64_t u = read_id(dialect_.source, "source");
            const std::uint64_t v = read_id(dialect_.target, "target");
            sink(u, v, dialect_.weight ? weight(field(*dialect_.weight)) : 1.0);
            any = true;
        }
        if (!any)
            lines_.fail("the file has no edges");
    }

private:
    std::string_view field(std::size_t c) const noexcept {
        return c < splitter_.fields().size() ? splitter_.fields()[c] : std::string_view();
    }

    // A hashtag, or a spreadsheet's #N/A, must not vanish as a comment.
    void check_comment(std::string_view line, bool among_edges) {
        const std::string_view text = trimmed(line);
        const bool is_word =
            text.size() > 1 && text[0] == '#' && (text[1] | 0x20) >= 'a' && (text[1] | 0x20) <= 'z';
        if (is_word && splitter_.split(line) && splitter_.fields().size() == dialect_.columns &&
            (dialect_.names ? among_edges || dialect_.separator != ' '
                            : to_integer(field(dialect_.target)).has_value()))
            lines_.fail(
                cite(text) +
                " could be a comment or an edge; put a space after the #, or quote the name");
    }

    std::uint64_t read_id(std::size_t c, const char* role) {
        const std::string_view text = field(c);
        if (text.empty())
            lines_.fail(std::string("the ") + role + " is missing");
        if (dialect_.names || dialect_.bipartite) {
            if (!is_utf8(text))
                lines_.fail("the name " + cite(text) +
                            " is in an unknown encoding; save the file as UTF-8");
            if (dialect_.bipartite)
                return facts_.names.number((c == dialect_.source ? "left:" : "right:") +
                                           std::string(text));
            return facts_.names.number(text);
        }
        const std::optional<std::uint64_t> id = to_integer(text);
        if (!id)
            lines_.fail(std::string("the ") + role + ' ' + cite(text) +
                        " is not an integer from 0 to 2^64 - 1; if the ids are names, set the "
                        "option 'names'");
        return *id;
    }

    double weight(std::string_view text) const {
        const std::size_t comma = text.find(',');
        if (comma == std::string_view::npos)
            return read_weight(lines_, text);
        // Semicolons mark the files of the countries that write decimal commas.
        if (dialect_.separator != ';' && text.size() - comma == 4 && comma <= 3 && text[0] != '0')
            lines_.fail("the comma in the weight " + cite(text) +
                        " may mark thousands or decimals; write a decimal point and no groups");
        std::string pointed(text);
        pointed[comma] = '.';
        return read_weight(lines_, to_real(pointed) ? pointed : text);
    }

    line_reader& lines_;
    text_facts& facts_;
    edge_list_dialect dialect_;
    row_splitter splitter_;
};

} // namespace boost_succinct::detail

#endif
