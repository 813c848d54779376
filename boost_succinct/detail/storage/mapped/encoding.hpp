// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_ENCODING_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_ENCODING_HPP

#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/storage/mapped/direction.hpp>
#include <boost_succinct/detail/storage/mapped/format.hpp>

#include <boost/graph/properties.hpp>

namespace boost_succinct::detail {

struct mapped_edge : edge_with_ends<mapped_edge> {
    std::uint64_t key() const noexcept { return number; }

    std::uint64_t source = 0;
    std::uint64_t target = 0;
    std::uint64_t number = 0; ///< the same from both ends
    std::uint64_t arc = 0;    ///< where its weight is
};

/// In a list of both kinds, a position is the sum of the two offsets.
template <arc_list List>
BOOST_FORCEINLINE std::uint64_t list_start(const sections& s, std::uint64_t v) noexcept {
    return (List != arc_list::in ? s.out_offsets[v] : 0) +
           (List == arc_list::in || List == arc_list::both ? s.in_offsets[v] : 0);
}

/// If Inward, the list's vertex is the target of each edge, and otherwise the source.
template <arc_list List, bool Inward>
class mapped_edge_iterator
    : public position_iterator<mapped_edge_iterator<List, Inward>, mapped_edge> {
    using mapped_edge_iterator::position_iterator::at_;

public:
    mapped_edge_iterator() = default;

    static std::pair<mapped_edge_iterator, mapped_edge_iterator> range(const sections& s,
                                                                       std::uint64_t v) noexcept {
        return {{s, v, list_start<List>(s, v)}, {s, v, list_start<List>(s, v + 1)}};
    }

private:
    friend boost::iterator_core_access;

    mapped_edge_iterator(const sections& s, std::uint64_t v, std::uint64_t at) noexcept
        : mapped_edge_iterator::position_iterator(at), s_(&s), v_(v) {}

    BOOST_FORCEINLINE mapped_edge edge(std::uint64_t neighbour, std::uint64_t number,
                                       std::uint64_t arc) const noexcept {
        return {{}, Inward ? neighbour : v_, Inward ? v_ : neighbour, number, arc};
    }
    BOOST_FORCEINLINE mapped_edge out_arc(std::uint64_t a) const noexcept {
        return edge(s_->targets[a], List == arc_list::undirected ? s_->edge_numbers[a] : a, a);
    }
    BOOST_FORCEINLINE mapped_edge in_arc(std::uint64_t a) const noexcept {
        return edge(s_->sources[a], s_->edge_numbers[a], s_->edge_numbers[a]);
    }

    BOOST_FORCEINLINE mapped_edge dereference() const noexcept {
        if constexpr (List == arc_list::both) {
            const std::uint64_t out_end = s_->out_offsets[v_ + 1];
            return at_ - s_->in_offsets[v_] < out_end ? out_arc(at_ - s_->in_offsets[v_])
                                                      : in_arc(at_ - out_end);
        } else {
            return List == arc_list::in ? in_arc(at_) : out_arc(at_);
        }
    }

    const sections* s_ = nullptr;
    std::uint64_t v_ = 0;
};

struct mapped_edge_index_map : readable_map<mapped_edge_index_map, mapped_edge, std::uint64_t> {
    std::uint64_t operator[](const mapped_edge& e) const noexcept { return e.number; }
};

/// Gives 1 where the file has no weights.
struct mapped_weight_map : readable_map<mapped_weight_map, mapped_edge, double> {
    double operator[](const mapped_edge& e) const noexcept {
        const unsigned char* const weights = (*s)->weights.data;
        return weights != nullptr ? real_of(column<const unsigned char>{weights}[e.arc]) : 1;
    }

    const sections* const* s = nullptr; ///< in the graph object, which may be assigned
};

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

    BOOST_FORCEINLINE void prefetch_start(bool inward, std::uint64_t v) const noexcept {
        detail::prefetch((inward ? s->in_offsets : s->out_offsets).address(v));
    }

    BOOST_FORCEINLINE void prefetch_list(bool inward, std::uint64_t v) const noexcept {
        for (const std::uint64_t end : {v, v + 1})
            detail::prefetch((inward ? s->sources : s->targets)
                                 .address((inward ? s->in_offsets : s->out_offsets)[end]));
    }

    const pager* paging(bool) const noexcept { return large_file; }

    byte_range list_bytes(bool inward, std::uint64_t v) const noexcept {
        return span_of(inward ? s->sources : s->targets, inward ? s->in_offsets : s->out_offsets,
                       v);
    }

    byte_range weight_bytes(std::uint64_t v, const mapped_weight_map&) const noexcept {
        return has_weights() ? span_of(s->weights, s->out_offsets, v) : list_bytes(false, v);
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
