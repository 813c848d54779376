// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "unpacker.hpp"

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <archive.h>
#include <archive_entry.h>
#include <bzlib.h>
#include <cerrno>
#include <clocale>
#include <iconv.h>
#include <stdexcept>
#include <zlib.h>

using boost_succinct::io::compression;

namespace {

[[noreturn]] void refuse_packed(const std::string& name, compression method,
                                const std::string& cause) {
    const char* const kinds[] = {"archive's", "gzip", "xz", "bzip2", "zstd"};
    throw std::runtime_error(name + ": the " + kinds[static_cast<int>(method)] + " data " + cause);
}

constexpr const char* fetch_again = "; fetch or pack the file again";

enum class progress { going, ended, failed };

// libarchive does not compare gzip's checksums.
struct gzip_codec : boost::noncopyable {
    gzip_codec() {
        constexpr int gzip_window = 15 + 16; // zlib's way to ask for gzip's header and checksum
        if (inflateInit2(&state, gzip_window) != Z_OK)
            throw std::bad_alloc();
    }
    ~gzip_codec() { inflateEnd(&state); }

    progress step() {
        const int status = inflate(&state, Z_NO_FLUSH);
        return status == Z_OK           ? progress::going
               : status == Z_STREAM_END ? progress::ended
                                        : progress::failed;
    }

    z_stream state{};
};

// libarchive takes a later stream with a damaged start for the end of the file.
struct bzip2_codec : boost::noncopyable {
    bzip2_codec() {
        if (BZ2_bzDecompressInit(&state, 0, 0) != BZ_OK)
            throw std::bad_alloc();
    }
    ~bzip2_codec() { BZ2_bzDecompressEnd(&state); }

    progress step() {
        const int status = BZ2_bzDecompress(&state);
        return status == BZ_OK           ? progress::going
               : status == BZ_STREAM_END ? progress::ended
                                         : progress::failed;
    }

    bz_stream state{};
};

// Streams may follow each other, and tapes pad the last with zeros.
template <class Codec>
tool::byte_stream::reader read_streams(tool::byte_stream& packed, compression method,
                                       const std::string& name) {
    const auto held = std::make_shared<std::optional<Codec>>();
    return [&packed, method, name, held](char* to, std::size_t count) {
        std::optional<Codec>& codec = *held;
        for (;;) {
            const std::string_view bytes = packed.peek();
            if (!codec && bytes.empty())
                return std::size_t{0};
            if (!codec && bytes[0] == '\0') {
                packed.skip(std::min(bytes.find_first_not_of('\0'), bytes.size()));
                continue;
            }
            auto& state = (codec ? *codec : codec.emplace()).state;
            using pointer = decltype(state.next_out);
            state.next_out = reinterpret_cast<pointer>(to);
            state.avail_out = static_cast<unsigned>(count);
            state.next_in = reinterpret_cast<pointer>(const_cast<char*>(bytes.data()));
            state.avail_in = static_cast<unsigned>(bytes.size());
            const progress now = codec->step();
            packed.skip(bytes.size() - state.avail_in);
            const std::size_t size = count - state.avail_out;
            if (now == progress::ended)
                codec.reset();
            else if (now == progress::failed || (bytes.empty() && size == 0))
                refuse_packed(name, method,
                              (bytes.empty() ? "is cut short" : "is damaged") +
                                  std::string(fetch_again));
            if (size != 0)
                return size;
        }
    };
}

} // namespace

tool::byte_stream::reader tool::decompress(byte_stream& packed, compression method,
                                           const std::string& name) {
    if (method == compression::gzip)
        return read_streams<gzip_codec>(packed, method, name);
    if (method == compression::bzip2)
        return read_streams<bzip2_codec>(packed, method, name);
    const auto layer = std::make_shared<archive_reader>(packed, name, nullptr, method);
    return [layer, has_any = layer->next().has_value()](char* to, std::size_t count) {
        return has_any ? layer->read(to, count) : 0;
    };
}

