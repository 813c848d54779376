// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_IDS_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_IDS_IPP

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/detail/storage/common/path_name.hpp>
#include <boost_succinct/detail/storage/mapped/header.hpp>
#include <boost_succinct/detail/storage/webgraph/ids.hpp>
#include <boost_succinct/io/escapes.hpp>

#include <fstream>

namespace boost_succinct::detail {

inline std::uint64_t add_id_line(std::uint64_t checksum, std::string_view line) noexcept {
    for (const char c : line)
        checksum = stir(checksum, static_cast<unsigned char>(c));
    return stir(checksum, 256) >> 9; // a property's number is below 2^55
}

/// Calls f(line) for each id, and returns whether they are those that the properties speak of.
template <class F>
bool read_own_ids(const std::filesystem::path& basename, const bv_properties& p, F f) {
    if (!p.ids_checksum)
        return false;
    std::ifstream in(with_suffix(basename, ".ids"), std::ios::binary);
    std::uint64_t checksum = 0;
    std::uint64_t count = 0;
    for (std::string line; count <= p.nodes && std::getline(in, line); ++count) {
        checksum = add_id_line(checksum, line);
        f(line);
    }
    return count == p.nodes && checksum == p.ids_checksum;
}

bv_ids::bv_ids(const std::filesystem::path& basename, const bv_properties& p, bool are_wanted)
    : section_{p.nodes} {
    if (!are_wanted)
        return;
    std::vector<word> entries(
        p.ids_are_names ? 1 : 0); // little-endian: the numbers, or where each name ends
    std::string names;
    bool increase = true;
    word last = 0;
    const bool is_own = read_own_ids(basename, p, [&](const std::string& line) {
        word entry = 0;
        if (p.ids_are_names)
            entry = (names += io::unescaped(line)).size();
        else
            std::from_chars(line.data(), line.data() + line.size(), entry);
        increase &= std::exchange(last, entry) <= entry;
        entries.push_back(boost::endian::native_to_little(entry));
    });
    if (!is_own) {
        const std::filesystem::path path = with_suffix(basename, ".ids");
        if (p.ids_checksum)
            refuse_file(name_of(path),
                        "the graph's ids are missing or have changed; restore them, or open it "
                        "with without_ids (--no-ids) for the node numbers");
        if (std::error_code ignored; std::filesystem::exists(path, ignored))
            note = name_of(path) +
                   " is not known to belong to this graph, so the ids are the node numbers, from 0";
        return;
    }
    entries.resize(entries.size() + 2); // read_bits looks beyond the last
    entries_ = std::move(entries);
    names_ = std::move(names);
    (increase ? section_.plain : section_.packed) =
        reinterpret_cast<const unsigned char*>(entries_.data());
    section_.packed_bits = word_bits;
    section_.names =
        p.ids_are_names ? reinterpret_cast<const unsigned char*>(names_.data()) : nullptr;
    section_.table = &table_;
}

} // namespace boost_succinct::detail

#endif
