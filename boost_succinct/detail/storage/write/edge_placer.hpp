// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_PLACER_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_EDGE_PLACER_HPP

#include <boost_succinct/detail/storage/compressed/encoding.hpp>
#include <boost_succinct/detail/storage/write/compressed_builder.hpp>

namespace boost_succinct::detail {

/// Takes the edges of a graph that has just been compressed, in the order of the input, and
/// tells the edge_index of each. Parallel edges of one weight take their places in the order in
/// which they come.
template <class Direction>
class edge_placer {
    static constexpr bool undirected = direction_traits<Direction>::undirected;
    using arc_iterator = compressed_edge_iterator<arc_list::out, false>;

public:
    /// Where the writer's `places` do not tell, it searches the lists. `by_source` says that the
    /// edges come in the order of the vertices where they count, undirected loops aside.
    edge_placer(const compressed_encoding<Direction>& lists, edge_places places, bool by_source)
        : lists_(lists), numbering_(lists.numbering()), places_(std::move(places)),
          by_source_(by_source), taken_(places_.are_in_order || places_.table
                                            ? 0
                                            : static_cast<std::size_t>(numbering_.size)) {}

    BOOST_FORCEINLINE std::uint64_t place(std::uint64_t u, std::uint64_t v, double weight) {
        if (given_ == numbering_.size)
            graph_outline::throw_miscounted();
        const std::uint64_t k = given_++;
        if (places_.are_in_order)
            return k;
        return places_.table ? places_.table.get()[k] : search(u, v, weight);
    }

    /// Throws unless it has been given all edges.
    void finish() const {
        if (given_ != numbering_.size)
            graph_outline::throw_miscounted();
    }

private:
    std::uint64_t search(std::uint64_t u, std::uint64_t v, double weight) {
        if (undirected && v < u)
            std::swap(u, v);
        const compressed_edge e{{}, u, v, 0, first_position(u, v, u == v)};
        auto i = static_cast<std::size_t>(numbering_.find(e, last_));
        if (BOOST_UNLIKELY(taken_[i] || lists_.has_weights()))
            i += free_copy(e, i, weight);
        if (i >= taken_.size() || taken_[i])
            graph_outline::throw_miscounted();
        taken_[i] = true;
        return i;
    }

    // Of the first arc to v or beyond in the list of u. Edges that come by source decode that list
    // once.
    std::uint64_t first_position(std::uint64_t u, std::uint64_t v, bool is_loop) {
        if (!by_source_ || (undirected && is_loop))
            return lists_.s.out.count_below(u, v);
        if (last_.v != u) {
            targets_.clear();
            arc_iterator::read(lists_.s, u, next_, [&](const compressed_edge& e) {
                targets_.push_back(e.target);
                return true;
            });
        }
        return static_cast<std::uint64_t>(std::lower_bound(targets_.begin(), targets_.end(), v) -
                                          targets_.begin());
    }

    // The copies are sorted by the bits of their weights, and those of one weight are taken from
    // the front.
    std::size_t free_copy(const compressed_edge& first, std::size_t index, double weight) {
        const std::uint64_t arcs_each = undirected && first.source == first.target ? 2 : 1;
        const auto copies = static_cast<std::size_t>(
            (first_position(first.source, first.target + 1, first.source == first.target) -
             first.position) /
            arcs_each);
        if (copies <= 1)
            return 0;
        const auto list = arc_iterator::range(lists_.s, first.source).first;
        std::size_t low = 0;
        for (std::size_t high = copies - 1; low < high;) {
            const std::size_t middle = low + (high - low) / 2;
            const word there = bits_of(lists_.property(boost::edge_weight)[*(
                list + static_cast<std::int64_t>(first.position + middle * arcs_each))]);
            if (there < bits_of(weight) || (there == bits_of(weight) && taken_[index + middle]))
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    const compressed_encoding<Direction>& lists_;
    const edge_numbering<undirected>& numbering_;
    edge_places places_;
    bool by_source_;
    std::uint64_t given_ = 0;
    std::vector<bool> taken_;
    typename edge_numbering<undirected>::memory last_;
    std::vector<std::uint64_t> targets_; // of the list of last_.v
    next_lists next_;
};

} // namespace boost_succinct::detail

#endif
