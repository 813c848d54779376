// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_THREE_COLOR_THREE_COLOR_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_THREE_COLOR_THREE_COLOR_SEARCH_HPP

#include <boost_succinct/detail/bfs/expand.hpp>
#include <boost_succinct/detail/bfs/vertex_ring.hpp>
#include <boost_succinct/detail/graph/in_arcs.hpp>
#include <boost_succinct/detail/three_color/lazy_store.hpp>
#include <boost_succinct/detail/visitor/sink.hpp>

namespace boost_succinct::detail {

/// BFS in three colours: Hagerup, "Fast Breadth-First Search in Still Less Space", section 1.2.
//
// Narrow levels wait in a ring. A level that outgrows it is only gray, and so will its successor
// be; but only this level has black in-neighbours. Three rounds over the gray vertices then take
// it:
//
//     1  expand those with a black in-neighbour;
//     2  expand those with neither that nor a white out-neighbour: dead ends of the next level;
//     3  blacken those with no white out-neighbour, which are the vertices expanded in 1 and 2.
//
// Round 2 discovers nothing and only fires events. Sources have no black in-neighbour, so too many
// of them are read from their range a second time.
template <class Graph, class Numbering, class ColorMap, class Store>
class three_color_search {
    using vertex_type = vertex_t<Graph>;

public:
    static std::size_t worst_bytes(const Numbering& numbering, colors_start start, unsigned stride,
                                   const workspace&) {
        const std::size_t n = numbering.size();
        const bool borrows = may_borrow<Store, Numbering, ColorMap> && start == colors_start::white;
        return (borrows ? summarized_trits::summary_bytes(n) : Store::bytes_for(n, stride)) +
               ring_bytes(n, stride) + 64 * sizeof(vertex_type) + numbering.table_bytes();
    }

    /// `stride` is the parameter t of Theorem 4.2.
    three_color_search(const Graph& g, Numbering& numbering, ColorMap color, colors_start start,
                       unsigned stride, workspace& ws)
        : g_(g), numbering_(numbering), color_(color), ws_(ws), start_(start),
          // A _visit call grows the ring by doubling, and notes as many vertices again.
          ring_(ws.capacity(ring_bytes(numbering.size(), stride) / sizeof(vertex_type) /
                            (start == colors_start::white ? 1 : 4)),
                ws),
          store_(numbering, color, stride, start == colors_start::white ? 0 : ring_.limit(), ws) {
        if (start == colors_start::white)
            ring_.grow(ring_.limit());
    }

    /// Searches from the sources. May be called again, unless the visitor stopped it.
    template <class Iterator, class Visitor>
    void run(Iterator first, Iterator last, Visitor& vis) {
        for (Iterator it = first; it != last; ++it) {
            const auto s = static_cast<vertex_type>(*it);
            if (is_white(s) || (start_ == colors_start::as_given && !is_waiting(s)))
                discover(s, vis);
        }
        for (std::size_t level = 0; grays_ != 0 && !detail::stopped(vis); ++level) {
            detail::start_level(vis, level);
            if (!wide_) {
                take_from_ring(vis);
            } else if (level == 0) {
                for (; first != last; ++first)
                    if (const auto s = static_cast<vertex_type>(*first); is_waiting(s))
                        expand_and_finish(s, vis);
            } else {
                take_in_rounds(level, vis);
            }
        }
    }

    BOOST_FORCEINLINE bool is_white(const vertex_type& v) const {
        if constexpr (is_given<ColorMap>)
            return detail::is_white_in(color_, v);
        else
            return stored(v) == shade::white;
    }

    bool is_gray(const vertex_type& v) const {
        if constexpr (is_given<ColorMap>)
            return detail::is_gray_in(color_, v);
        else
            return stored(v) == shade::gray;
    }

    template <class Visitor>
    BOOST_FORCEINLINE void discover(vertex_type v, Visitor& vis) {
        store_.set(v, shade::gray);
        ++grays_;
        if (!wide_ && !ring_.push(v))
            widen();
        detail::paint<shade::gray>(color_, v);
        vis.discover_vertex(v, g_);
    }

