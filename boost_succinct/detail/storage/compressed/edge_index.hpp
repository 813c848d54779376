// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_EDGE_INDEX_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_EDGE_INDEX_HPP

#include <boost_succinct/detail/bits/elias_fano.hpp>
#include <boost_succinct/detail/bits/lazy.hpp>
#include <boost_succinct/detail/storage/compressed/edges.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <vector>

namespace boost_succinct::detail {

/// The ones before every 1,024 bits, counted when first wanted: under 0.2 bits for each number.
class lazy_gap_table final : public gap_table {
    static constexpr std::uint64_t stride = 1024;

    std::uint64_t skip(const unsigned char* upper, std::uint64_t bits, std::uint64_t i,
                       std::uint64_t& at) const noexcept override {
        BOOST_TRY {
            const std::vector<std::uint64_t>& ones = ones_.get([&] {
                auto made = std::make_unique<std::vector<std::uint64_t>>(
                    static_cast<std::size_t>((bits - 1) / stride + 1));
                for (std::uint64_t bit = 0, count = 0; bit < bits; bit += word_bits) {
                    if (bit % stride == 0)
                        (*made)[static_cast<std::size_t>(bit / stride)] = count;
                    count += popcount(peek_word(upper, bit));
                }
                return made;
            });
            const auto block = std::upper_bound(ones.begin(), ones.end(), i) - 1;
            at = static_cast<std::uint64_t>(block - ones.begin()) * stride;
            return *block;
        }
        BOOST_CATCH(const std::bad_alloc&) {} // the scan goes on without it
        BOOST_CATCH_END
        return 0;
    }

    lazy<std::vector<std::uint64_t>> ones_;
};

/// Numbers the edges in the order of edges(g). An edge counts at its source, or if it is Undirected
/// at its lower end.
template <bool Undirected>
struct compressed_edge_index_map
    : readable_map<compressed_edge_index_map<Undirected>, compressed_edge, std::uint64_t> {
    /// Where the numbers of the last list that was asked about start.
    struct memory {
        std::uint64_t v = compressed_edge::unknown;
        std::uint64_t first = 0;
    };

    BOOST_FORCEINLINE std::uint64_t operator[](const compressed_edge& e) const noexcept {
        memory none;
        return find(e, none);
    }

    BOOST_FORCEINLINE std::uint64_t find(const compressed_edge& e, memory& last) const noexcept {
        const auto [u, v, copy] = e.key();
        if (Undirected && u == v) // its loops come first
            return (std::min)(counted_before(u) + copy, size - 1);
        const std::uint64_t position =
            e.position != compressed_edge::unknown ? e.position : out.count_below(u, v) + copy;
        if (last.v != u)
            last = {u, !Undirected
                           ? counted_before(u)
                           : (u < out.last_vertex ? counted_before(u + 1) : size) - out.degree(u)};
        return (std::min)(last.first + position, size - 1); // whatever the bytes
    }

    std::uint64_t counted_before(std::uint64_t v) const noexcept {
        std::uint64_t count = counts[v >> shift];
        for (std::uint64_t w = v >> shift << shift; w < v; ++w)
            count += counted_at(w);
        return count;
    }

    BOOST_FORCEINLINE std::uint64_t counted_at(std::uint64_t v) const noexcept {
        if constexpr (Undirected)
            return out.degree(v) - (out.count_below(v, v) + out.count_below(v, v + 1)) / 2;
        else
            return out.degree(v);
    }

    compressed_lists out;
    elias_fano_view counts; ///< of the edges before every 2^shift vertices
    unsigned shift = 0;
    std::uint64_t size = 0;
};

/// The counts of a file are far apart. These are as close as they can be in under a bit for each
/// arc.
template <bool Undirected>
struct close_counts {
    close_counts(const compressed_edge_index_map<Undirected>& stored, std::uint64_t n)
        : map(stored) {
        constexpr std::uint64_t few_bytes = 64; // which are not worth saving
        const auto shape_at = [&](unsigned shift) {
            return elias_fano_shape((n >> shift) + 1, map.size);
        };
        for (map.shift = 0;
             map.shift < stored.shift &&
             shape_at(map.shift).bytes() > map.size / (Undirected ? 4 : 8) / 16 * 15 + few_bytes;)
            ++map.shift;
        const elias_fano_shape shape = shape_at(map.shift);
        bytes.resize(static_cast<std::size_t>(shape.bytes()));
        elias_fano_writer<words_in_memory> writer(
            shape, [&](std::uint64_t at) { return words_in_memory{bytes.data() + at}; });
        for (std::uint64_t v = 0, count = 0; v <= n; ++v) {
            if (v >> map.shift << map.shift == v)
                writer.add(count);
            count += v < n ? (std::min)(map.counted_at(v), map.size - count) : 0;
        }
        writer.finish();
        map.counts = {shape, bytes.data()};
        map.counts.use(&gaps);
    }

    compressed_edge_index_map<Undirected> map;
    std::vector<unsigned char> bytes;
    lazy_gap_table gaps;
};

} // namespace boost_succinct::detail

#endif
