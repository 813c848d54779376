// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_BV_FILE_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_BV_FILE_IPP

#include <boost_succinct/detail/storage/common/path_name.hpp>
#include <boost_succinct/detail/storage/webgraph/bv_file.hpp>

#include <system_error>

namespace boost_succinct::detail {

template <bool Big>
elias_fano bv_file::find_offsets() const {
    std::vector<std::uint64_t> degrees(
        static_cast<std::size_t>((std::min)(p_.window, p_.nodes) + 1));
    std::uint64_t x = 0;
    std::uint64_t bit = 0;
    std::uint64_t arcs = 0;
    const auto degree_of = [&](std::uint64_t y) -> std::uint64_t& {
        return degrees[static_cast<std::size_t>(y % degrees.size())];
    };
    const auto ignore = [](auto...) {};
    elias_fano starts(static_cast<std::size_t>(p_.nodes + 1), 8 * graph_.size(), [&] {
        if (x == p_.nodes)
            return bit;
        const opening o = open<Big>(x, bit);
        arcs += degree_of(x++) = o.degree;
        return std::exchange(
            bit, read_parts<Big>(o, degree_of(o.x - o.reference), ignore, ignore, ignore));
    });
    if (arcs != p_.arcs)
        refuse_file(name_, "the file has " + std::to_string(arcs) +
                               " arcs where its properties give " + std::to_string(p_.arcs));
    return starts;
}

template <bool Big>
elias_fano bv_file::read_offsets(const file_mapping& file, const std::string& name) const {
    constexpr std::uint64_t most_padding = 128;
    const std::uint64_t size = 8 * graph_.size();
    const auto refuse = [&] {
        refuse_file(name,
                    "the offsets do not fit " + name_ +
                        ", which may be truncated; if not, delete them to have them built anew");
    };
    bv_reader<Big> in(file.data(), file.size(), name);
    std::uint64_t bit = 0;
    elias_fano starts(static_cast<std::size_t>(p_.nodes + 1), size, [&] {
        const std::uint64_t gap = in.read(p_.offsets);
        if (gap > size - bit)
            refuse();
        return bit += gap;
    });
    if (starts[0] != 0 || size - bit > most_padding || in.position() > 8 * file.size())
        refuse();
    return starts;
}

elias_fano bv_file::read_offsets(const std::filesystem::path& path) const {
    const file_mapping file(path);
    if (!p_.has_little_offsets) {
        try {
            return read_offsets<true>(file, name_of(path));
        } catch (const bad_graph_file&) {
            if (p_.big_endian)
                throw;
        }
    }
    return read_offsets<false>(file, name_of(path));
}

bv_file::bv_file(const std::filesystem::path& basename, bool reads_ids, bool verifies)
    : p_(read_properties(basename)), ids_(basename, p_, reads_ids),
      name_(name_of(with_suffix(basename, ".graph"))), graph_(with_suffix(basename, ".graph")) {
    if (p_.nodes > 8 * graph_.size())
        refuse_file(name_, "the file is too short for its " + std::to_string(p_.nodes) + " nodes");
    const std::filesystem::path offsets = with_suffix(basename, ".offsets");
    if (std::error_code ignored; std::filesystem::exists(offsets, ignored)) {
        starts_ = read_offsets(offsets);
        if (verifies)
            verify();
    } else { // this pass is all that verify() would do
        starts_ = p_.big_endian ? find_offsets<true>() : find_offsets<false>();
    }
    graph_.drop_pages();
}

void bv_file::verify() const {
    const elias_fano found = p_.big_endian ? find_offsets<true>() : find_offsets<false>();
    for (std::uint64_t x = 0; x < p_.nodes; ++x)
        if (found[static_cast<std::size_t>(x)] != start(x))
            refuse_file(name_,
                        "the offsets are another graph's; delete them to have them built anew");
}

std::uint64_t bv_file::arcs_hash(bool transposed) const {
    std::uint64_t sum = 0;
    window w;
    for (std::uint64_t x = 0; x < p_.nodes; ++x)
        for (auto [neighbour, end] = decode(x, w); neighbour != end; ++neighbour)
            sum += transposed ? fingerprint({*neighbour, x}) : fingerprint({x, *neighbour});
    return sum;
}

} // namespace boost_succinct::detail

#endif
