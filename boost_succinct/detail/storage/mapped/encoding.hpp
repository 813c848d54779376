// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_ENCODING_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_ENCODING_HPP

#include <boost_succinct/detail/bits/pager.hpp>
#include <boost_succinct/detail/storage/mapped/edges.hpp>

#include <boost/graph/properties.hpp>

#include <cstdint>

namespace boost_succinct::detail {

/// The plain file as the Encoding of an encoded_graph. File is a mapped_file that holds `s`.
template <class Direction, class File>
struct plain_encoding {
    using direction = direction_traits<Direction>;
    using edge = mapped_edge;
    template <bool In>
    using iterator = mapped_edge_iterator<In ? direction::in_list : direction::out_list, In>;
    static constexpr bool has_parallel_edges = true;
    static constexpr bool has_cheap_lists = true;

    std::uint64_t vertex_count() const noexcept { return s->header.vertices; }
    std::uint64_t edge_count() const noexcept { return direction::edge_count(s->header); }

    template <bool In>
    BOOST_FORCEINLINE auto list(std::uint64_t v) const noexcept {
        return iterator<In>::range(*s, v);
    }

    template <bool In>
    std::uint64_t degree(std::uint64_t v) const noexcept {
        const auto [first, last] = list<In>(v);
        return static_cast<std::uint64_t>(last - first);
    }

    bool lists(const iterator<false>& it) const noexcept {
        const edge e = *it;
        if (direction::merged)
            return static_cast<std::uint64_t>(it - list<false>(e.source).first) <
                   s->out_offsets[e.source + 1] - s->out_offsets[e.source];
        return !direction::undirected || e.source < e.target ||
               (e.source == e.target && (e.arc == 0 || s->edge_numbers[e.arc - 1] != e.number));
    }

    edge listed(edge e) const noexcept {
        if (direction::merged
                ? e.arc < s->out_offsets[e.source] || e.arc >= s->out_offsets[e.source + 1]
                : e.source > e.target)
            std::swap(e.source, e.target);
        return e;
    }

    template <bool In>
    BOOST_FORCEINLINE void prefetch_start(std::uint64_t v) const noexcept {
        detail::prefetch((In ? s->in_offsets : s->out_offsets).address(v));
    }

    template <bool In>
    BOOST_FORCEINLINE void prefetch_list(std::uint64_t v) const noexcept {
        for (const std::uint64_t end : {v, v + 1})
            detail::prefetch(
                (In ? s->sources : s->targets).address((In ? s->in_offsets : s->out_offsets)[end]));
    }

    template <bool In>
    const pager* paging() const noexcept {
        return large_file;
    }

    template <bool In>
    byte_range list_bytes(std::uint64_t v) const noexcept {
        return span_of(In ? s->sources : s->targets, In ? s->in_offsets : s->out_offsets, v);
    }

    byte_range weight_bytes(std::uint64_t v, const mapped_weight_map&) const noexcept {
        return has_weights() ? span_of(s->weights, s->out_offsets, v) : list_bytes<false>(v);
    }

    static byte_range span_of(sections::numbers arcs, sections::numbers offsets,
                              std::uint64_t v) noexcept {
        return {arcs.address(offsets[v]), arcs.address(offsets[v + 1])};
    }

    static mapped_edge_index_map property(boost::edge_index_t) noexcept { return {}; }
    mapped_weight_map property(boost::edge_weight_t) const noexcept { return {{}, &s}; }

    std::uint64_t bytes() const noexcept { return file.bytes(); }
    void verify() const { file.verify(); }
    bool has_weights() const noexcept { return file.has_weights(); }
    auto ids() const noexcept { return file.ids(); }
    void drop_pages() const noexcept { file.drop_pages(); }

    const sections* s;
    File file;
    const pager* large_file;
};

} // namespace boost_succinct::detail

#endif
