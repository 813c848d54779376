// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_MATRIX_MARKET_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_MATRIX_MARKET_IPP

// Boisvert, Pozo and Remington, "The Matrix Market Exchange Formats": a banner, a line "rows
// columns entries", then entries "i j [value]", each an edge from i to j.

#include <boost_succinct/detail/storage/text/counted_entries.ipp>
#include <boost_succinct/detail/storage/text/edge_sink.ipp>

namespace boost_succinct::detail {

class matrix_market_parser {
public:
    matrix_market_parser(line_reader& lines, text_facts& facts) : lines_(lines), facts_(facts) {}

    void parse(edge_sink& sink) {
        read_banner();
        bool has_row = next_row();
        // Some collections have commented out the size line.
        const bool is_commented = !is_size_line(row_) && !commented_size_.empty();
        if (!is_commented && (!has_row || word_count(row_) < 3))
            lines_.fail("the size line 'rows columns entries' is missing; to read the rows as they "
                        "are, set " +
                        lines_.option("format") + " to an edge list");
        counted_entries entries = read_size(is_commented ? commented_size_ : row_);
        if (!is_commented)
            has_row = next_row();

        std::optional<bool> lower;
        for (; has_row; has_row = next_row()) {
            const auto [i, j] = entries.take_ends(row_);
            const double value = facts_.layout.weighted ? take_weight(lines_, row_) : 1;
            if (is_complex_)
                take_word(row_);
            expect_end(lines_, row_);
            if (skew_ && i == j)
                lines_.fail("a skew-symmetric matrix has no diagonal entries");
            if ((skew_ || facts_.layout.undirected) && i != j &&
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
    static std::size_t word_count(std::string_view text) noexcept {
        std::size_t count = 0;
        while (!take_word(text).empty())
            ++count;
        return count;
    }

    static bool is_size_line(std::string_view text) noexcept {
        const std::optional<std::uint64_t> rows = to_integer(take_word(text));
        return rows && rows == to_integer(take_word(text)) && to_integer(take_word(text)) &&
               take_word(text).empty();
    }

    counted_entries read_size(std::string_view text) {
        const std::uint64_t n = read_integer(lines_, take_word(text), "the number of rows");
        if (read_integer(lines_, take_word(text), "the number of columns") != n)
            lines_.fail("the matrix is not square by its size line, so it is no adjacency matrix");
        facts_.vertices = n;
        const std::uint64_t count = read_integer(lines_, take_word(text), "the number of entries");
        expect_end(lines_, text);
        return {lines_, n, count};
    }

    bool next_row() {
        while (lines_.next_line(row_)) {
            if (row_ = trimmed(row_); !row_.empty() && !is_comment(row_, lines_))
                return true;
            if (!row_.empty() && !facts_.vertices && is_size_line(row_.substr(1)))
                commented_size_ = row_.substr(1);
        }
        row_ = {};
        return false;
    }

    void read_banner() {
        while (trimmed(row_).empty() && lines_.next_line(row_)) {
        }
        const std::string banner = lowered(trimmed(row_));
        std::string_view rest = banner;
        if (!is_one_of(take_word(rest), {"%%matrixmarket", "%matrixmarket"}) ||
            take_word(rest) != "matrix")
            lines_.fail("the file does not start with '%%MatrixMarket matrix'");
        if (const std::string_view layout = take_word(rest); layout != "coordinate")
            lines_.fail("the layout " + cite(layout) + " is not 'coordinate'");
        const std::string_view field = take_word(rest);
        is_complex_ = field == "complex";
        if (is_complex_
                ? !lines_.options().no_weights
                : !is_one_of(field, {"real", "double", "integer", "unsigned-integer", "pattern"}))
            lines_.fail(
                "the field " + cite(field) + " is not real, integer or pattern" +
                (is_complex_ ? "; to do without weights, set " + lines_.option("no_weights") : ""));
        const std::string_view symmetry = take_word(rest);
        facts_.layout.weighted = field != "pattern";
        facts_.layout.undirected =
            symmetry == "symmetric" || (is_complex_ && symmetry == "hermitian");
        skew_ = symmetry == "skew-symmetric" && facts_.layout.weighted;
        if (symmetry != "general" && !facts_.layout.undirected && !skew_)
            lines_.fail("the symmetry " + cite(symmetry) +
                        " is not general, symmetric or, with values, skew-symmetric");
        expect_end(lines_, rest);
    }

    line_reader& lines_;
    text_facts& facts_;
    std::string_view row_;
    std::string commented_size_;
    bool skew_ = false;
    bool is_complex_ = false;
};

} // namespace boost_succinct::detail

#endif