bool tool::names_its_encoding(std::string_view start) {
    const auto marks = {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF", "\x93NUMPY"};
    return std::any_of(marks.begin(), marks.end(),
                       [&](const char* mark) { return start.rfind(mark, 0) == 0; });
}

tool::byte_stream::reader tool::decode(byte_stream& text, const std::string& encoding,
                                       const std::string& name) {
    const iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw std::runtime_error("the encoding '" + encoding + "' is unknown; iconv -l lists them");
    return [&text, encoding, name, state = std::shared_ptr<void>(opened, iconv_close),
            raw = std::string(), ready = std::string()](char* to, std::size_t count) mutable {
        while (ready.empty() && !(text.peek().empty() && raw.empty())) {
            const bool is_last = text.peek().empty();
            char* in = (raw += text.take()).data();
            std::size_t left = raw.size();
            ready.resize(4 * left + 16);
            char* out = ready.data();
            std::size_t room = ready.size();
            if (iconv(state.get(), &in, &left, &out, &room) == std::size_t(-1) && errno != E2BIG &&
                (errno != EINVAL || is_last))
                throw std::runtime_error(name + " is not in the encoding " + encoding);
            raw.erase(0, raw.size() - left);
            ready.resize(ready.size() - room);
        }
        const std::size_t size = ready.copy(to, count);
        ready.erase(0, size);
        return size;
    };
}

bool tool::is_archive(std::string_view start) {
    const std::string_view magic = start.substr(0, 4);
    return magic == "PK\3\4" || magic == "PK\5\6" || magic == "7z\xBC\xAF" ||
           (start.size() >= 512 && start.substr(257, 5) == "ustar" &&
            start.substr(0, 512).find('\0') != std::string_view::npos);
}

tool::archive_reader::archive_reader(byte_stream& bytes, std::string name, const char* file,
                                     compression method)
    : bytes_(bytes), name_(std::move(name)), method_(method),
      archive_(archive_read_new(), archive_read_free) {
    ::archive* const a = archive_.get();
    if (a == nullptr)
        throw std::bad_alloc();
    if (method == compression::none) {
        static_cast<void>(
            std::setlocale(LC_CTYPE, "C.UTF-8")); // libarchive gives names in the locale's encoding
        archive_read_support_format_tar(a);
        archive_read_support_format_zip(a);
        archive_read_support_format_7zip(a);
    } else {
        (method == compression::xz ? archive_read_support_filter_xz
                                   : archive_read_support_filter_zstd)(a);
        archive_read_support_format_raw(a);
        archive_read_support_format_empty(a);
    }
    const auto take = [](::archive*, void* self, const void** block) -> la_ssize_t {
        archive_reader& reader = *static_cast<archive_reader*>(self);
        try {
            const std::string_view next = reader.bytes_.take();
            reader.has_ended_ = next.empty();
            *block = next.data();
            return static_cast<la_ssize_t>(next.size());
        } catch (...) {
            reader.error_ = std::current_exception();
            return ARCHIVE_FATAL;
        }
    };
    if ((file != nullptr ? archive_read_open_filename(a, file, 1 << 16)
                         : archive_read_open(a, this, nullptr, take, nullptr)) != ARCHIVE_OK)
        fail();
}

std::optional<tool::archive_reader::member> tool::archive_reader::next() {
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    if (error_ || (status != ARCHIVE_OK && status != ARCHIVE_WARN && status != ARCHIVE_EOF))
        fail();
    if (status == ARCHIVE_EOF) {
        // libarchive does not miss the block of zeros that ends a tar archive.
        if ((archive_format(archive_.get()) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_TAR &&
            archive_filter_bytes(archive_.get(), 0) == archive_read_header_position(archive_.get()))
            refuse_packed(name_, method_, "is cut short" + std::string(fetch_again));
        return std::nullopt;
    }
    const char* const path = archive_entry_pathname(entry);
    const bool is_link =
        archive_entry_filetype(entry) == AE_IFLNK || archive_entry_hardlink(entry) != nullptr;
    const bool is_file = is_link || archive_entry_filetype(entry) == AE_IFREG;
    return member{!is_file          ? ""
                  : path != nullptr ? path
                                    : "unnamed",
                  static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(entry), 0)),
                  is_link};
}

std::size_t tool::archive_reader::read(char* to, std::size_t count) {
    const la_ssize_t size = archive_read_data(archive_.get(), to, count);
    if (error_ || size < 0)
        fail();
    return static_cast<std::size_t>(size);
}

void tool::archive_reader::fail() const {
    if (error_)
        std::rethrow_exception(error_);
    const char* const said = archive_error_string(archive_.get());
    const std::string detail = said != nullptr ? said : "";
    if (method_ == compression::zstd && detail.find("too much memory") != std::string::npos)
        refuse_packed(name_, method_,
                      "has a window of over 128 MiB; pipe it in from zstd -dc --long=31");
    if (method_ == compression::none)
        refuse_packed(name_, method_, "cannot be read: " + detail);
    refuse_packed(name_, method_,
                  (has_ended_ ? "is cut short" : "is damaged") + std::string(fetch_again));
}
