// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_EDGE_LIST_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_EDGE_LIST_IPP

// One edge to a row: SNAP, KONECT, CSV and TSV. The parser follows a layout and guesses nothing.

#include <boost_succinct/detail/storage/text/edge_sink.ipp>
#include <boost_succinct/detail/storage/text/guess_layout.ipp>
#include <boost_succinct/detail/storage/text/id_reader.ipp>
#include <boost_succinct/detail/storage/text/konect.ipp>
#include <boost_succinct/detail/storage/text/plain_rows.ipp>
#include <boost_succinct/detail/storage/text/row_tally.ipp>
#include <boost_succinct/detail/storage/text/weight_reader.ipp>

namespace boost_succinct::detail {

class edge_list_parser {
    using meaning = io::text_layout::meaning;
    using outcome = row_splitter::outcome;

public:
    /// Requires facts.layout.
    edge_list_parser(line_reader& lines, text_facts& facts)
        : lines_(lines), options_(lines.options()), facts_(facts), layout_(facts.layout),
          splitter_(layout_.separator, options_,
                    (std::max)(layout_.holds == meaning::attributes ? 0 : layout_.header.size(),
                               (std::max)(layout_.source, layout_.target) + 1)),
          ids_(lines, facts), weights_(lines, layout_.separator), key_(weight_key(options_)) {}

    void parse(edge_sink& sink) {
        const bool may_be_plain =
            !layout_.names && !layout_.two_sides && !layout_.direction && !layout_.reverse_cost &&
            layout_.source == 0 && layout_.target == 1 && !options_.comment.has_value() &&
            (layout_.weighted ? layout_.value == 2U && layout_.holds == meaning::weight
                              : !layout_.value || layout_.holds == meaning::multiplicity);
        for (std::string_view line; lines_.next_line(line);) {
            if (lines_.number() < layout_.first_line || is_comment_row(trimmed(line)) ||
                !split(line))
                continue;
            read_row(sink);
            if (may_be_plain)
                read_plain_rows(sink);
        }
        history_.finish(sink, facts_.notes);
        finish();
    }

private:
    void read_plain_rows(edge_sink& sink) {
        std::uint64_t largest = largest_;
        rows_ += take_plain_rows(lines_, layout_.separator, layout_.weighted,
                                 [&](std::uint64_t u, std::uint64_t v, double weight) {
                                     facts_.numbers.insert(u);
                                     facts_.numbers.insert(v);
                                     largest = (std::max)(largest, (std::max)(u, v));
                                     sink(u, v, weight);
                                 });
        largest_ = largest;
    }

    bool has_edge_shape(std::string_view text) {
        if (splitter_.split(text) != outcome::done || splitter_.fields().size() > layout_.columns)
            return false;
        const std::string_view target = splitter_.field(layout_.target);
        const std::string_view weight = layout_.weighted && layout_.holds == meaning::weight
                                            ? splitter_.field(layout_.value.value_or(0))
                                            : "1";
        return (layout_.names ? !target.empty() : to_integer(target).has_value()) &&
               to_real(weight.substr(0, weight.find(',')));
    }

    // A hashtag, a URL's escape or a spreadsheet's #N/A must not vanish as a comment.
    bool is_comment_row(std::string_view text) {
        const std::string_view marker = marker_of(text, options_);
        if (marker.empty())
            return false;
        // An edge list has no other place for a vertex without edges.
        if (constexpr std::string_view lead = "# isolated vertex: ";
            starts_with(text, lead) && !layout_.two_sides) {
            ids_.read(text.substr(lead.size()), "vertex");
            return facts_.may_be_empty = true;
        }
        const bool glued = is_glued(text, marker, layout_.separator);
        if (options_.comment || (!glued && rows_ == 0) || !has_edge_shape(text) ||
            is_header(marker.size()))
            return true;
        if ((layout_.names || layout_.source != 0) && glued && marker != layout_.comment) {
            marked_edges_.count(lines_, text);
            return false;
        }
        if (!layout_.names && marker == "#" && glued && text[1] >= 'A' && text[1] <= 'z')
            lines_.fail(cite(text) + " could be a comment or an edge; say which with " +
                        lines_.option("comment") + " or " + lines_.option("names"));
        edge_like_comments_.count(lines_, text);
        return true;
    }

    bool is_header(std::size_t marker_size = 0) const {
        const std::vector<std::string>& titles = layout_.header;
        const auto& fields = splitter_.fields();
        // R's header lacks the first title.
        const std::size_t skipped = titles.size() - fields.size();
        return !fields.empty() && !titles.empty() && skipped <= 1 &&
               fields[0].size() >= marker_size &&
               fields[0].substr(marker_size) == titles[skipped] &&
               std::equal(fields.begin() + 1, fields.end(),
                          titles.begin() + (skipped == 0 ? 1 : 2));
    }

    // Returns whether the row is to be an edge.
    bool split(std::string_view line) {
        outcome result = splitter_.split(line);
        if (result != outcome::done)
            join_lines(line, result);
        const std::size_t count = splitter_.fields().size();
        if (rows_ != 0 && is_header() && !to_real(splitter_.field(layout_.source))) {
            repeated_headers_.count(lines_, line);
            return false;
        }
        if (count > layout_.columns)
            lines_.fail("the row has " + std::to_string(count) + " fields where " +
                        std::to_string(layout_.columns) + " are expected; choose among them with " +
                        lines_.option("columns") + ", or for an adjacency list set " +
                        lines_.option("format"));
        return count != 0;
    }

