// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_ID_READER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_ID_READER_IPP

#include <boost_succinct/detail/storage/common/escapes.hpp>
#include <boost_succinct/detail/storage/text/numbers.ipp>
#include <boost_succinct/detail/storage/text/text_facts.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace boost_succinct::detail {

/// Reads the ids of the formats whose vertices are whatever ids occur, and enters them in the
/// facts.
class id_reader {
public:
    id_reader(const line_reader& lines, text_facts& facts) : lines_(lines), facts_(facts) {}

    std::uint64_t read(std::string_view text, std::string_view role) {
        if (text.empty())
            lines_.fail("the " + std::string(role) + " is missing");
        if (facts_.layout.names || facts_.layout.two_sides)
            return read_name(text, role);
        const std::optional<std::uint64_t> id = to_integer(text);
        if (!id)
            lines_.fail("the " + std::string(role) + ' ' + cite(text) +
                        " is not an integer from 0 to 2^64 - 1" +
                        (to_real(text) && text.find_first_of("eE") != std::string_view::npos
                             ? ", or has lost digits"
                             : "") +
                        "; if the ids are names, set " + lines_.option("names"));
        if (text[0] == '0' && !noted_ && text.size() > 1 && is_digit(text[1]))
            note_once(text, "is read as a number; if leading zeros tell ids apart, set " +
                                lines_.option("names"));
        facts_.numbers.insert(*id);
        return *id;
    }

    /// A stray quote joins rows just as a name over several lines does.
    void check_line_breaks(std::string_view text) {
        if (contains(text, "\n"))
            note_once(text, "runs over several lines, since it starts with a quote");
    }

private:
    std::uint64_t read_name(std::string_view text, std::string_view role) {
        if (!is_utf8(text))
            lines_.fail("the name " + cite(text) +
                        " is in an unknown encoding; save the file as UTF-8");
        if (facts_.layout.two_sides)
            return facts_.names.number((role == "source" ? "left:" : "right:") + std::string(text));
        return facts_.layout.escaped ? facts_.names.number(io::unescaped(text))
                                     : facts_.names.number(text);
    }

    void note_once(std::string_view id, const std::string& text) {
        if (!std::exchange(noted_, true))
            facts_.notes.push_back("line " + std::to_string(lines_.number()) + ": the id " +
                                   cite(id) + ' ' + text);
    }

    const line_reader& lines_;
    text_facts& facts_;
    bool noted_ = false;
};

} // namespace boost_succinct::detail

#endif
