// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_BUILT_GRAPH_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WRITE_BUILT_GRAPH_HPP

// A compressed graph that is built in memory, with its edges' bundles.

#include <boost_succinct/detail/storage/compressed/bundles.hpp>
#include <boost_succinct/detail/storage/compressed/encoding.hpp>
#include <boost_succinct/detail/storage/write/compressed_builder.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost_succinct::detail {

template <class Direction, class EdgeBundle>
struct built_graph {
    /// Compresses the outline's graph, by way of a store from `scratch`.
    built_graph(const graph_outline& outline, scratch_space& scratch, std::size_t memory)
        : encoding(compress(outline, scratch, memory)) {}

    /// Puts a bundle at the index of its edge. Parallel edges take the places that have their
    /// weight in the order in which they come.
    template <class Bundle>
    void place(std::uint64_t u, std::uint64_t v, double weight, Bundle&& bundle) {
        if (bundles.empty()) { // the type may have no default
            bundles.assign(static_cast<std::size_t>(encoding.edge_count()), bundle);
            taken_.resize(bundles.size());
            index_ = &encoding.shared_index();
        }
        if (direction_traits<Direction>::undirected && v < u)
            std::swap(u, v);
        compressed_edge e{{}, u, v, 0, encoding.s.out.count_below(u, v)};
        auto i = static_cast<std::size_t>((*index_)[e]);
        if (BOOST_UNLIKELY(taken_[i] || encoding.has_weights()))
            i += free_copy(e, i, weight);
        taken_[i] = true;
        bundles[i] = std::forward<Bundle>(bundle);
    }

    compressed_encoding<Direction> encoding;
    bundle_vector<EdgeBundle> bundles;

private:
    static compressed_encoding<Direction> compress(const graph_outline& outline,
                                                   scratch_space& scratch, std::size_t memory) {
        const std::unique_ptr<byte_store> store = scratch.make_store(0);
        const auto size = static_cast<std::size_t>(write_compressed(
            outline, !direction_traits<Direction>::one_way, false, *store, scratch, memory));
        const auto bytes = std::make_shared<std::vector<unsigned char>>(size);
        store->read_at(0, bytes->data(), size);
        return {bytes->data(), size, "the graph in memory", bytes};
    }

    // The copies are sorted by the bits of their weights, and those of one weight are taken from
    // the front.
    std::size_t free_copy(const compressed_edge& first, std::size_t index, double weight) const {
        const std::uint64_t arcs_each =
            direction_traits<Direction>::undirected && first.source == first.target ? 2 : 1;
        const auto list =
            compressed_edge_iterator<arc_list::out, false>::range(encoding.s, first.source).first;
        std::size_t low = 0;
        for (auto high =
                 static_cast<std::size_t>(
                     (encoding.s.out.count_below(first.source, first.target + 1) - first.position) /
                     arcs_each) -
                 1;
             low < high;) {
            const std::size_t middle = low + (high - low) / 2;
            const word there = bits_of(encoding.property(boost::edge_weight)[*(
                list + static_cast<std::int64_t>(first.position + middle * arcs_each))]);
            if (there < bits_of(weight) || (there == bits_of(weight) && taken_[index + middle]))
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    const typename compressed_encoding<Direction>::index_map* index_ = nullptr;
    std::vector<bool> taken_;
};

} // namespace boost_succinct::detail

#endif
