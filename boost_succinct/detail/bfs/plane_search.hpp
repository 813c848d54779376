// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP

#include <boost_succinct/detail/bfs/bfs_plan.hpp>
#include <boost_succinct/detail/bfs/bulk_steps.hpp>
#include <boost_succinct/detail/bfs/expand.hpp>
#include <boost_succinct/detail/bfs/level_queue.hpp>
#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/bgl/maps/caller_colors.hpp>
#include <boost_succinct/detail/bgl/sink.hpp>
#include <boost_succinct/detail/bits/parallel_for.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// The default BFS engine, on a level_queue. ColorMap may be absent.
template <class Graph, class Numbering, class ColorMap, bool TellsGray>
class plane_search {
    using vertex_type = vertex_t<Graph>;
    using queue_type = level_queue<Numbering, is_given<ColorMap> ? shades::none
                                              : TellsGray        ? shades::all
                                                                 : shades::white>;

public:
    static constexpr bool has_own_colors = !is_given<ColorMap>;

    /// The most that it takes beside its ring.
    static std::size_t bytes_for(const Numbering& numbering) {
        if constexpr (Numbering::exists)
            return queue_type::plane_bytes(numbering.size()) + numbering.table_bytes();
        else
            return paged_stack<vertex_type>::fixed_bytes +
                   numbering.size() * paged_stack<vertex_type>::entry_bytes;
    }

    plane_search(const Graph& g, Numbering& numbering, ColorMap color, const bfs_plan& plan,
                 workspace& ws)
        : g_(g), numbering_(numbering), ws_(ws), color_(color),
          queue_(numbering, plan.ring, plan.lists_levels, ws), team_(plan.team) {}

    /// Searches from the sources. May be called again, unless the visitor stopped it.
    template <class Iterator, class Visitor, class Sources = white_sources>
    void run(Iterator first, Iterator last, Visitor& vis, Sources&& is_new = Sources()) {
        undiscovered_ = false; // the last run may have ended on a parallel step that found nothing
        for (; first != last && !detail::halted(vis); ++first) {
            const auto s = static_cast<vertex_type>(*first);
            detail::check_source<!is_given<ColorMap>>(g_, s);
            if (is_new(*this, s))
                discover(s, vis);
        }
        for (std::size_t level = 0; queue_.next_level(); ++level) {
            if (start_level(level, vis))
                continue;
            while (queue_.level_continues()) {
                if (detail::stopped(vis))
                    return;
                vertex_type u = queue_.pop(g_);
                detail::expand(g_, u, vis, *this, lists_);
                if (detail::halted(vis))
                    return;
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

    /// Makes all vertices white again, given the words of a bit plane that hold the others.
    template <class Words>
    void restart(const Words& touched) noexcept {
        queue_.restart(touched);
        direction_ = {};
    }

    /// Makes just these vertices black. They may lead to white ones, which rules out bottom-up
    /// steps.
    void assume_seen(const bit_plane& black) noexcept {
        queue_.assume_seen(black);
        is_closed_ = false;
    }

    void shrink() { queue_.shrink(); }
    const bit_plane& seen() const noexcept { return queue_.seen(); }

private:
    // A piece of 32,768 vertices is worth a thread's trip to the shared counter.

    static constexpr std::size_t words_per_piece = 512;

    // A level taken at once has no turns for its vertices, so nobody must look for them.
    template <class Visitor>
    static constexpr bool allows_bulk =
        !is_given<ColorMap> && !watches_expansions<Visitor, Graph> &&
        !listens<Visitor, Graph, event::finish_vertex>;

    // Such a step takes every white index for a vertex, and its in-edges for others' out-edges.
    static constexpr bool may_step_bottom_up =
        models<Graph, boost::bidirectional_graph_tag> && is_dense<Graph>;

    // One thread gains by a top-down step only on a graph whose lists it can fetch ahead.
    static constexpr bool may_batch = knows_layout<Graph> && is_read_only<Graph> &&
                                      std::is_same_v<Numbering, arithmetic_numbering<Graph>>;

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
            return queue_.is_wide() && !detail::stopped(vis) && !detail::has_pruned(vis) &&
                   take_at_once(vis);
        else
            return false;
    }

    template <class Visitor>
    BOOST_NOINLINE bool take_at_once(Visitor& vis) {
        const std::size_t n = numbering_.size();
        std::optional<std::uint64_t> reads;
        if constexpr (may_step_bottom_up)
            if (is_closed_)
                reads = direction_.bottom_up_reads(g_, n, queue_.level());
        // A thread cannot tell the table of a vertex that is missing from it.
        const bool parallel =
            steering_of<Visitor>::takes_threads && team_.is_parallel() &&
            queue_.level().size() >= n / bulk_level_ratio &&
            (is_dense<Graph> || std::is_same_v<Numbering, arithmetic_numbering<Graph>>);
        const bool batches = may_batch && queue_.level().size() >= n / bulk_level_ratio &&
                             bytes_at(n, 2) > ws_.capacity(outer_cache_bytes);
        if (!reads && !parallel && !batches)
            return false;

        undiscovered_ = parallel;
        const auto found = [&](edge_t<Graph> e, vertex_type v) {
            vis.tree_edge(e, g_);
            if (!parallel)
                vis.discover_vertex(v, g_);
        };
        return queue_.take_at_once([&](const bit_plane& seen, bit_plane& queued) {
            const auto in_pieces = [&](auto step) {
                return detail::parallel_for(queued.words(), ws_.capacity(words_per_piece),
                                            parallel ? team_ : thread_team(), step);
            };
            if (parallel)
                ws_.count(&probe::parallel_steps);
            if constexpr (may_step_bottom_up) {
                if (reads) {
                    ws_.count(&probe::bottom_up_steps);
                    read_allowance allowance(*reads, queued.words());
                    if (in_pieces([&](std::size_t first, std::size_t last) {
                            return !detail::halted(vis) &&
                                   allowance.spend_on(last - first, [&](std::int64_t limit) {
                                       return detail::step_bottom_up(g_, numbering_, seen, queued,
                                                                     first, last, limit, found);
                                   });
                        }))
                        return true;
                    ws_.count(&probe::abandoned_steps);
                }
            }
            if (batches && !parallel)
                ws_.count(&probe::batched_steps);
            if constexpr (steering_of<Visitor>::takes_threads || may_batch)
                return (parallel || batches) && in_pieces([&](std::size_t first, std::size_t last) {
                           detail::step_top_down<steering_of<Visitor>::takes_threads>(
                               g_, numbering_, seen, queued, first, last, found);
                           return parallel || !detail::stopped(vis);
                       });
            else
                return false;
        });
    }

    const Graph& g_;
    const Numbering& numbering_;
    workspace& ws_;
    ColorMap color_;

    queue_type queue_;
    list_reader<Graph> lists_;
    direction_chooser direction_;
    thread_team team_;
    bool is_closed_ = true;     // no black vertex has a white out-neighbour
    bool undiscovered_ = false; // threads found this level, and the visitor has yet to hear of it
};

} // namespace boost_succinct::detail

#endif
