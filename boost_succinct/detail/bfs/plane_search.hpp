// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_PLANE_SEARCH_HPP

#include <boost_succinct/detail/bfs/narrow_step.hpp>
#include <boost_succinct/detail/bfs/plan.hpp>
#include <boost_succinct/detail/bfs/wide_step.hpp>

namespace boost_succinct::detail {

/// The default BFS engine. It takes the vertices level by level from a level_queue, in about two
/// bits per vertex. Narrow levels go to a narrow_step, and wide ones to a wide_step if the visitor
/// provably could not tell. What those leave is taken turn by turn.
///
/// ColorMap is the caller's colour map, or `absent`. If there is one, it alone says which vertices
/// are white, since the visitor may write to it. TellsGray says whether the visitor must be able to
/// tell gray targets from black ones.
template <class Graph, class Numbering, class ColorMap, bool TellsGray>
class plane_search {
    using vertex_type = vertex_t<Graph>;
    static constexpr shades told = is_given<ColorMap> ? shades::none
                                   : TellsGray        ? shades::all
                                                      : shades::white;
    using queue_type = level_queue<Numbering, told>;
    using narrow = narrow_step<plane_search, Graph, told, ColorMap>;
    friend narrow;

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
        : g_(g), ws_(ws), color_(color), queue_(numbering, plan.ring, plan.lists_levels, ws),
          wide_(g, numbering, queue_, plan.team, ws) {}

    /// Searches from the sources. May be called again, unless the visitor stopped it.
    template <class Iterator, class Visitor, class Sources = white_sources>
    void run(Iterator first, Iterator last, Visitor& vis, Sources&& is_new = Sources()) {
        wide_.end_search();
        for (; first != last && !vis.stopped(); ++first) {
            const auto s = static_cast<vertex_type>(*first);
            detail::check_source<!is_given<ColorMap>>(g_, s);
            if (is_new(*this, s))
                discover(s, vis);
        }
        for (std::size_t level = 0; queue_.next_level(); ++level) {
            if constexpr (allows_bulk<Visitor>)
                wide_.start_level(vis);
            vis.start_level(level);
            if constexpr (Visitor::wants_frontiers)
                vis.visit_frontier(level, queue_.level());
            if (!take_level(level, vis))
                return;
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
        wide_.tell_of(v, vis);
    }

    void blacken(const vertex_type& v) {
        queue_.blacken(v);
        detail::paint<shade::black>(color_, v);
    }

    /// Makes all vertices white again, given the words of a bit plane that hold the others.
    template <class Words>
    void restart(const Words& touched) noexcept {
        queue_.restart(touched);
        wide_.restart();
    }

    /// Makes just these vertices black. They may lead to white ones.
    void assume_seen(const bit_plane& black) noexcept {
        queue_.assume_seen(black);
        wide_.rule_out_bottom_up();
    }

    bool has_stepped_bottom_up() const noexcept { return wide_.has_stepped_bottom_up(); }

    void shrink() { queue_.shrink(); }
    const bit_plane& seen() const noexcept { return queue_.seen(); }

private:
    template <class Visitor>
    static constexpr bool allows_bulk =
        !is_given<ColorMap> && !watches_expansions<Visitor, Graph> &&
        !listens<Visitor, Graph, event::finish_vertex>;

    // The picker reads several lists before it fires the first event.
    template <class Visitor>
    static constexpr bool may_pick =
        allows_bulk<Visitor>&& target_picker<Graph>::suits && !is_tabled<Numbering> &&
        (is_read_only<Graph> || !Visitor::may_edit);

    // Chooses the step. Returns whether the search goes on.
    template <class Visitor>
    BOOST_FORCEINLINE bool take_level(std::size_t& level, Visitor& vis) {
        if (queue_.is_narrow() && detail::paging_of(g_) == nullptr && !wide_.defers_events())
            take_narrow_levels(level, vis);
        else if constexpr (allows_bulk<Visitor>)
            if (queue_.is_wide() && !vis.is_done() && !vis.has_pruned() && wide_.take_level(vis))
                return true;
        if (!vis.is_done() && queue_.level_continues())
            take_turns(vis);
        return !vis.is_done();
    }

    template <class Visitor>
    BOOST_NOINLINE void take_narrow_levels(std::size_t& level, Visitor& vis) {
        if constexpr (may_pick<Visitor>)
            if (!vis.has_pruned() && picks())
                pick_level(vis);
        narrow(*this).template run<may_pick<Visitor>>(
            level,
            vis.has_pruned() ? workspace::unlimited
            : picking_pays_  ? 0
                             : next_sample_,
            allows_bulk<Visitor> && wide_.template shares_lists<Visitor>(), vis);
    }

    // One sample of a level serves for the next thousand vertices.
    bool picks() {
        auto& ring = queue_.ring();
        if (ring.size() < target_picker<Graph>::sample_size)
            return false;
        if (ring.at().head >= next_sample_) {
            next_sample_ = ring.at().head + 1024;
            picking_pays_ = target_picker<Graph>::pays(
                g_, ring.at(), [this](const vertex_type& v) { return is_white(v); });
        }
        return picking_pays_;
    }

    template <class Visitor>
    BOOST_NOINLINE void pick_level(Visitor& vis) {
        ws_.count(&probe::picking_steps);
        queue_.ring().grow(std::size_t{1}
                           << bit_width(queue_.ring().size() + 2 * target_picker<Graph>::capacity));
        narrow(*this).pick_level(vis);
    }

    template <class Visitor>
    BOOST_NOINLINE void take_turns(Visitor& vis) {
        while (!vis.is_done() && queue_.level_continues()) {
            const vertex_type u = queue_.pop(g_);
            if constexpr (allows_bulk<Visitor>)
                if (wide_.take_hub(u, vis))
                    continue;
            if (queue_.ring().size() != 0)
                lists_.expect(g_, queue_.ring()[0]);
            detail::take_turn(g_, u, vis, *this, lists_);
        }
    }

    const Graph& g_;
    workspace& ws_;
    ColorMap color_;
    queue_type queue_;
    wide_step<Graph, Numbering, queue_type> wide_;
    list_reader<Graph> lists_;
    std::size_t next_sample_ = 0;
    bool picking_pays_ = false;
};

} // namespace boost_succinct::detail

#endif
