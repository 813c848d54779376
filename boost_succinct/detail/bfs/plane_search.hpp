// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP

#include <boost_succinct/detail/bfs/bulk_steps.hpp>
#include <boost_succinct/detail/bfs/expand.hpp>
#include <boost_succinct/detail/bfs/level_queue.hpp>
#include <boost_succinct/detail/graph/caller_colors.hpp>
#include <boost_succinct/detail/graph/check_source.hpp>
#include <boost_succinct/detail/visitor/sink.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_succinct::detail {

/// The default BFS engine, on a level_queue. ColorMap may be absent.
template <class Graph, class Numbering, class ColorMap, bool TellsGray>
class plane_search {
    using vertex_type = vertex_t<Graph>;
    using queue_type = level_queue<Numbering, is_given<ColorMap> ? shades::none
                                              : TellsGray        ? shades::all
                                                                 : shades::white>;
    static constexpr std::size_t entry_bytes = vertex_ring<vertex_type>::peak_entry_bytes;

public:
    static std::size_t least_bytes(const Numbering& numbering) {
        if constexpr (Numbering::exists)
            return queue_type::plane_bytes(numbering.size()) + least_ring * entry_bytes +
                   numbering.table_bytes();
        else
            return 2 * (numbering.size() + least_ring) * entry_bytes;
    }

    static std::size_t worst_bytes(const Numbering& numbering, colors_start start,
                                   std::size_t spare, const workspace& ws) {
        // With colours of its own the ring starts at full size, and never holds two arrays.
        const std::size_t ring =
            Numbering::exists ? ring_limit(numbering.size(), start, spare, ws) : 0;
        return least_bytes(numbering) +
               (ring - (std::min)(ring, least_ring)) *
                   (is_given<ColorMap> ? entry_bytes : sizeof(vertex_type));
    }

    /// `spare` is what the cap leaves beyond least_bytes.
    plane_search(const Graph& g, Numbering& numbering, ColorMap color, colors_start start,
                 std::size_t spare, workspace& ws)
        : g_(g), numbering_(numbering), ws_(ws), color_(color), start_(start),
          queue_(numbering, ring_limit(numbering.size(), start, spare, ws), ws) {}

    /// Searches from the sources. May be called again, unless the visitor stopped it.
    template <class Iterator, class Visitor>
    void run(Iterator first, Iterator last, Visitor& vis) {
        undiscovered_ = false; // the last run may have ended on a parallel step that found nothing
        for (; first != last; ++first) {
            const auto s = static_cast<vertex_type>(*first);
            detail::check_source(g_, s);
            if (is_white(s) || is_repainted_source(s))
                discover(s, vis);
        }
        for (std::size_t level = 0; queue_.next_level(); ++level) {
            if (start_level(level, vis))
                continue;
            while (queue_.level_continues()) {
                if (detail::stopped(vis))
                    return;
                vertex_type u = queue_.pop(g_);
                detail::expand(g_, u, vis, *this);
                queue_.blacken(u);
                detail::paint<shade::black>(color_, u);
                vis.finish_vertex(u, g_);
            }
        }
    }

    BOOST_FORCEINLINE bool is_white(const vertex_type& v) const {
        if constexpr (is_given<ColorMap>)
            return detail::is_white_in(color_, v);
        else
            return queue_.is_white(v);
    }

    bool is_gray(const vertex_type& v) const {
        if constexpr (is_given<ColorMap>)
            return detail::is_gray_in(color_, v);
        else
            return queue_.is_gray(v);
    }

    template <class Visitor>
    BOOST_FORCEINLINE void discover(vertex_type v, Visitor& vis) {
        queue_.push(v);
        detail::paint<shade::gray>(color_, v);
        vis.discover_vertex(v, g_);
    }

    void shrink() { queue_.shrink(); }
    void use_threads(int k) noexcept { threads_ = k; }
    const bit_plane& seen() const noexcept { return queue_.seen(); }

private:
    static constexpr std::size_t least_ring = 64;

