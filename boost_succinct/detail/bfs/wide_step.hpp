// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_WIDE_STEP_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_WIDE_STEP_HPP

#include <boost_succinct/detail/bfs/bulk_steps.hpp>
#include <boost_succinct/detail/bfs/level_queue.hpp>
#include <boost_succinct/detail/visitor/protocol.hpp>

#include <boost/mp11/function.hpp>

namespace boost_succinct::detail {

/// Takes a wide level of a level_queue at once, by one of the steps of bulk_steps.hpp, where that
/// pays. It is also all that a BFS knows of threads. The vertices get no turns, so the visitor must
/// ignore those and the edges outside the tree.
template <class Graph, class Numbering, class Queue>
class wide_step {
    using vertex_type = vertex_t<Graph>;

    // A view may be searched with the numbering of the graph under it.
    static constexpr bool is_arithmetic =
        boost::mp11::mp_similar<Numbering, arithmetic_numbering<Graph>>::value;

    template <class Visitor>
    static constexpr bool may_step_bottom_up = can_step_bottom_up<Graph, Numbering> &&
                                               (!is_filtered<Graph> || !Visitor::may_edit);

    // One thread gains by a top-down step only on a graph whose lists it can fetch ahead.
    static constexpr bool may_batch = knows_layout<Graph> && is_read_only<Graph> && is_arithmetic;

    template <class Visitor>
    static constexpr bool may_share_lists =
        Visitor::takes_threads&& is_arithmetic&& edge_stride<Graph> == stride::jumps;

public:
    wide_step(const Graph& g, const Numbering& numbering, Queue& queue, const thread_team& team,
              workspace& ws)
        : g_(g), numbering_(numbering), ws_(ws), queue_(queue), team_(team) {}

    void restart() noexcept { direction_ = {}; }
    /// From now on a black vertex may have a white out-neighbour.
    void rule_out_bottom_up() noexcept { is_closed_ = false; }
    bool has_stepped_bottom_up() const noexcept { return has_stepped_bottom_up_; }

    /// Whether threads may take pieces of a hub's list in any level.
    template <class Visitor>
    bool shares_lists() const noexcept {
        return may_share_lists<Visitor> && team_.is_parallel();
    }

    /// Threads fire no discover_vertex, so what they may help to find is told when its level
    /// starts. In a narrow level they help only with a hub.
    template <class Visitor>
    void start_level(Visitor& vis) {
        if constexpr (Visitor::takes_threads) {
            const bool is_untold =
                std::exchange(defers_events_, shares_lists<Visitor>() && !queue_.is_narrow());
            if (is_untold)
                for (const vertex_type v : queue_.level())
                    vis.discover_vertex(v, g_);
        }
        if constexpr (may_share_lists<Visitor>) {
            if (team_.is_parallel() && !defers_events_)
                for (const vertex_type v : queue_.level())
                    defers_events_ |= is_hub(v);
        }
    }

    bool defers_events() const noexcept { return defers_events_; }
    void end_search() noexcept { defers_events_ = false; }

    template <class Visitor>
    BOOST_FORCEINLINE void tell_of(vertex_type v, Visitor& vis) {
        if (!Visitor::takes_threads || !defers_events_)
            vis.discover_vertex(v, g_);
    }

    /// If u is a hub and threads would pay, lets them expand it and returns true.
    template <class Visitor>
    BOOST_FORCEINLINE bool take_hub([[maybe_unused]] const vertex_type& u,
                                    [[maybe_unused]] Visitor& vis) {
        if constexpr (may_share_lists<Visitor>) {
            if (BOOST_UNLIKELY(defers_events_ && is_hub(u)) && ws_.should_share(team_)) {
                queue_.add_at_once([&](const bit_plane& seen, bit_plane& queued) {
                    share_list(u, seen, queued, vis);
                });
                return true;
            }
        }
        return false;
    }

    /// Returns false if the level must still be popped.
    template <class Visitor>
    BOOST_NOINLINE bool take_level(Visitor& vis) {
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

        defers_events_ |= parallel;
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

private:
    // What is worth a thread's trip to the shared counter: 32,768 vertices, or edges of a hub.
    static constexpr std::size_t words_per_piece = 512;
    static constexpr std::size_t edges_per_piece = 8192;
    // A smaller level takes less time than waking the threads.
    static constexpr std::size_t least_shared_level = 4096;

    // Sharing a list ends with a pass over all words, which its edges must pay for.
    BOOST_FORCEINLINE bool is_hub(const vertex_type& u) const {
        const auto degree = static_cast<std::size_t>(out_degree(u, g_));
        return degree > 2 * ws_.capacity(edges_per_piece) &&
               degree >= numbering_.size() / bulk_level_ratio;
    }

    template <class Visitor>
    BOOST_NOINLINE void share_list(const vertex_type& u, const bit_plane& seen, bit_plane& queued,
                                   Visitor& vis) {
        ws_.count(&probe::shared_lists);
        detail::expand_in_threads(
            g_, numbering_, u, seen, queued, ws_.capacity(edges_per_piece), team_,
            [&](const edge_t<Graph>& e, const vertex_type&) { vis.tree_edge(e, g_); });
    }

    const Graph& g_;
    const Numbering& numbering_;
    workspace& ws_;
    Queue& queue_;
    direction_chooser direction_;
    thread_team team_;
    bool is_closed_ = true; // no black vertex has a white out-neighbour
    bool has_stepped_bottom_up_ = false;
    bool defers_events_ = false;
};

} // namespace boost_succinct::detail

#endif
