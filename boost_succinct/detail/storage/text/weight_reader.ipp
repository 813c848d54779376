// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_WEIGHT_READER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_WEIGHT_READER_IPP

#include <boost_succinct/detail/storage/text/numbers.ipp>

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace boost_succinct::detail {

/// Reads an edge list's weights, with a decimal point or a decimal comma. A file that shows one of
/// the two may use the other between thousands, so 1.200 beside 2,5 is refused.
class weight_reader {
public:
    weight_reader(const line_reader& lines, char separator)
        : lines_(lines), separator_(separator) {}

    double read(std::string_view text) {
        std::size_t at = 0;
        while (at < text.size() && text[at] != '.' && text[at] != ',')
            ++at;
        if (at == text.size())
            return read_weight(lines_, text);
        const bool is_comma = text[at] == ',';
        const std::size_t sign = is_digit(text[0]) ? 0 : 1;
        const bool grouped =
            text.size() - at == 4 && at > sign && at - sign <= 3 && text[sign] != '0';
        // Semicolons mark the files of the countries that write decimal commas.
        if (is_comma && grouped && separator_ != ';')
            lines_.fail("the comma in the weight " + cite(text) +
                        " may mark thousands or decimals" + remedy);
        uses& mine = marks_[is_comma ? 1 : 0];
        if (std::string& example = grouped ? mine.grouped : mine.decimal; example.empty()) {
            example = text;
            check(marks_[0], marks_[1]);
            check(marks_[1], marks_[0]);
        }
        if (!is_comma)
            return read_weight(lines_, text);
        std::string pointed(text);
        pointed[at] = '.';
        return read_weight(lines_, to_real(pointed) ? pointed : text);
    }

    void finish(std::vector<std::string>& notes) const {
        if (separator_ == ';' && !marks_[0].grouped.empty() && marks_[0].decimal.empty())
            notes.push_back("the point in the weight " + cite(marks_[0].grouped) +
                            " is read as a decimal point, not as a mark of thousands");
    }

private:
    struct uses {
        std::string grouped; // the first weight in which the mark could part thousands
        std::string decimal; // the first in which it could not
    };
    static constexpr const char* remedy = "; write a decimal point and no groups";

    void check(const uses& one, const uses& other) const {
        const std::string& beside = other.decimal.empty() ? other.grouped : other.decimal;
        if (!one.grouped.empty() && !beside.empty())
            lines_.fail("beside " + cite(beside) + ", the weight " + cite(one.grouped) +
                        " may have thousands or decimals" + remedy);
    }

    const line_reader& lines_;
    char separator_;
    std::array<uses, 2> marks_; // of the point and the comma
};

} // namespace boost_succinct::detail

#endif
