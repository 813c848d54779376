// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_WEIGHT_READER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_WEIGHT_READER_IPP

#include <boost_succinct/detail/storage/text/numbers.ipp>

#include <array>
#include <string>
#include <string_view>

namespace boost_succinct::detail {

/// Reads an edge list's weights, with a decimal point or a decimal comma. A file that shows one of
/// the two may use the other between thousands, so 1.200 beside 2,5 is a doubt.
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
        if (const std::optional<bool> comma = lines_.options().decimal_comma)
            return read_as(text, *comma ? '.' : ',');
        const bool is_comma = text[at] == ',';
        const std::size_t sign = is_digit(text[0]) ? 0 : 1;
        const bool grouped =
            text.size() - at == 4 && at > sign && at - sign <= 3 && text[sign] != '0';
        // Semicolons mark the files of the countries that write decimal commas.
        if (is_comma && grouped && separator_ != ';')
            lines_.doubt(io::doubt::thousands, text);
        uses& mine = marks_[is_comma ? 1 : 0];
        if (std::string& example = grouped ? mine.grouped : mine.decimal; example.empty()) {
            example = text;
            check(marks_[0], marks_[1]);
            check(marks_[1], marks_[0]);
        }
        return is_comma ? read_as(text, '.') : read_weight(lines_, text);
    }

    void finish() const {
        if (separator_ == ';' && !marks_[0].grouped.empty() && marks_[0].decimal.empty())
            lines_.doubt(io::doubt::thousands, marks_[0].grouped);
    }

private:
    struct uses {
        std::string grouped; // the first weight in which the mark could part thousands
        std::string decimal; // the first in which it could not
    };

    void check(const uses& one, const uses& other) const {
        if (!one.grouped.empty() && !(other.decimal + other.grouped).empty())
            lines_.doubt(io::doubt::thousands, one.grouped);
    }

    // A mark of thousands counts only before three digits.
    double read_as(std::string_view text, char thousands) const {
        std::string plain;
        for (std::size_t k = 0; k < text.size(); ++k)
            if (text[k] != thousands ||
                (std::min)(text.find_first_not_of("0123456789", k + 1), text.size()) != k + 4)
                plain += text[k] == ',' && thousands != ',' ? '.' : text[k];
        return read_weight(lines_, to_real(plain) ? plain : text);
    }

    const line_reader& lines_;
    char separator_;
    std::array<uses, 2> marks_; // of the point and the comma
};

} // namespace boost_succinct::detail

#endif
