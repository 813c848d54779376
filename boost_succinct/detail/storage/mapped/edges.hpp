// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_EDGES_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_MAPPED_EDGES_HPP

#include <boost_succinct/detail/graph/edge_parts.hpp>
#include <boost_succinct/detail/storage/mapped/direction.hpp>
#include <boost_succinct/detail/storage/mapped/format.hpp>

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

} // namespace boost_succinct::detail

#endif