    static void shrink() noexcept {}
    static void use_threads(int) noexcept {}

private:
    // The ternary store has 1/64 bit per vertex to spare; the minimal one O(log^2 n / t) bits.
    static std::size_t ring_bytes(std::size_t n, unsigned stride) noexcept {
        return Store::repeats ? 4096 / stride : (std::max)(n / 512, std::size_t{128});
    }

    BOOST_FORCEINLINE shade stored(const vertex_type& v) const {
        return (*store_).get(numbering_.index(v));
    }

    bool is_waiting(const vertex_type& v) const {
        return store_.is_built() ? stored(v) == shade::gray : is_gray(v) && ring_.holds(v);
    }

    BOOST_NOINLINE void widen() {
        ws_.count(&probe::widenings);
        numbering_.prepare();
        ring_.truncate(ready_);
        wide_ = true;
    }

    template <class Visitor>
    BOOST_FORCEINLINE void finish(vertex_type u, Visitor& vis) {
        store_.set(u, shade::black);
        --grays_;
        detail::paint<shade::black>(color_, u);
        vis.finish_vertex(u, g_);
    }

    template <class Visitor>
    void expand_and_finish(const vertex_type& u, Visitor& vis) {
        detail::expand(g_, u, vis, *this);
        finish(u, vis);
    }

    template <class Visitor>
    void take_from_ring(Visitor& vis) {
        const bool may_repeat = Store::repeats && ring_.size() != grays_;
        for (ready_ = ring_.size(); ready_ != 0 && !detail::stopped(vis);) {
            --ready_;
            const vertex_type u = ring_.pop(g_);
            if (!may_repeat || is_waiting(u))
                expand_and_finish(u, vis);
        }
    }

    template <class Visitor>
    BOOST_NOINLINE void take_in_rounds(std::size_t level, Visitor& vis) {
        const auto round = [&](bool tidy, auto step) {
            (*store_).for_each_gray(tidy, [&](std::size_t i) {
                if (!detail::stopped(vis))
                    step(numbering_.vertex(i));
            });
        };
        round(false, [&](const vertex_type& u) {
            if (has_black_in_neighbour(u))
                detail::expand(g_, u, vis, *this);
        });
        if constexpr (watches_expansions<Visitor, Graph>) {
            detail::start_level(vis, level + 1);
            round(false, [&](const vertex_type& u) {
                if (!has_black_in_neighbour(u) && !has_white_out_neighbour(u))
                    detail::expand(g_, u, vis, *this);
            });
        }
        round(true, [&](const vertex_type& u) {
            if (!has_white_out_neighbour(u))
                finish(u, vis);
        });

        if (grays_ <= ring_.limit() - ring_.limit() / 8) {
            wide_ = false;
            round(false, [&](const vertex_type& u) { wide_ |= !ring_.push(u); });
            if (wide_)
                ring_.truncate(0);
            else
                ws_.count(&probe::narrowings);
        }
    }

    bool has_black_in_neighbour(const vertex_type& u) const {
        for (auto [e, end] = detail::arcs_into(g_, u); e != end; ++e)
            if (stored(detail::tail_of(g_, *e)) == shade::black)
                return true;
        return false;
    }

    bool has_white_out_neighbour(const vertex_type& u) const {
        for (auto [e, end] = out_edges(u, g_); e != end; ++e)
            if (is_white(target(*e, g_)))
                return true;
        return false;
    }

    const Graph& g_;
    Numbering& numbering_;
    ColorMap color_;
    workspace& ws_;
    colors_start start_;
    vertex_ring<vertex_type> ring_;
    lazy_store<Store, Numbering, ColorMap> store_;
    std::size_t grays_ = 0;
    std::size_t ready_ = 0; // the ring's first entries, which belong to this level
    bool wide_ = false;     // the next level is not in the ring
};

} // namespace boost_succinct::detail

#endif