    static std::size_t ring_limit(std::size_t n, colors_start start, std::size_t spare,
                                  const workspace& ws) {
        if constexpr (!Numbering::exists)
            return workspace::unlimited;
        // A sixteenth of a bit per vertex.
        std::size_t entries = (std::max)(n / 128, std::size_t{4096}) / sizeof(vertex_type);
        // A _visit call may build the table, in O(n) time, only after as much other work.
        if (start == colors_start::as_given &&
            !std::is_same_v<Numbering, arithmetic_numbering<Graph>>)
            entries = (std::max)(entries, n / 16);
        return ws.capacity((std::min)({entries, 2 * n + 1, least_ring + spare / entry_bytes}));
    }

    // A level taken at once has no turns for its vertices, so nobody must look for them.
    template <class Visitor>
    static constexpr bool allows_bulk =
        !is_given<ColorMap> && !watches_expansions<Visitor, Graph> &&
        !listens<Visitor, Graph, event::finish_vertex>;

    // Returns whether it has also taken the level.
    template <class Visitor>
    BOOST_FORCEINLINE bool start_level(std::size_t level, Visitor& vis) {
        if constexpr (allows_bulk<Visitor> && steering_of<Visitor>::takes_threads)
            if (BOOST_UNLIKELY(std::exchange(undiscovered_, false)))
                for (const vertex_type v : queue_.level())
                    vis.discover_vertex(v, g_);
        detail::start_level(vis, level);
        if constexpr (steering_of<Visitor>::wants_frontiers)
            vis.visit_frontier(level, queue_.level());
        if constexpr (allows_bulk<Visitor>)
            return queue_.is_wide() && !detail::stopped(vis) && take_at_once(vis);
        else
            return false;
    }

    template <class Visitor>
    BOOST_NOINLINE bool take_at_once(Visitor& vis) {
        const std::size_t n = numbering_.size();
        // Passes over all words are paid for only by levels in proportion to n.
        [[maybe_unused]] const bool parallel = threads_ > 1 && queue_.level().size() >= n / 1024;
        const auto take = [&](auto step) {
            queue_.take_at_once([&](const bit_plane& seen, bit_plane& queued) {
                if constexpr (steering_of<Visitor>::takes_threads) {
                    if ((undiscovered_ = parallel)) {
                        ws_.count(&probe::parallel_steps);
                        return detail::parallel_for(
                            queued.words(), ws_.capacity(512), threads_,
                            [&](std::size_t first, std::size_t last) {
                                step(g_, numbering_, seen, queued, first, last,
                                     [&](const edge_t<Graph>& e, const vertex_type&) {
                                         vis.tree_edge(e, g_);
                                     });
                            });
                    }
                }
                step(g_, numbering_, seen, queued, 0U, queued.words(),
                     [&](edge_t<Graph> e, vertex_type v) {
                         vis.tree_edge(e, g_);
                         vis.discover_vertex(v, g_);
                     });
            });
            return true;
        };
        if constexpr (models<Graph, boost::bidirectional_graph_tag>) {
            if (numbering_.is_total() && direction_.goes_bottom_up(g_, n, queue_.level())) {
                ws_.count(&probe::bottom_up_steps);
                return take([](auto&&... arguments) { detail::step_bottom_up(arguments...); });
            }
        }
        if constexpr (steering_of<Visitor>::takes_threads)
            if (parallel)
                return take([](auto&&... arguments) { detail::step_top_down(arguments...); });
        return false;
    }

    // Like BGL, a _visit call searches from a source of any colour; but only once.
    bool is_repainted_source([[maybe_unused]] const vertex_type& s) const {
        if constexpr (is_given<ColorMap>)
            return start_ == colors_start::as_given && !(is_gray(s) && queue_.holds(s));
        else
            return false;
    }

    const Graph& g_;
    const Numbering& numbering_;
    workspace& ws_;
    ColorMap color_;
    colors_start start_;
    queue_type queue_;
    direction_chooser<Graph> direction_;
    int threads_ = 1;
    bool undiscovered_ = false; // threads found this level, and the visitor has yet to hear of it
};

} // namespace boost_succinct::detail

#endif
