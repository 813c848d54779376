// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_NARROW_STEP_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_NARROW_STEP_HPP

#include <boost_succinct/detail/bfs/expand.hpp>
#include <boost_succinct/detail/bfs/level_queue.hpp>
#include <boost_succinct/detail/bfs/target_picker.hpp>

namespace boost_succinct::detail {

/// The textbook BFS, first in and first out, for as long as all that wait fit into a level_queue's
/// ring. Search is a plane_search. It works on copies of the queue's members, and so must not
/// outlive one call of run().
template <class Search, class Graph, shades Shades, class ColorMap>
class narrow_step {
    using vertex_type = vertex_t<Graph>;
    using picker = target_picker<Graph>;

public:
    BOOST_FORCEINLINE explicit narrow_step(Search& search)
        : search_(search), g_(search.g_), queue_(search.queue_), color_(search.color_) {
        load();
    }

    /// Takes this level and, unless `one_level`, those after it, and counts them. If the queue
    /// widens, it returns after that turn. With MayPick, it returns at the start of a level that is
    /// long enough for pick_level, once the ring has given out `picks_from` vertices.
    template <bool MayPick, class Visitor>
    BOOST_FORCEINLINE void run(std::size_t& level, std::size_t picks_from, bool one_level,
                               Visitor& vis) {
        list_reader<Graph> lists;
        while (BOOST_LIKELY(room_ != 0) && !vis.is_done()) {
            if (ring_.head == level_end_) {
                if (Visitor::wants_frontiers || one_level || ring_.size() == 0 ||
                    (MayPick && ring_.head >= picks_from && ring_.size() >= picker::sample_size))
                    break;
                level_end_ = ring_.tail;
                vis.start_level(++level);
                if (vis.is_done())
                    break;
            }
            if (ring_.size() > 1)
                lists.expect(g_, ring_[1]);
            detail::take_turn(g_, ring_.pop(g_), vis, *this, lists);
        }
        store();
    }

    /// Takes most of this level by a target_picker, with the same tree edges in the same order.
    template <class Visitor>
    BOOST_FORCEINLINE void pick_level(Visitor& vis) {
        const auto claim = [this](const vertex_type& v) BOOST_SUCCINCT_INLINE_LAMBDA {
            const std::size_t i = queue_.numbering_.index(v);
            const word bit = bit_plane::mask(i);
            return (std::exchange(seen_[i / word_bits], seen_[i / word_bits] | bit) & bit) == 0;
        };
        for (picker picked; ring_.head != level_end_ && ring_.size() + picker::capacity <= room_ &&
                            !vis.is_done();) {
            const std::size_t before = ring_.head;
            const std::size_t kept = picked.pick(g_, ring_, level_end_, claim);
            for (std::size_t k = 0; k < kept && !vis.is_done(); ++k) {
                const edge_t<Graph> e = picked[k];
                const vertex_type v = target(e, g_);
                vis.tree_edge(e, g_);
                ring_.push(v);
                vis.discover_vertex(v, g_);
            }
            if (ring_.head == before)
                detail::take_turn(g_, ring_.pop(g_), vis, *this);
        }
        store();
    }

    BOOST_FORCEINLINE bool is_white(const vertex_type& v) const {
        if constexpr (is_given<ColorMap>) {
            return detail::is_white_in(color_, v);
        } else {
            const std::size_t i = queue_.numbering_.index(v);
            return (seen_[i / word_bits] & bit_plane::mask(i)) == 0 &&
                   (BOOST_LIKELY(room_ != 0) || queue_.is_white(v));
        }
    }

    bool is_gray(const vertex_type& v) const { return search_.is_gray(v); }
    BOOST_FORCEINLINE void blacken(const vertex_type& v) { search_.blacken(v); }

    template <class Visitor>
    BOOST_FORCEINLINE void discover(vertex_type v, Visitor& vis) {
        if (BOOST_LIKELY(ring_.size() < room_)) {
            ring_.push(v);
            if constexpr (Shades == shades::white)
                seen_[queue_.numbering_.index(v) / word_bits] |=
                    bit_plane::mask(queue_.numbering_.index(v));
            else
                queue_.mark_gray(v);
        } else {
            store();
            queue_.push_rarely(v);
            load();
        }
        detail::paint<shade::gray>(color_, v);
        vis.discover_vertex(v, g_);
    }

private:
    BOOST_FORCEINLINE void load() noexcept {
        ring_ = queue_.ring_.at();
        room_ = queue_.is_narrow() ? ring_.mask + 1 : 0;
        level_end_ = ring_.head + queue_.ready_;
        seen_ = queue_.seen_.data();
    }

    BOOST_FORCEINLINE void store() noexcept {
        queue_.ring_.at().head = ring_.head;
        queue_.ring_.at().tail = ring_.tail;
        queue_.ready_ = level_end_ - ring_.head;
    }

    Search& search_;
    const Graph& g_;
    typename Search::queue_type& queue_;
    ColorMap color_;
    typename vertex_ring<vertex_type>::cursor ring_;
    std::size_t room_ = 0; // the ring's capacity, or 0 once the queue is wide
    std::size_t level_end_ = 0;
    word* seen_ = nullptr;
};

} // namespace boost_succinct::detail

#endif
