// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_BULK_STEPS_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_BULK_STEPS_HPP

// Ways to take a whole wide level at once, on the planes of a level_queue. Each starts with
// `queued` holding this level and `seen` all levels so far, and leaves the next level in `queued`.
// Nobody writes to `seen`, so threads can share it.

#include <boost_succinct/detail/graph/cursors.hpp>
#include <boost_succinct/detail/graph/prefetch.hpp>
#include <boost_succinct/detail/memory/bit_plane.hpp>
#include <boost_succinct/detail/parallel/parallel_for.hpp>

namespace boost_succinct::detail {

/// Beamer, Asanovic and Patterson, "Direction-Optimizing Breadth-First Search": every white vertex
/// of the words [first, last) looks for one in-neighbour in this level. Any seen in-neighbour is
/// one, or the vertex would not be white. Calls found(edge, v).
template <class Graph, class Numbering, class Found>
void step_bottom_up(const Graph& g, const Numbering& numbering, const bit_plane& seen,
                    bit_plane& queued, std::size_t first, std::size_t last, Found found) {
    const word* const seen_words = seen.data();
    for (std::size_t w = first; w < last; ++w) {
        word next = 0;
        word white = ~seen_words[w];
        if ((w + 1) * word_bits > numbering.size())
            white &= low_mask(static_cast<unsigned>(numbering.size() % word_bits));
        if constexpr (knows_layout<Graph>)
            if ((w + 2) * word_bits <= numbering.size())
                for (word ahead = ~seen_words[w + 1]; ahead != 0; ahead &= ahead - 1)
                    detail::prefetch_edges<!is_undirected<Graph>>(
                        g, numbering.vertex((w + 1) * word_bits + lowest_bit(ahead)));
        for (; white != 0; white &= white - 1) {
            const vertex_t<Graph> v = numbering.vertex(w * word_bits + lowest_bit(white));
            if (!adaptor<Graph>::shows(g, v))
                continue;
            for (auto [it, end] = in_edges(v, g); it != end; ++it) {
                const edge_t<Graph> e = *it;
                const std::size_t u = numbering.index(source(e, g));
                if ((seen_words[u / word_bits] & bit_plane::mask(u)) != 0) {
                    next |= white & (0 - white);
                    found(e, v);
                    break;
                }
            }
        }
        queued[w] = next;
    }
}

/// Expands this level's vertices in the words [first, last), beside other threads. Leaves this
/// level's bits in `queued`, since others may be writing to the same words.
template <class Graph, class Numbering, class Found>
void step_top_down(const Graph& g, const Numbering& numbering, const bit_plane& seen,
                   bit_plane& queued, std::size_t first, std::size_t last, Found found) {
    const auto for_each_in = [&](std::size_t w, auto f) {
        for (word level = load_shared(queued[w]) & seen[w]; level != 0; level &= level - 1)
            f(numbering.vertex(w * word_bits + lowest_bit(level)));
    };
    for (std::size_t w = first; w < last; ++w) {
        if (knows_layout<Graph> && w + 8 < last)
            for_each_in(w + 8, [&](const vertex_t<Graph>& u) { detail::prefetch_edges(g, u); });
        for_each_in(w, [&](const vertex_t<Graph>& u) {
            for (auto [it, end] = out_edges(u, g); it != end; ++it) {
                const edge_t<Graph> e = *it;
                const vertex_t<Graph> v = target(e, g);
                const std::size_t i = numbering.index(v);
                word& shared = queued[i / word_bits];
                if (((seen[i / word_bits] | load_shared(shared)) & bit_plane::mask(i)) == 0 &&
                    (or_shared(shared, bit_plane::mask(i)) & bit_plane::mask(i)) == 0)
                    found(e, v);
            }
        });
    }
}

/// Decides, for each wide level, whether to step bottom-up.
template <class Graph>
class direction_chooser {
public:
    /// Call for every wide level in turn.
    template <class Frontier>
    bool goes_bottom_up(const Graph& g, std::size_t n, const Frontier& level) {
        const bool grows = level.size() >= 2 * std::exchange(last_size_, level.size());
        reached_ += level.size();
        const std::size_t white = n - (std::min)(reached_, n);
        // A step may read all edges, so only a bounded number keeps the search linear.
        if (steps_ == most_steps || level.size() < n / 1024)
            return false;
        const bool pays = level.size() >= white / 2 ||
                          (grows && (level.size() >= white / alpha || has_many_edges(g, level)));
        steps_ += pays ? 1 : 0;
        return pays;
    }

private:
    static constexpr std::size_t alpha = 14; // the paper's
    static constexpr int most_steps = 32;

    // A small level of hubs. Asked only where a degree is one look-up.
    template <class Frontier>
    bool has_many_edges([[maybe_unused]] const Graph& g, [[maybe_unused]] const Frontier& level) {
        if constexpr (knows_layout<Graph> && edge_stride<Graph> == stride::jumps) {
            const auto degree_sum = [&](auto first, auto last) {
                std::uint64_t sum = 0;
                for (; first != last; ++first)
                    sum += static_cast<std::uint64_t>(out_degree(*first, g));
                return sum;
            };
            if (arcs_ == 0)
                arcs_ = degree_sum(vertices(g).first, vertices(g).second);
            return degree_sum(level.begin(), level.end()) >= arcs_ / alpha;
        } else {
            return false;
        }
    }

    std::size_t reached_ = 0; // in wide levels
    std::size_t last_size_ = 0;
    std::uint64_t arcs_ = 0;
    int steps_ = 0;
};

} // namespace boost_succinct::detail

#endif
