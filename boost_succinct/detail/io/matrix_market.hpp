// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_MATRIX_MARKET_HPP
#define BOOST_SUCCINCT_DETAIL_IO_MATRIX_MARKET_HPP

// Boisvert, Pozo and Remington, "The Matrix Market Exchange Formats": a banner, a line "rows
// columns entries", then entries "i j [value]", each an edge from i to j.

#include <boost_succinct/detail/io/counted_entries.hpp>

namespace boost_succinct::detail {

class matrix_market_parser {
public:
    matrix_market_parser(line_reader& lines, text_facts& facts) : lines_(lines), facts_(facts) {}

    template <class Sink>
    void parse(Sink& sink) {
        read_banner();
        if (!next_row())
            lines_.fail("the line 'rows columns entries' is missing");
        facts_.vertices = read_integer(lines_, take_word(row_), "the number of rows");
        if (read_integer(lines_, take_word(row_), "the number of columns") != *facts_.vertices)
            lines_.fail("the matrix is not square, so it is no adjacency matrix");
        counted_entries entries(lines_, *facts_.vertices,
                                read_integer(lines_, take_word(row_), "the number of entries"));
        expect_end(lines_, row_);

        std::optional<bool> lower;
        while (next_row()) {
            const auto [i, j] = entries.take_ends(row_);
            const double value = facts_.weighted ? read_weight(lines_, take_word(row_)) : 1;
            expect_end(lines_, row_);
            if (skew_ && i == j)
                lines_.fail("a skew-symmetric matrix has no diagonal entries");
            if ((skew_ || facts_.declared_undirected) && i != j &&
                std::exchange(lower, i > j) == (i < j))
                lines_.fail(
                    "a symmetric matrix stores one triangle, but there are entries in both");
            sink(i, j, value);
            if (skew_)
                sink(j, i, -value);
        }
        entries.finish();
    }

private:
    bool next_row() {
        while (lines_.next_line(row_))
            if (row_ = trimmed(row_); !row_.empty() && !is_comment(row_))
                return true;
        return false;
    }

    void read_banner() {
        while (trimmed(row_).empty() && lines_.next_line(row_)) {
        }
        const std::string banner = lowered(trimmed(row_));
        std::string_view rest = banner;
        if (take_word(rest) != "%%matrixmarket" || take_word(rest) != "matrix")
            lines_.fail("the file does not start with '%%MatrixMarket matrix'");
        if (const std::string_view layout = take_word(rest); layout != "coordinate")
            lines_.fail("the layout " + cite(layout) + " is not 'coordinate'");
        const std::string_view field = take_word(rest);
        if (field != "real" && field != "double" && field != "integer" && field != "pattern")
            lines_.fail("the field " + cite(field) + " is not real, integer or pattern");
        const std::string_view symmetry = take_word(rest);
        facts_.weighted = field != "pattern";
        facts_.declared_undirected = symmetry == "symmetric";
        skew_ = symmetry == "skew-symmetric" && facts_.weighted;
        if (symmetry != "general" && !facts_.declared_undirected && !skew_)
            lines_.fail("the symmetry " + cite(symmetry) +
                        " is not general, symmetric or, with values, skew-symmetric");
        expect_end(lines_, rest);
    }

    line_reader& lines_;
    text_facts& facts_;
    std::string_view row_;
    bool skew_ = false;
};

} // namespace boost_succinct::detail

#endif