    void join_lines(std::string_view& line, outcome result) {
        const std::uint64_t first = lines_.number();
        joined_ = line;
        while (result == outcome::open_quote && joined_.size() <= line_reader::longest_line &&
               lines_.next_line(line)) {
            (joined_ += '\n') += line;
            if (row_splitter::may_close(line))
                result = splitter_.split(joined_);
        }
        if (result != outcome::done)
            lines_.fail_at(first,
                           std::string("a quoted field does not end with its closing quote") +
                               (contains(joined_, "\\\"")
                                    ? "; a quote in it must be doubled, not set after a backslash, "
                                      "which Spark does unless its option escape is '\"'"
                                    : ""));
        line = joined_;
        ids_.check_line_breaks(splitter_.field(layout_.source));
        ids_.check_line_breaks(splitter_.field(layout_.target));
    }

    void read_row(edge_sink& sink) {
        std::uint64_t u = ids_.read(splitter_.field(layout_.source), "source");
        std::uint64_t v = ids_.read(splitter_.field(layout_.target), "target");
        if (rows_++ == 0) {
            first_row_.assign(splitter_.fields().begin(), splitter_.fields().end());
            first_line_ = lines_.number();
        } else {
            largest_ = (std::max)({largest_, u, v});
        }
        const std::string_view value = layout_.value ? splitter_.field(*layout_.value) : "";
        if (layout_.holds == meaning::change) {
            if (layout_.undirected && u > v)
                std::swap(u, v);
            history_.record(lines_, {u, v}, value, splitter_.field(3));
        } else if (layout_.holds == meaning::multiplicity) {
            for (std::uint64_t k = multiplicities_.read(lines_, value); k > 0; --k)
                sink(u, v, 1.0);
        } else if (layout_.reverse_cost) {
            if (const double forth = weights_.read(value); forth >= 0)
                sink(u, v, layout_.weighted ? forth : 1);
            if (const double back = weights_.read(splitter_.field(*layout_.reverse_cost));
                back >= 0)
                sink(v, u, layout_.weighted ? back : 1);
        } else {
            const double weight = layout_.holds == meaning::attributes ? attribute(value)
                                  : layout_.weighted                   ? weights_.read(value)
                                                                       : 1;
            sink(u, v, weight);
            if (layout_.direction && needs_reverse(splitter_.field(*layout_.direction)) && u != v)
                sink(v, u, weight);
        }
    }

    // An edge without the attribute weighs 1, as it does in networkx.
    double attribute(std::string_view dictionary) const {
        if (!dictionary.empty() && !row_splitter::is_dictionary(dictionary))
            lines_.fail(cite(dictionary) +
                        " is not a dictionary of attributes, as in the rows above");
        const std::string_view text =
            dictionary.size() > 2 ? dictionary_value(dictionary, key_) : "";
        if (text.empty() || options_.no_weights || options_.columns.size() == 2)
            return 1;
        if (!layout_.weighted)
            lines_.fail("this edge has a weight and the first ones have none; set " +
                        lines_.option("columns") + " to 1,2,weight, or set " +
                        lines_.option("no_weights"));
        return read_weight(lines_, text);
    }

    bool needs_reverse(std::string_view field) const {
        const std::optional<bool> is_directed =
            says_directed(layout_.header.at(layout_.direction.value_or(0)), field);
        if (!is_directed)
            lines_.fail("the type " + cite(field) + " is not Directed or Undirected");
        if (*is_directed && layout_.undirected && !options_.directed)
            lines_.fail("this edge is directed and the first ones are not; set " +
                        lines_.option("directed"));
        return !*is_directed && !layout_.undirected && options_.directed != false;
    }

    void finish() {
        // Our own list of an empty graph is its header alone.
        const bool is_own = layout_.header.size() > 1 && layout_.header[0] == "source" &&
                            layout_.header[1] == "target";
        if (rows_ == 0 && !facts_.may_be_empty && !is_own)
            lines_.fail("the file has no edges");
        if (layout_.row_count.value_or(rows_) != rows_)
            lines_.fail("the file has " + std::to_string(rows_) + " edges, not the " +
                        std::to_string(layout_.row_count.value_or(0)) +
                        " that its first row gives");
        std::vector<std::string>& notes = facts_.notes;
        const std::optional<std::uint64_t> m =
            announced_rows(first_row_, layout_.names ? 0 : largest_);
        if (m && rows_ > 1 && (*m == rows_ - 1 || 2 * *m == rows_ - 1) && !options_.header &&
            !layout_.row_count)
            notes.push_back("line " + std::to_string(first_line_) +
                            " is read as an edge, but it also counts the vertices and edges below "
                            "it; to skip it, set " +
                            lines_.option("header"));
        const std::string remedy =
            "; to say what starts a comment, set " + lines_.option("comment");
        marked_edges_.finish(notes, "is read as an edge, not as a comment" + remedy);
        edge_like_comments_.finish(notes, "is read as a comment, not as an edge" + remedy);
        repeated_headers_.finish(notes, "repeats the header and is skipped");
        multiplicities_.finish(lines_, notes);
        weights_.finish(notes);
    }

    line_reader& lines_;
    const io::read_options& options_;
    text_facts& facts_;
    const io::text_layout& layout_;
    row_splitter splitter_;
    id_reader ids_;
    weight_reader weights_;
    std::string key_;
    multiplicities multiplicities_;
    edge_history history_;
    std::string joined_;
    std::uint64_t rows_ = 0;
    std::vector<std::string> first_row_;
    std::uint64_t first_line_ = 0;
    std::uint64_t largest_ = 0; // id below the first row
    row_tally marked_edges_;
    row_tally edge_like_comments_;
    row_tally repeated_headers_;
};

} // namespace boost_succinct::detail

#endif
