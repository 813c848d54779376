// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_ENCODING_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_ENCODING_HPP

#include <boost_succinct/detail/storage/compressed/edge_index.hpp>

#include <boost/graph/properties.hpp>

#include <string_view>

namespace boost_succinct::detail {

/// What the copies of a graph share, if it owns its bytes.
template <bool Undirected>
struct compressed_share {
    std::shared_ptr<const void> owner;
    const pager* mapping = nullptr;     ///< if the owner has one
    std::array<lazy_gap_table, 2> gaps; ///< out and in
    lazy_id_table id_table;
    lazy<close_counts<Undirected>> counts;
    lazy<far_index<Undirected>> far_ends;
    /// Null, or a bit for each undirected edge: whether it was given with its higher end first.
    std::shared_ptr<const unsigned char> turned;
};

/// The compressed bytes, in a file or not, as the Encoding of an encoded_graph.
template <class Direction>
struct compressed_encoding {
    using direction = direction_traits<Direction>;
    using edge = compressed_edge;
    template <bool In>
    using iterator = compressed_edge_iterator<In ? direction::in_list : direction::out_list, In>;
    static constexpr bool has_parallel_edges = true;
    static constexpr bool has_cheap_lists = true;

    /// Throws bad_graph_file if the header is damaged or does not suit the Direction.
    compressed_encoding(const void* first, std::uint64_t size,
                        std::string_view called = "the graph in memory")
        : name(called) {
        const auto* const data = static_cast<const unsigned char*>(first);
        const file_header header = read_header(data, size, name);
        if (!header.compressed)
            refuse_file(name, "the file is not compressed: open it with mapped_graph");
        direction::check(header, name);
        s = {header, data, size, name};
    }

    /// The same for bytes that `owner` keeps alive.
    compressed_encoding(const void* first, std::uint64_t size, std::string_view called,
                        std::shared_ptr<const void> owner)
        : compressed_encoding(first, size, called) {
        share = std::make_shared<compressed_share<direction::undirected>>();
        share->owner = std::move(owner);
        s.out.starts.use(&share->gaps[0]);
        s.in.starts.use(&share->gaps[1]);
        s.ids.table = &share->id_table;
    }

    /// The graph without vertices, which allocates nothing.
    static const compressed_encoding& empty() noexcept {
        static const empty_compressed_file file(!direction::undirected,
                                                direction::two_way || direction::merged);
        static const compressed_encoding lists(file.bytes.data(), file.size);
        return lists;
    }

    std::uint64_t vertex_count() const noexcept { return s.header.vertices; }
    std::uint64_t edge_count() const noexcept { return direction::edge_count(s.header); }

    template <bool In>
    BOOST_FORCEINLINE auto list(std::uint64_t v) const noexcept {
        return iterator<In>::range(s, v);
    }

    template <bool In>
    std::uint64_t degree(std::uint64_t v) const noexcept {
        return (direction::template reads_out<In> ? s.out.degree(v) : 0) +
               (direction::template reads_in<In> ? s.in.degree(v) : 0);
    }

    using reader_state = next_lists;

    BOOST_FORCEINLINE void expect_list(std::uint64_t v, next_lists& next) const noexcept {
        if (!direction::merged && v != next.first.v + 1)
            next.second = {v, s.out.starts[v]};
    }

    template <class F>
    BOOST_FORCEINLINE bool read_list(std::uint64_t v, next_lists& next, F f) const {
        return iterator<false>::read(s, v, next, f);
    }

    static bool lists(const iterator<false>& it) noexcept { return it.lists_edge(); }

    /// The first of u's out-edges that could lead to v, by a search.
    iterator<false> seek(std::uint64_t u, std::uint64_t v) const noexcept {
        const auto [first, last] = list<false>(u);
        const auto it = first + static_cast<std::int64_t>(s.out.count_below(u, v));
        if (!direction::merged || (it != last && (*it).target == v))
            return it;
        return first + static_cast<std::int64_t>(s.out.degree(u) + s.in.count_below(u, v));
    }

