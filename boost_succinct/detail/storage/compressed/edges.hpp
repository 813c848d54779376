// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_EDGES_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_COMPRESSED_EDGES_HPP

#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/storage/compressed/format.hpp>
#include <boost_succinct/detail/storage/mapped/direction.hpp>

#include <tuple>

namespace boost_succinct::detail {

/// The file stores no edge numbers, so an edge is known by its ends and its place among parallel
/// ones.
struct compressed_edge : edge_with_ends<compressed_edge> {
    std::uint64_t source = 0;
    std::uint64_t target = 0;
    std::uint64_t copy = 0;
    std::uint64_t position = 0;  ///< in the list where it was found
    std::uint64_t weight_at = 0; ///< the bit of the file
    bool backwards = false;      ///< the edge is counted at its target
    bool is_far = false;         ///< it is counted in another list than the one where it was found

    std::tuple<std::uint64_t, std::uint64_t, std::uint64_t> key() const noexcept {
        return {backwards ? target : source, backwards ? source : target, copy};
    }
};

/// If Inward, the list's vertex is the target of each edge, and otherwise the source. A jump
/// decodes at most one block.
template <arc_list List, bool Inward>
class compressed_edge_iterator
    : public position_iterator<compressed_edge_iterator<List, Inward>, compressed_edge> {
    using base = typename compressed_edge_iterator::position_iterator;
    using base::at_;

public:
    compressed_edge_iterator() = default;

    BOOST_FORCEINLINE static std::pair<compressed_edge_iterator, compressed_edge_iterator>
    range(const compressed_sections& s, std::uint64_t v) noexcept {
        compressed_edge_iterator first(s, v);
        compressed_edge_iterator last = first;
        last.at_ = (List == arc_list::in ? s.in : s.out).open(v, first.arc_);
        if constexpr (List == arc_list::both) {
            first.out_degree_ = last.out_degree_ = last.at_;
            last.at_ += s.in.degree(v);
            if (first.out_degree_ == 0)
                first.seek();
        }
        return {first, last};
    }

    /// As list_reader does.
    template <class F>
    BOOST_FORCEINLINE static bool read(const compressed_sections& s, std::uint64_t v,
                                       [[maybe_unused]] next_lists& next, F f) {
        if constexpr (List != arc_list::out && List != arc_list::undirected) {
            for (auto [it, end] = range(s, v); it != end; ++it)
                if (!f(*it))
                    return false;
        } else {
            compressed_edge_iterator it(s, v);
            const std::uint64_t degree =
                s.out.open(v, next.first.v == v ? next.first.at : s.out.starts[v], it.arc_);
            while (degree != 0) {
                if (!f(it.dereference()))
                    return false;
                if (it.at_ + 1 == degree)
                    break;
                it.increment();
            }
            if (next.second.v != next_lists::unknown)
                next.first = std::exchange(next.second, {});
            else if (degree <= arcs_per_block) // a long list ends with its directory
                next.first = {v + 1, (std::min)(it.arc_.at, s.out.starts.shape().largest)};
        }
        return true;
    }

    /// Whether this is the one of an edge's two appearances that edges(g) lists.
    bool lists_edge() const noexcept {
        if constexpr (List == arc_list::undirected)
            return v_ < neighbour() || (v_ == neighbour() && arc_.copy % 2 == 0);
        else
            return !is_in_list();
    }

private:
    friend boost::iterator_core_access;
    friend base;

    struct none {};

    compressed_edge_iterator(const compressed_sections& s, std::uint64_t v) noexcept
        : s_(&s), v_(v) {}

    BOOST_FORCEINLINE bool is_in_list() const noexcept {
        if constexpr (List == arc_list::both)
            return at_ >= out_degree_;
        else
            return List == arc_list::in;
    }

    BOOST_FORCEINLINE const compressed_lists& lists() const noexcept {
        return is_in_list() ? s_->in : s_->out;
    }
    BOOST_FORCEINLINE std::uint64_t neighbour() const noexcept {
        return (std::min)(arc_.neighbour, s_->out.last_vertex);
    }

    BOOST_FORCEINLINE compressed_edge dereference() const noexcept {
        const std::uint64_t w = neighbour();
        const bool counted_far = List == arc_list::undirected ? w < v_ : is_in_list();
        return {{},
                Inward ? w : v_,
                Inward ? v_ : w,
                List == arc_list::undirected && w == v_ ? arc_.copy / 2 : arc_.copy,
                list_position(),
                8 * static_cast<std::uint64_t>(lists().data - s_->data) + arc_.weights +
                    list_position() % arcs_per_block * lists().weight_bits,
                counted_far != Inward,
                counted_far};
    }

    BOOST_FORCEINLINE void increment() noexcept {
        ++at_;
        bool leaves = arc_.ends_block();
        if constexpr (List == arc_list::both)
            leaves |= at_ == out_degree_;
        if (BOOST_UNLIKELY(leaves))
            seek();
        else
            arc_.step(lists().data);
    }

    BOOST_FORCEINLINE void advance(std::int64_t n) noexcept {
        constexpr std::int64_t cheaper_than_seeking = arcs_per_block;
        if (n >= 0 && n < cheaper_than_seeking) {
            for (; n != 0; --n)
                increment();
        } else {
            at_ += static_cast<std::uint64_t>(n);
            seek();
        }
    }

    BOOST_FORCEINLINE std::uint64_t list_position() const noexcept {
        if constexpr (List == arc_list::both)
            return at_ - (is_in_list() ? out_degree_ : 0);
        else
            return at_;
    }

    BOOST_FORCEINLINE void seek() noexcept { arc_ = lists().seek(v_, list_position()); }

    const compressed_sections* s_ = nullptr;
    std::uint64_t v_ = 0;
    arc_reader arc_;
    BOOST_ATTRIBUTE_NO_UNIQUE_ADDRESS
    std::conditional_t<List == arc_list::both, std::uint64_t, none> out_degree_{};
};

/// Gives 1 where the file has no weights. Like all maps it refers to the graph object, and so
/// follows that through an assignment.
struct compressed_weight_map : readable_map<compressed_weight_map, compressed_edge, double> {
    BOOST_FORCEINLINE double operator[](const compressed_edge& e) const noexcept {
        return s->weights.decode(read_bits(s->data, e.weight_at, s->weights.width));
    }

    const compressed_sections* s = nullptr;
};

} // namespace boost_succinct::detail

#endif
