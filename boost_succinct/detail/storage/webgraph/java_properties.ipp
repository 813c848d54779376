// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_JAVA_PROPERTIES_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_JAVA_PROPERTIES_IPP

#include <charconv>
#include <istream>
#include <iterator>
#include <map>
#include <string>
#include <string_view>

namespace boost_succinct::detail {

/// The keys and values of a file in the syntax of java.util.Properties. A character beyond ASCII
/// becomes a question mark, since no key that matters here has one.
class java_properties {
public:
    /// Reads the first megabyte.
    explicit java_properties(std::istream& in) {
        for (std::istreambuf_iterator<char> c(in), end; c != end && text_.size() < 1 << 20; ++c)
            text_ += *c;
        while (skip(" \t\f\r\n"), at_ < text_.size()) {
            if (text_[at_] == '#' || text_[at_] == '!') {
                at_ = (std::min)(text_.find_first_of("\r\n", at_), text_.size());
                continue;
            }
            const std::string key = take_until("=: \t\f\r\n");
            skip(" \t\f");
            at_ += is_one_of("=:") ? 1U : 0U;
            skip(" \t\f");
            values[key] = take_until("\r\n");
        }
    }

    const std::string& text() const noexcept { return text_; }

    std::map<std::string, std::string> values;

private:
    bool is_one_of(std::string_view characters) const noexcept {
        return at_ < text_.size() && characters.find(text_[at_]) != std::string_view::npos;
    }

    // A backslash at the end of a line joins the next to it, without that one's leading blanks.
    void join_lines() {
        while (text_.compare(at_, 2, "\\\n") == 0 || text_.compare(at_, 2, "\\\r") == 0)
            for (at_ += text_.compare(at_, 3, "\\\r\n") == 0 ? 3U : 2U; is_one_of(" \t\f");)
                ++at_;
    }

    void skip(std::string_view characters) {
        for (join_lines(); is_one_of(characters); join_lines())
            ++at_;
    }

    std::string take_until(std::string_view ends) {
        std::string taken;
        for (join_lines(); at_ < text_.size() && !is_one_of(ends); join_lines()) {
            if (const char c = text_[at_++]; c != '\\')
                taken += c;
            else if (at_ < text_.size())
                taken += take_escaped();
        }
        return taken;
    }

    char take_escaped() {
        const char c = text_[at_++];
        if (c != 'u')
            return c == 't' ? '\t' : c == 'n' ? '\n' : c == 'r' ? '\r' : c == 'f' ? '\f' : c;
        unsigned code = '?';
        const char* const first = text_.data() + at_;
        at_ += static_cast<std::size_t>(
            std::from_chars(first, first + (std::min)(text_.size() - at_, std::size_t{4}), code, 16)
                .ptr -
            first);
        return code < 0x80 ? static_cast<char>(code) : '?';
    }

    std::string text_;
    std::size_t at_ = 0;
};

} // namespace boost_succinct::detail

#endif