    edge listed(edge e) const {
        if (std::exchange(e.backwards, false))
            std::swap(e.source, e.target);
        return turned() != nullptr ? listed_at(e, bundle_index(e)) : e;
    }

    /// An edge that starts where it is counted, the way round that it was given.
    edge listed_at(edge e, std::uint64_t index) const noexcept {
        // A damaged file may list more edges than it counts.
        if (turned() != nullptr && index < edge_count() &&
            (turned()[index / 8] >> index % 8 & 1) != 0) {
            std::swap(e.source, e.target);
            e.backwards = true;
        }
        return e;
    }

    const unsigned char* turned() const noexcept {
        return direction::undirected && share ? share->turned.get() : nullptr;
    }

    BOOST_FORCEINLINE void prefetch_start(bool inward, std::uint64_t v) const noexcept {
        if (bytes() > outer_cache_bytes)
            (inward ? s.in : s.out).starts.prefetch(v);
    }

    BOOST_FORCEINLINE void prefetch_list(bool inward, std::uint64_t v) const noexcept {
        if (bytes() > outer_cache_bytes)
            (inward ? s.in : s.out).prefetch_list(v);
    }

    const pager* paging(bool) const noexcept { return large_file; }

    byte_range list_bytes(bool inward, std::uint64_t v) const noexcept {
        const compressed_lists& side = inward ? s.in : s.out;
        return {side.data + side.starts[v] / 8, side.data + side.starts[v + 1] / 8 + sizeof(word)};
    }

    using numbering_type = edge_numbering<direction::undirected>;

    struct index_map : readable_map<index_map, edge, std::uint64_t> {
        BOOST_FORCEINLINE std::uint64_t operator[](const edge& e) const {
            return (of->share ? of->numbering() : of->stored_numbering())[e];
        }

        const compressed_encoding* of = nullptr;
    };

    index_map property(boost::edge_index_t) const {
        if (share)
            numbering(); // its table is made now, and not within a search
        return {{}, this};
    }
    compressed_weight_map property(boost::edge_weight_t) const noexcept { return {{}, &s}; }

    numbering_type stored_numbering() const noexcept {
        return {&s.out, direction::undirected ? &s.edge_counts : &s.arc_counts,
                bit_width(vertices_per_count - 1), edge_count()};
    }

    /// A faster one. Requires a share.
    BOOST_FORCEINLINE const numbering_type& numbering() const {
        return share->counts
            .get([this] {
                return std::make_unique<close_counts<direction::undirected>>(stored_numbering(),
                                                                             vertex_count());
            })
            .numbering();
    }

    /// The edge_index, which is as fast from either end. Requires a share.
    BOOST_FORCEINLINE std::uint64_t bundle_index(const edge& e,
                                                 typename numbering_type::memory& last) const {
        if (direction::one_way || !e.is_far)
            return numbering().find(e, last);
        return share->far_ends.get([this] {
            return std::make_unique<far_index<direction::undirected>>(s, numbering());
        })[e];
    }
    BOOST_FORCEINLINE std::uint64_t bundle_index(const edge& e) const {
        typename numbering_type::memory none;
        return bundle_index(e, none);
    }

    std::uint64_t bytes() const noexcept { return s.header.file_bytes; }
    void verify() const { verify_compressed(s, name); }
    bool has_weights() const noexcept { return s.header.has(file_header::weights); }
    const id_section& ids() const noexcept { return s.ids; }
    void drop_pages() const noexcept {
        if (share && share->mapping != nullptr)
            share->mapping->drop_pages();
    }

    std::shared_ptr<compressed_share<direction::undirected>> share;
    std::string_view name;
    compressed_sections s;
    const pager* large_file = nullptr;
};

} // namespace boost_succinct::detail

#endif
