// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_PATHS_TWO_ENDED_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_PATHS_TWO_ENDED_SEARCH_HPP

#include <boost_succinct/detail/bgl/in_arcs.hpp>
#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_succinct::detail {

/// A BFS from both ends of a path, or only from the start where there are no in-edges, for as long
/// as the vertices met fit into a list. Whole levels are taken, so the first meeting gives a
/// shortest path.
//
//     list    | from the start -->     <-- from the end |   each with the place of its parent
//     marks   two bits per vertex: met from the start, met from the end
template <class Graph, class Numbering>
class two_ended_search {
    using vertex_type = vertex_t<Graph>;

    struct entry {
        vertex_type v;
        std::size_t parent;
    };

public:
    using path = std::vector<vertex_type>;

    static std::size_t bytes_for(std::size_t n, std::size_t entries) noexcept {
        return bit_plane::bytes_for(2 * n) + entries * sizeof(entry);
    }

    /// The longest list for which bytes_for stays within `bytes`.
    static std::size_t entries_in(std::size_t n, std::size_t bytes) noexcept {
        return (std::min)(n, (bytes - (std::min)(bytes, bytes_for(n, 0))) / sizeof(entry));
    }

    /// Requires two entries or more.
    two_ended_search(const Graph& g, const Numbering& numbering, std::size_t entries, workspace& ws)
        : g_(g), numbering_(numbering), marks_(2 * numbering.size(), ws), list_(&ws) {
        list_.resize(entries);
    }

    /// An empty path if there is none, and nothing if the list was too short to tell. Requires s !=
    /// t.
    std::optional<path> run(const vertex_type& s, const vertex_type& t) {
        add<forwards>(s, 0);
        add<backwards>(t, 0);
        weigh<forwards>();
        if constexpr (has_in_edges<Graph>)
            weigh<backwards>();
        while (!is_full_) {
            if (sides_[forwards].level == sides_[forwards].size ||
                sides_[backwards].level == sides_[backwards].size)
                return path();
            if constexpr (has_in_edges<Graph>) {
                if (sides_[backwards].cost < sides_[forwards].cost) {
                    if (const std::optional<meeting> met = take_level<backwards>())
                        return join(met->other, met->own);
                    continue;
                }
            }
            if (const std::optional<meeting> met = take_level<forwards>())
                return join(met->own, met->other);
        }
        return std::nullopt;
    }

private:
    static constexpr std::size_t forwards = 0;
    static constexpr std::size_t backwards = 1;

    struct side {
        std::size_t level = 0; // the place where its last level starts
        std::size_t size = 0;
        std::uint64_t cost = 0; // of taking that level
    };

    // The places of the two ends of an edge.
    struct meeting {
        std::size_t own;
        std::size_t other;
    };

    entry& at(std::size_t which, std::size_t place) noexcept {
        return list_[which == forwards ? place : list_.size() - 1 - place];
    }

    template <std::size_t Side>
    auto arcs(const vertex_type& v) const {
        if constexpr (Side == forwards)
            return out_edges(v, g_);
        else
            return detail::arcs_into(g_, v);
    }

    template <std::size_t Side>
    BOOST_FORCEINLINE void add(const vertex_type& v, std::size_t parent) {
        is_full_ = sides_[forwards].size + sides_[backwards].size == list_.size();
        if (!is_full_) {
            marks_.set(2 * numbering_.index(v) + Side);
            at(Side, sides_[Side].size++) = {v, parent};
        }
    }

    // By the degrees of a sample, where they cost nothing, so that a hub is left to the other side.
    template <std::size_t Side>
    void weigh() {
        side& own = sides_[Side];
        own.cost = own.size - own.level;
        if constexpr (has_cheap_lists<Graph> && edge_stride<Graph> == stride::jumps) {
            constexpr std::size_t sample = 64;
            const std::size_t step = (own.size - own.level) / sample + 1;
            for (std::size_t place = own.level; place < own.size; place += step) {
                const auto [first, last] = arcs<Side>(at(Side, place).v);
                own.cost += step * detail::steps_between<stride_of<std::decay_t<decltype(first)>>>(
                                       first, last);
            }
        }
    }

    // A full list still allows this level to find a meeting.
    template <std::size_t Side>
    std::optional<meeting> take_level() {
        constexpr bool inward = Side == backwards && !is_undirected<Graph>;
        constexpr std::size_t lead = 4;
        const std::size_t last = sides_[Side].size;
        for (std::size_t place = std::exchange(sides_[Side].level, last); place < last; ++place) {
            if (place + 2 * lead < last) {
                detail::prefetch_vertex<inward>(g_, at(Side, place + 2 * lead).v);
                detail::prefetch_edges<inward>(g_, at(Side, place + lead).v);
            }
            for (auto [e, end] = arcs<Side>(at(Side, place).v); e != end; ++e) {
                const vertex_type v = Side == forwards ? target(*e, g_) : detail::tail_of(g_, *e);
                const std::size_t mark = 2 * numbering_.index(v);
                if (marks_.test(mark + 1 - Side))
                    return meeting{place, place_of(1 - Side, v)};
                if (!marks_.test(mark + Side))
                    add<Side>(v, place);
            }
        }
        weigh<Side>();
        return std::nullopt;
    }

    std::size_t place_of(std::size_t which, const vertex_type& v) noexcept {
        std::size_t place = sides_[which].size - 1;
        while (!(at(which, place).v == v))
            --place;
        return place;
    }

    path join(std::size_t from_start, std::size_t from_end) {
        path result;
        const auto climb = [&](std::size_t which, std::size_t place) {
            for (; place != 0; place = at(which, place).parent)
                result.push_back(at(which, place).v);
            result.push_back(at(which, 0).v);
        };
        climb(forwards, from_start);
        std::reverse(result.begin(), result.end());
        climb(backwards, from_end);
        return result;
    }

    const Graph& g_;
    const Numbering& numbering_;
    bit_plane marks_;
    std::vector<entry, scratch_allocator<entry>> list_;
    std::array<side, 2> sides_{};
    bool is_full_ = false;
};

} // namespace boost_succinct::detail

#endif
