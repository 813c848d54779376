// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_TEXT_DECODER_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_TEXT_DECODER_IPP

#include <boost_succinct/detail/storage/common/compression.hpp>

#include <cstddef>
#include <cstring>
#include <istream>
#include <string>
#include <string_view>

namespace boost_succinct::detail {

/// Why a file that starts like this is not text; null if it may be.
constexpr const char* binary_format(std::string_view start) noexcept {
    using namespace std::string_view_literals;
    if (io::compression_of(start) != io::compression::none)
        return "the file is compressed with gzip, xz, bzip2 or zstd; unpack it first";
    if (has_at(start, 0, "PK\3\4") || has_at(start, 0, "PK\5\6"))
        return "this is a zip archive, or a spreadsheet in one; unpack it, or save it as CSV";
    if (has_at(start, 257, "ustar") && start[99] == '\0')
        return "this is a tar archive; unpack it first";
    if (has_at(start, 0, "7z\xBC\xAF") || has_at(start, 0, "Rar!\x1A"))
        return "this is a 7z or RAR archive; unpack it first";
    if (has_at(start, 0, "PAR1\x15") || has_at(start, 0, "ARROW1\0"sv))
        return "this is a Parquet or Arrow table; save it as CSV, or pipe it in as such, as from "
               "duckdb -csv -c \"from 'edges.parquet'\"";
    if (has_at(start, 0, "\x93NUMPY"))
        return "this is a NumPy array, not text";
    return nullptr;
}

/// Turns a stream, block by block, into UTF-8 with LF line ends. It takes UTF-8 and UTF-16 in
/// either byte order, with or without a mark, and LF, CRLF or CR.
class text_decoder {
public:
    static constexpr std::size_t block_size = std::size_t{1} << 16;

    explicit text_decoder(std::istream& in) : in_(in) {}

    /// Why the text ended early; null if it did not.
    const char* fault() const noexcept { return fault_; }

    /// Appends a block to `out`. Returns false at the end.
    bool append_to(std::string& out) {
        if (fault_ != nullptr)
            return false;
        raw_.resize(block_size);
        in_.read(raw_.data(), static_cast<std::streamsize>(block_size));
        std::string_view block(raw_.data(), static_cast<std::size_t>(in_.gcount()));
        if (in_.bad())
            fault_ = "the file cannot be read beyond this point";
        if (block.empty()) {
            if (high_surrogate_ != 0)
                fault_ = broken_utf16;
            return false;
        }
        if (encoding_ == encoding::unknown) {
            if (const char* binary = binary_format(block)) {
                fault_ = binary;
                return false;
            }
            block.remove_prefix(recognize(block));
        }

        const std::size_t start = out.size();
        if (encoding_ == encoding::utf8)
            out.append(block);
        else
            append_utf16(block, out);
        if (const std::size_t nul = out.find('\0', start); nul != std::string::npos) {
            out.resize(nul);
            fault_ = "a NUL character: this is not UTF-8 or UTF-16 text";
        }
        unify_line_ends(out, start);
        return true;
    }

private:
    enum class encoding { unknown, utf8, utf16_little, utf16_big };
    static constexpr const char* broken_utf16 = "the UTF-16 text is cut short or damaged";

    // Returns the length of the byte-order mark.
    std::size_t recognize(std::string_view start) {
        encoding_ = encoding::utf8;
        if (start.substr(0, 3) == "\xEF\xBB\xBF")
            return 3;
        if (start.size() < 2)
            return 0;
        const bool little_mark = start.substr(0, 2) == "\xFF\xFE";
        const bool big_mark = start.substr(0, 2) == "\xFE\xFF";
        if (little_mark || start[1] == '\0')
            encoding_ = encoding::utf16_little;
        else if (big_mark || start[0] == '\0')
            encoding_ = encoding::utf16_big;
        return little_mark || big_mark ? 2 : 0;
    }

    void append_utf16(std::string_view block, std::string& out) {
        const std::size_t high = encoding_ == encoding::utf16_little ? 1 : 0;
        for (; block.size() >= 2; block.remove_prefix(2)) {
            const unsigned unit = static_cast<unsigned char>(block[high]) * 256U +
                                  static_cast<unsigned char>(block[1 - high]);
            if (((unit & 0xFC00U) == 0xDC00U) != (high_surrogate_ != 0))
                break;
            if ((unit & 0xFC00U) == 0xD800U) {
                high_surrogate_ = unit;
                continue;
            }
            append_utf8(high_surrogate_ == 0
                            ? unit
                            : 0x10000U + ((high_surrogate_ & 0x3FFU) << 10) + (unit & 0x3FFU),
                        out);
            high_surrogate_ = 0;
        }
        if (!block.empty())
            fault_ = broken_utf16;
    }

    static void append_utf8(unsigned code, std::string& out) {
        unsigned trailing = code < 0x80U ? 0 : code < 0x800U ? 1 : code < 0x10000U ? 2 : 3;
        const unsigned lead = trailing == 0 ? 0 : (0xFF80U >> trailing) & 0xFFU;
        out += static_cast<char>(lead | code >> (6 * trailing));
        while (trailing-- > 0)
            out += static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3FU));
    }

    void unify_line_ends(std::string& out, std::size_t start) {
        if (!after_cr_ && out.find('\r', start) == std::string::npos)
            return;
        char* kept = out.data() + start;
        bool after_cr = after_cr_;
        for (const char c : std::string_view(out).substr(start)) {
            *kept = c == '\r' ? '\n' : c;
            kept += c == '\n' && after_cr ? 0 : 1;
            after_cr = c == '\r';
        }
        after_cr_ = after_cr;
        out.resize(static_cast<std::size_t>(kept - out.data()));
    }

    std::istream& in_;
    std::string raw_;
    encoding encoding_ = encoding::unknown;
    unsigned high_surrogate_ = 0;
    bool after_cr_ = false;
    const char* fault_ = nullptr;
};

} // namespace boost_succinct::detail

#endif
