// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MAPPED_EDGES_HPP
#define BOOST_SUCCINCT_DETAIL_MAPPED_EDGES_HPP

#include <boost_succinct/detail/mapped/direction.hpp>
#include <boost_succinct/detail/mapped/format.hpp>

#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost_succinct::detail {

struct mapped_edge {
    std::uint64_t source = 0;
    std::uint64_t target = 0;
    std::uint64_t number = 0; ///< the same from both ends
    std::uint64_t arc = 0;    ///< where its weight is

    friend bool operator==(const mapped_edge& a, const mapped_edge& b) noexcept {
        return a.number == b.number;
    }
    friend bool operator!=(const mapped_edge& a, const mapped_edge& b) noexcept {
        return a.number != b.number;
    }
    friend bool operator<(const mapped_edge& a, const mapped_edge& b) noexcept {
        return a.number < b.number;
    }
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
    : public boost::iterator_facade<mapped_edge_iterator<List, Inward>, mapped_edge,
                                    boost::random_access_traversal_tag, mapped_edge, std::int64_t> {
public:
    mapped_edge_iterator() = default;

    static std::pair<mapped_edge_iterator, mapped_edge_iterator> range(const sections& s,
                                                                       std::uint64_t v) noexcept {
        return {{s, v, list_start<List>(s, v)}, {s, v, list_start<List>(s, v + 1)}};
    }

private:
    friend boost::iterator_core_access;

    mapped_edge_iterator(const sections& s, std::uint64_t v, std::uint64_t at) noexcept
        : s_(&s), v_(v), at_(at) {}

    BOOST_FORCEINLINE mapped_edge edge(std::uint64_t far, std::uint64_t number,
                                       std::uint64_t arc) const noexcept {
        return {Inward ? far : v_, Inward ? v_ : far, number, arc};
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

    bool equal(const mapped_edge_iterator& other) const noexcept { return at_ == other.at_; }
    void increment() noexcept { ++at_; }
    void decrement() noexcept { --at_; }
    void advance(std::int64_t n) noexcept { at_ += static_cast<std::uint64_t>(n); }
    std::int64_t distance_to(const mapped_edge_iterator& other) const noexcept {
        return static_cast<std::int64_t>(other.at_ - at_);
    }

    const sections* s_ = nullptr;
    std::uint64_t v_ = 0;
    std::uint64_t at_ = 0;
};

struct mapped_edge_index_map : boost::put_get_helper<std::uint64_t, mapped_edge_index_map> {
    using key_type = mapped_edge;
    using value_type = std::uint64_t;
    using reference = std::uint64_t;
    using category = boost::readable_property_map_tag;

    std::uint64_t operator[](const mapped_edge& e) const noexcept { return e.number; }
};

/// Gives 1 where the file has no weights.
struct mapped_weight_map : boost::put_get_helper<double, mapped_weight_map> {
    using key_type = mapped_edge;
    using value_type = double;
    using reference = double;
    using category = boost::readable_property_map_tag;

    double operator[](const mapped_edge& e) const noexcept {
        return weights != nullptr ? real_of(column<const unsigned char>{weights}[e.arc]) : 1;
    }

    const unsigned char* weights = nullptr;
};

} // namespace boost_succinct::detail

#endif
