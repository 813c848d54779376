// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP

#include <boost_succinct/detail/bfs/bulk_steps.hpp>
#include <boost_succinct/detail/bfs/expand.hpp>
#include <boost_succinct/detail/bfs/level_queue.hpp>
#include <boost_succinct/detail/bfs/plan.hpp>
#include <boost_succinct/detail/bfs/target_picker.hpp>
#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/bits/parallel_for.hpp>
#include <boost_succinct/detail/call/check_source.hpp>
#include <boost_succinct/detail/visitor/protocol.hpp>

#include <boost/mp11/function.hpp>

#include <array>
#include <atomic>
#include <cstddef>

namespace boost_succinct::detail {

/// The default BFS engine. It takes the vertices level by level from a level_queue, in about two
/// bits per vertex.
///
/// run() is the textbook loop, and fires every event. At the start of each level the engine may
/// take that level in a faster way, but only if the visitor provably could not tell the difference.
/// That needs a visitor which ignores the turns of single vertices and the edges outside the tree.
/// The faster ways are:
///
/// - A bottom-up step, for a level that is a large part of the graph (bulk_steps.hpp).
/// - A top-down step over the bit planes, for threads or for a graph much larger than the cache
///   (bulk_steps.hpp).
/// - A step without branches, for the short lists of roads and meshes (target_picker.hpp).
///
/// ColorMap is the caller's colour map, or `absent`. If there is one, it alone says which vertices
/// are white, since the visitor may write to it. TellsGray says whether the visitor must be able to
/// tell gray targets from black ones.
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
        for (; first != last && !vis.stopped(); ++first) {
            const auto s = static_cast<vertex_type>(*first);
            detail::check_source<!is_given<ColorMap>>(g_, s);
            if (is_new(*this, s))
                discover(s, vis);
        }
        for (std::size_t level = 0; queue_.next_level(); ++level) {
            if (start_level(level, vis))
                continue;
            if (vis.is_done())
                return;
            while (queue_.level_continues()) {
                if (vis.is_done())
                    return;
                vertex_type u = queue_.pop(g_);
                if (!shares_hub(u, vis))
                    detail::expand(g_, u, vis, *this, lists_);
                if (vis.stopped())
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
        tell_of(v, vis);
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

    bool has_stepped_bottom_up() const noexcept { return has_stepped_bottom_up_; }

    void shrink() { queue_.shrink(); }
    const bit_plane& seen() const noexcept { return queue_.seen(); }

private:
    // What is worth a thread's trip to the shared counter: 32,768 vertices, or edges of a hub.
    static constexpr std::size_t words_per_piece = 512;
    static constexpr std::size_t edges_per_piece = 8192;
    // A smaller level takes less time than waking the threads.
    static constexpr std::size_t least_shared_level = 4096;

    // A view may be searched with the numbering of the graph under it.
    static constexpr bool is_arithmetic =
        boost::mp11::mp_similar<Numbering, arithmetic_numbering<Graph>>::value;

    // A level taken at once has no turns for its vertices, so nobody must look for them.
    template <class Visitor>
    static constexpr bool allows_bulk =
        !is_given<ColorMap> && !watches_expansions<Visitor, Graph> &&
        !listens<Visitor, Graph, event::finish_vertex>;

    template <class Visitor>
    static constexpr bool may_step_bottom_up = can_step_bottom_up<Graph, Numbering> &&
                                               (!is_filtered<Graph> || !Visitor::may_edit);

    // One thread gains by a top-down step only on a graph whose lists it can fetch ahead.
    static constexpr bool may_batch = knows_layout<Graph> && is_read_only<Graph> && is_arithmetic;

    template <class Visitor>
    using picker_type =
        target_picker<Graph, !listens<Visitor, Graph, event::tree_edge> ? edge_use::target
                             : Visitor::wants_only_ends                 ? edge_use::ends
                                                                        : edge_use::all>;

    template <class Visitor>
    static constexpr bool may_share_lists =
        Visitor::takes_threads&& is_arithmetic&& edge_stride<Graph> == stride::jumps;

    // The picker reads several lists before it fires the first event.
    template <class Visitor>
    static constexpr bool may_pick = knows_layout<Graph>&& has_cheap_lists<Graph>&& is_arithmetic&&
                                         picker_type<Visitor>::pays &&
                                     (is_read_only<Graph> || !Visitor::may_edit);

    // Returns whether it has also taken the level.
    template <class Visitor>
    BOOST_FORCEINLINE bool start_level(std::size_t level, Visitor& vis) {
        if constexpr (allows_bulk<Visitor> && Visitor::takes_threads)
            if (BOOST_UNLIKELY(std::exchange(undiscovered_, false)))
                for (const vertex_type v : queue_.level())
                    vis.discover_vertex(v, g_);
        vis.start_level(level);
        if constexpr (Visitor::wants_frontiers)
            vis.visit_frontier(level, queue_.level());
        if constexpr (allows_bulk<Visitor>) {
            // On a path every vertex is a level, so this test must be all that a level costs.
            if (!queue_.is_wide() && queue_.ready() < picking_chooser::least_level &&
                !has_hub<Visitor>())
                return false;
            return !vis.is_done() && !vis.has_pruned() && choose_step(vis);
        }
        return false;
    }

    // Returns whether it has taken the level.
    template <class Visitor>
    BOOST_NOINLINE bool choose_step(Visitor& vis) {
        // Threads may come to find some of the next level, so all of it is told of later.
        if constexpr (may_share_lists<Visitor>)
            undiscovered_ = team_.is_parallel();
        if (queue_.is_wide())
            return take_at_once(vis);
        if constexpr (may_pick<Visitor>)
            if (picking_.picks(g_, queue_))
                return pick_level(vis);
        return false;
    }

    // Whether a narrow level has a list that threads might share.
    template <class Visitor>
    BOOST_FORCEINLINE bool has_hub() const {
        if constexpr (may_share_lists<Visitor>)
            for (std::size_t k = 0; team_.is_parallel() && k < queue_.ready(); ++k)
                if (is_hub(queue_.ring()[k]))
                    return true;
        return false;
    }

    // If u is a hub and threads would pay, lets them expand it and returns true.
    template <class Visitor>
    BOOST_FORCEINLINE bool shares_hub([[maybe_unused]] const vertex_type& u,
                                      [[maybe_unused]] Visitor& vis) {
        if constexpr (allows_bulk<Visitor> && may_share_lists<Visitor>) {
            if (BOOST_UNLIKELY(undiscovered_ && is_hub(u)) && ws_.should_share(team_)) {
                share_hub(u, vis);
                return true;
            }
        }
        return false;
    }

    template <class Visitor>
    BOOST_NOINLINE void share_hub(vertex_type u, Visitor& vis) {
        queue_.add_at_once(
            [&](const bit_plane& seen, bit_plane& queued) { share_list(u, seen, queued, vis); });
    }

    // Sharing a list ends with a pass over all words, which its edges must pay for.
    BOOST_FORCEINLINE bool is_hub(const vertex_type& u) const {
        const auto degree = static_cast<std::size_t>(out_degree(u, g_));
        return degree > 2 * ws_.capacity(edges_per_piece) &&
               degree >= numbering_.size() / bulk_level_ratio;
    }

    template <class Visitor>
    BOOST_FORCEINLINE void tell_of(vertex_type v, Visitor& vis) {
        if constexpr (allows_bulk<Visitor> && Visitor::takes_threads)
            if (undiscovered_)
                return;
        vis.discover_vertex(v, g_);
    }

    template <class Visitor>
    void share_list(const vertex_type& u, const bit_plane& seen, bit_plane& queued, Visitor& vis) {
        ws_.count(&probe::shared_lists);
        detail::expand_in_threads(
            g_, numbering_, u, seen, queued, ws_.capacity(edges_per_piece), team_,
            [&](const edge_t<Graph>& e, const vertex_type&) { vis.tree_edge(e, g_); });
    }

    // Takes the level as the loop in run() would, with the same events in the same order. Returns
    // false if the visitor has stopped it.
    template <class Visitor>
    BOOST_NOINLINE bool pick_level(Visitor& vis) {
        ws_.count(&probe::picking_steps);
        picker_type<Visitor> picker(g_);
        const auto is_white = [&](const vertex_type& v)
                                  BOOST_SUCCINCT_INLINE_LAMBDA { return queue_.is_white(v); };
        const auto drain = [&](std::size_t size) { return admit(picker, size, vis); };
        std::size_t size = 0;
        while (!vis.is_done() && queue_.level_continues()) {
            const vertex_type u = queue_.pop(g_);
            if (!shares_hub(u, vis))
                size = picker.add(u, lists_, size, is_white, drain);
        }
        return admit(picker, size, vis);
    }

    // Queues the targets that are still white, and tells the visitor.
    template <class Picker, class Visitor>
    BOOST_NOINLINE bool admit(Picker& picker, std::size_t size, Visitor& vis) {
        const std::size_t kept = picker.filter(size, queue_.claimer());
        queue_.make_room(kept, [&](std::size_t k) { return picker.target_at(k); });
        for (std::size_t k = 0; k < kept && !vis.is_done(); ++k) {
            vertex_type v = picker.target_at(k);
            if constexpr (listens<Visitor, Graph, event::tree_edge>) {
                edge_t<Graph> e = picker.edge_at(k);
                vis.tree_edge(e, g_);
            }
            queue_.push_claimed(v);
            tell_of(v, vis);
        }
        return !vis.is_done();
    }

    template <class Visitor>
    BOOST_NOINLINE bool take_at_once(Visitor& vis) {
        constexpr bool takes_threads = Visitor::takes_threads;
        const std::size_t n = numbering_.size();
        const std::size_t size = queue_.level().size();
        std::optional<std::uint64_t> reads;
        if constexpr (may_step_bottom_up<Visitor>)
            if (is_closed_)
                reads = direction_.bottom_up_reads(g_, n, queue_.level());
        // A thread cannot tell the table of a vertex that is missing from it.
        const bool parallel =
            takes_threads && (is_dense<Graph> || is_arithmetic) && size >= n / bulk_level_ratio &&
            (reads || size >= ws_.capacity(least_shared_level)) && ws_.should_share(team_);
        const bool batches = may_batch && size >= n / bulk_level_ratio &&
                             bytes_at(n, 2) > ws_.capacity(outer_cache_bytes);
        if (!reads && !parallel && !batches)
            return false;

        undiscovered_ |= parallel;
        const auto found = [&](edge_t<Graph> e, vertex_type v) {
            vis.tree_edge(e, g_);
            tell_of(v, vis);
        };
        return queue_.take_at_once([&](const bit_plane& seen, bit_plane& queued) {
            const auto in_pieces = [&](auto step) {
                return detail::parallel_for(queued.words(), ws_.capacity(words_per_piece),
                                            parallel ? team_ : thread_team(), step);
            };
            if (parallel)
                ws_.count(&probe::parallel_steps);
            if constexpr (may_step_bottom_up<Visitor>) {
                if (reads) {
                    ws_.count(&probe::bottom_up_steps);
                    read_allowance allowance(*reads, queued.words());
                    if (in_pieces([&](std::size_t first, std::size_t last) {
                            return !vis.stopped() &&
                                   allowance.spend_on(last - first, [&](std::int64_t limit) {
                                       return detail::step_bottom_up<takes_threads>(
                                           g_, numbering_, seen, queued, first, last, limit, found);
                                   });
                        }))
                        return has_stepped_bottom_up_ = true;
                    ws_.count(&probe::abandoned_steps);
                }
            }
            if constexpr (takes_threads || may_batch) {
                if (!parallel && !batches)
                    return false;
                if (!parallel)
                    ws_.count(&probe::batched_steps);
                // Hubs wait until all threads can take pieces of them. With more than these, there
                // is enough for each thread to take whole ones.
                std::array<vertex_type, 128> hubs{};
                std::atomic<std::size_t> met{0};
                const auto puts_off = [&]([[maybe_unused]] const vertex_type& u) {
                    if constexpr (may_share_lists<Visitor>)
                        if (parallel && is_hub(u))
                            if (const std::size_t k = met++; k < hubs.size())
                                return hubs[k] = u, true;
                    return false;
                };
                const bool whole = in_pieces([&](std::size_t first, std::size_t last) {
                    detail::step_top_down<takes_threads>(g_, numbering_, seen, queued, first, last,
                                                         found, puts_off);
                    return parallel || !vis.is_done();
                });
                if constexpr (may_share_lists<Visitor>)
                    for (std::size_t k = 0; k < (std::min)(met.load(), hubs.size()); ++k)
                        share_list(hubs[k], seen, queued, vis);
                return whole;
            } else {
                return false;
            }
        });
    }

    const Graph& g_;
    const Numbering& numbering_;
    workspace& ws_;
    ColorMap color_;

    queue_type queue_;
    list_reader<Graph> lists_;
    direction_chooser direction_;
    picking_chooser picking_;
    thread_team team_;
    bool is_closed_ = true; // no black vertex has a white out-neighbour
    bool has_stepped_bottom_up_ = false;
    bool undiscovered_ = false; // the visitor hears of the next level only when that starts
};

} // namespace boost_succinct::detail

#endif
