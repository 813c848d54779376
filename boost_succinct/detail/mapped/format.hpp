// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MAPPED_FORMAT_HPP
#define BOOST_SUCCINCT_DETAIL_MAPPED_FORMAT_HPP

// Version 1 of the mapped graph file; doc/mapped_graph.adoc has the specification.
//
//     header | out offsets | targets | in offsets | sources | edge numbers | weights | ids | names
//
// Each section starts at a multiple of 8 bytes, and the header alone gives every size.

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/exception.hpp>

#include <boost/endian/conversion.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <string>

namespace boost_succinct::detail {

/// Little-endian numbers of 4 or 8 bytes. Byte is unsigned char, const or not.
template <class Byte>
struct column {
    BOOST_FORCEINLINE std::uint64_t operator[](std::uint64_t i) const noexcept {
        return is_wide ? boost::endian::load_little_u64(data + 8 * i)
                       : boost::endian::load_little_u32(data + 4 * i);
    }

    void set(std::uint64_t i, std::uint64_t value) const noexcept {
        if (is_wide)
            boost::endian::store_little_u64(data + 8 * i, value);
        else
            boost::endian::store_little_u32(data + 4 * i, static_cast<std::uint32_t>(value));
    }

    Byte* address(std::uint64_t i) const noexcept { return data + (is_wide ? 8 * i : 4 * i); }

    Byte* data = nullptr;
    bool is_wide = true;
};

/// Every step is invertible, so a change to one word always shows. Requires a multiple of 8 bytes.
inline std::uint64_t checksum(const unsigned char* data, std::uint64_t size) noexcept {
    std::uint64_t sum = size;
    for (std::uint64_t i = 0; i < size / 8; ++i)
        sum = stir(sum, column<const unsigned char>{data}[i]);
    return sum;
}

struct file_header {
    static constexpr std::size_t bytes = 80;
    static constexpr std::uint32_t current_version = 1;
    static constexpr std::array<unsigned char, 8> magic{0x89, 'B',  'S',  'G',
                                                        '\r', '\n', 0x1A, '\n'};

    enum flag : std::uint32_t {
        directed = 1,
        in_edges = 2,
        weights = 4,
        id_table = 8,
        names = 16,
        wide_vertices = 32,
        wide_arcs = 64,
        all_flags = 127
    };

    bool has(flag f) const noexcept { return (flags & f) != 0; }
    std::uint64_t arcs() const noexcept { return has(directed) ? edges : 2 * edges; }

    void store(unsigned char* data) const noexcept {
        std::copy(magic.begin(), magic.end(), data);
        const column<unsigned char> words{data};
        std::uint64_t i = 0;
        for (const std::uint64_t value :
             {std::uint64_t{current_version}, std::uint64_t{flags}, vertices, edges, first_id,
              name_bytes, std::uint64_t{0}, body_checksum})
            words.set(++i, value);
        words.set(9, checksum(data, bytes - 8));
    }

    std::uint32_t flags = 0;
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    std::uint64_t first_id = 0;
    std::uint64_t name_bytes = 0;
    std::uint64_t body_checksum = 0;
};

/// Where the sections of a file are. With null `data`, tells only the size.
template <class Byte>
struct file_sections {
    file_sections() = default;

    /// Requires counts below 2^56.
    file_sections(const file_header& h, Byte* data) : header(h) {
        const auto next = [&](bool present, std::uint64_t count, bool is_wide) {
            const column<Byte> section{present && data != nullptr ? data + bytes : nullptr,
                                       is_wide};
            bytes += present ? (is_wide ? count : (count + 1) / 2) * 8 : 0;
            return section;
        };
        const bool wide_vertices = h.has(file_header::wide_vertices);
        const bool wide_arcs = h.has(file_header::wide_arcs);
        const bool in_edges = h.has(file_header::in_edges);
        const bool named = h.has(file_header::names);
        out_offsets = next(true, h.vertices + 1, wide_arcs);
        targets = next(true, h.arcs(), wide_vertices);
        in_offsets = next(in_edges, h.vertices + 1, wide_arcs);
        sources = next(in_edges, h.arcs(), wide_vertices);
        edge_numbers = next(in_edges || !h.has(file_header::directed), h.arcs(), wide_arcs);
        weights = next(h.has(file_header::weights), h.arcs(), true);
        ids = next(named || h.has(file_header::id_table), h.vertices + (named ? 1 : 0), true);
        names = next(named, (h.name_bytes + 7) / 8, true).data;
    }

    file_header header;
    std::uint64_t bytes = file_header::bytes;
    column<Byte> out_offsets;
    column<Byte> targets;
    column<Byte> in_offsets;
    column<Byte> sources;
    column<Byte> edge_numbers; ///< of the in-edges if directed, else of the out-edges
    column<Byte> weights;
    column<Byte> ids; ///< numbers, or where each name starts
    Byte* names = nullptr;
};

using sections = file_sections<const unsigned char>;

[[noreturn]] BOOST_NOINLINE inline void refuse_file(const std::string& name,
                                                    const std::string& cause) {
    boost::throw_exception(bad_graph_file(name + ": " + cause));
}

inline bool has_magic(const unsigned char* data, std::uint64_t size) noexcept {
    return size >= file_header::magic.size() &&
           std::equal(file_header::magic.begin(), file_header::magic.end(), data);
}

/// Checks the header and the size, in constant time.
inline sections open_sections(const unsigned char* data, std::uint64_t size,
                              const std::string& name) {
    if (!has_magic(data, size))
        refuse_file(name, "this is not a mapped graph file");
    if (size < file_header::bytes)
        refuse_file(name, "the file is truncated inside its header");
    const column<const unsigned char> words{data};
    const std::uint64_t version = words[1] & 0xFFFFFFFFU;
    if (version > file_header::current_version)
        refuse_file(name, "format version " + std::to_string(version) +
                              " is newer than this library, which reads version 1");
    if (version == 0 || words[9] != checksum(data, file_header::bytes - 8))
        refuse_file(name, "the header is damaged");
    if (words[1] >> 32 != 0)
        refuse_file(name, "adjacency encoding " + std::to_string(words[1] >> 32) +
                              " is newer than this library");
    if (words[2] > file_header::all_flags || words[7] != 0)
        refuse_file(name, "the file uses features that are newer than this library");

    const file_header h{
        static_cast<std::uint32_t>(words[2]), words[3], words[4], words[5], words[6], words[8]};
    const bool counts_fit = (h.vertices | h.edges | h.name_bytes) >> 55 == 0 &&
                            (h.has(file_header::wide_vertices) || h.vertices >> 32 == 0) &&
                            (h.has(file_header::wide_arcs) || h.arcs() >> 32 == 0);
    if (!counts_fit || (h.has(file_header::in_edges) && !h.has(file_header::directed)) ||
        (h.has(file_header::names) && h.has(file_header::id_table)) ||
        (h.vertices != 0 && h.first_id + (h.vertices - 1) < h.first_id))
        refuse_file(name, "the header contradicts itself");
    if (const std::uint64_t expected = sections(h, nullptr).bytes; size != expected)
        refuse_file(
            name, std::string(size < expected ? "the file is truncated" : "the file is too long") +
                      ": it has " + std::to_string(size) + " bytes where its header gives " +
                      std::to_string(expected));
    return {h, data};
}

} // namespace boost_succinct::detail

#endif
