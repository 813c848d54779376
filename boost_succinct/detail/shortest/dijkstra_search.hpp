// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_DIJKSTRA_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_DIJKSTRA_SEARCH_HPP

#include <boost_succinct/detail/call/check_source.hpp>
#include <boost_succinct/detail/queue/search_queue.hpp>
#include <boost_succinct/detail/shortest/checked_relax.hpp>
#include <boost_succinct/detail/visitor/wrapper.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace boost_succinct::detail {

template <>
inline constexpr bool ignores_order<boost::default_dijkstra_visitor> = true;

/// Whose events to fire: those of BGL's dijkstra_shortest_paths, or of its _no_color_map, which
/// discovers a vertex only when it gets a distance and reports edges to finished vertices too.
enum class dijkstra_form { colored, colorless };

/// Whether a search goes on when too many vertices wait for BGL's order.
enum class until { done, queue_is_full };

template <class Graph, class Iterator, class Maps, class Rules, class Visitor>
void initialize_distances(const Graph& g, Iterator first, Iterator last, Maps maps,
                          const Rules& rules, Visitor& vis) {
    for (auto [it, end] = vertices(g); it != end; ++it) {
        vertex_t<Graph> v = *it;
        vis.initialize_vertex(v, g);
        if (vis.stopped())
            return;
        put(maps.distance, v, rules.inf);
        put(maps.predecessor, v, v);
        detail::paint<shade::white>(maps.color, v);
    }
    for (; first != last; ++first)
        put(maps.distance, static_cast<vertex_t<Graph>>(*first), rules.zero);
}

/// The engine of the twins of Dijkstra's and Prim's algorithms. It is the textbook loop over a
/// distance map, with all of BGL's events. The Rules say how a weight extends a distance, which is
/// all that tells the two algorithms apart.
///
/// It saves memory in the queue. BGL keeps every waiting vertex in a heap, and each vertex's place
/// in that heap. A search_queue has places only for those that wait. When those are many it keeps
/// only the nearest few, and reads the keys of the others from the distance map when it needs them.
/// So the map must hold the key of every gray vertex at all times.
///
/// Start says whether all vertices begin white, or with the colours and distances that the caller
/// has left in the maps.
template <dijkstra_form Form, colors_start Start, class Graph, class Numbering, class Maps,
          class Rules>
class dijkstra_search {
    using vertex_type = vertex_t<Graph>;
    using distance = typename Rules::distance;
    using weight = value_t<decltype(Maps::weight)>;
    static constexpr bool has_color = is_given<decltype(Maps::color)>;

    static constexpr bool is_indexed = Numbering::exists;
    static constexpr bool may_share_indices =
        !std::is_same_v<Numbering, arithmetic_numbering<Graph>>;

public:
    using queue_type = search_queue<Graph, Numbering, distance, typename Rules::compare_type,
                                    is_indexed ? queue_use::colors : queue_use::waiting>;

    dijkstra_search(const Graph& g, Numbering& numbering, Maps maps, Rules rules,
                    const queue_plan& plan, workspace& ws)
        : g_(g), maps_(maps), rules_(rules), n_(numbering.size()),
          queue_(g, numbering, rules.compare, rules.compare, plan, ws) {}

    /// Returns false if it has left off for a full queue.
    template <class Iterator, class Visitor>
    bool run(Iterator first, Iterator last, Visitor& vis, until end = until::done) {
        for (; first != last && !vis.stopped(); ++first) {
            const auto s = static_cast<vertex_type>(*first);
            detail::check_source(g_, s);
            if (!is_indexed || !waits(s))
                discover(s, vis);
        }
        while (!vis.stopped()) {
            if (BOOST_UNLIKELY(!queue_.is_in_order()) && end == until::queue_is_full)
                return false;
            const auto* const nearest = take_nearest();
            if (!nearest)
                break;
            vertex_type u = nearest->v;
            vis.examine_vertex(u, g_);
            if (Form == dijkstra_form::colorless && !rules_.compare(nearest->key, rules_.inf))
                break;
            if (!vis.skips_edges())
                relax_edges(u, vis);
            if (vis.stopped())
                break;
            detail::paint<shade::black>(maps_.color, u);
            vis.finish_vertex(u, g_);
        }
        return true;
    }

    // The two steps of that loop, for a caller that takes them one by one.

    /// Null at the end. The entry is valid until an edge is relaxed.
    BOOST_FORCEINLINE const typename queue_type::entry* take_nearest() {
        const auto key_of = [&](const vertex_type& v) -> distance {
            return get(maps_.distance, v);
        };

        while (const auto* const nearest = queue_.take_by(key_of, maps_.weight)) {
            if (is_left_over(nearest->v, nearest->key))
                continue;
            if (BOOST_UNLIKELY(overflowed_) && !rules_.compare(nearest->key, rules_.inf))
                check_overflows();
            return nearest;
        }
        if (overflowed_)
            check_overflows();
        return nullptr;
    }

    template <class Visitor>
    BOOST_FORCEINLINE void relax_edges(vertex_type u, Visitor& vis) {
        if (!queue_.is_in_order())
            detail::prefetch_relaxations(g_, u, maps_.distance, maps_.weight, n_);
        for (auto [it, end] = out_edges(u, g_); it != end && !vis.stopped(); ++it)
            examine(*it, u, vis);
    }

    /// Takes over a vertex whose distance another search has put into the map.
    void adopt(const vertex_type& v, bool is_settled) {
        const distance d = get(maps_.distance, v);
        const bool is_finite = rules_.compare(d, rules_.inf);
        overflowed_ |= !is_finite;
        if (is_finite && is_settled)
            queue_.colors().blacken(v);
        else if (!waits(v))
            queue_.push(v, d);
    }

private:
    // Without an index, any vertex may.
    BOOST_FORCEINLINE bool waits([[maybe_unused]] const vertex_type& v) {
        if constexpr (is_indexed)
            return queue_.shade_of(v) == shade::gray;
        else
            return true;
    }

    // Whether the key is from before an earlier turn of u's.
    BOOST_FORCEINLINE bool is_left_over(const vertex_type& u,
                                        [[maybe_unused]] const distance& key) {
        if constexpr (!is_indexed) {
            return shade_of(u) == shade::black;
        } else {
            if (BOOST_LIKELY(!reopened_) || !rules_.compare(key, get(maps_.distance, u)))
                return false;
            queue_.colors().whiten(u);
            queue_.push(u, get(maps_.distance, u));
            return true;
        }
    }

    template <class Visitor>
    BOOST_FORCEINLINE void discover(vertex_type v, Visitor& vis) {
        detail::paint<shade::gray>(maps_.color, v);
        vis.discover_vertex(v, g_);
        if constexpr (has_color && is_indexed) {
            if (may_share_indices && BOOST_UNLIKELY(queue_.colors().is_black(v) || waits(v)))
                queue_.colors().check_unshared(v);
            if (BOOST_UNLIKELY(
                    queue_.colors().is_black(v))) { // the visitor has whitened it since its turn
                queue_.colors().whiten(v);
                reopened_ = true;
            }
        }
        if (has_color && is_indexed && BOOST_UNLIKELY(waits(v)))
            return queue_.lower(v, get(maps_.distance, v));
        queue_.prefetch(v, maps_.weight);
        queue_.push(v, get(maps_.distance, v));
    }

    template <class Visitor>
    BOOST_FORCEINLINE void examine(edge_t<Graph> e, const vertex_type& u, Visitor& vis) {
        const vertex_type v = target(e, g_);
        if constexpr (Form == dijkstra_form::colorless)
            vis.examine_edge(e, g_);
        const weight w = get(maps_.weight, e);
        if (!vis.stopped())
            rules_.check(w);
        if constexpr (Form == dijkstra_form::colored)
            vis.examine_edge(e, g_);
        if (vis.stopped())
            return;

        if constexpr (is_plain) {
            if (changes_nothing<Visitor>(get(maps_.weight, e), u, v)) {
                if (Form == dijkstra_form::colorless || v == u || !queue_.colors().is_black(v))
                    vis.edge_not_relaxed(e, g_);
                return;
            }
        }
        const shade color = shade_of(v);
        if constexpr (Form == dijkstra_form::colorless && may_share_indices && is_indexed)
            if (color != shade::white &&
                BOOST_UNLIKELY(!rules_.compare(get(maps_.distance, v), rules_.inf)))
                queue_.colors().check_unshared(v);
        if (color == shade::black) {
            // BGL's current vertex is still gray.
            if (Form == dijkstra_form::colorless || (!has_color && v == u))
                vis.edge_not_relaxed(e, g_);
            return;
        }
        const bool relaxed = relax(!Visitor::sees_order ? w : get(maps_.weight, e), u, v);
        if (relaxed)
            vis.edge_relaxed(e, g_);
        else
            vis.edge_not_relaxed(e, g_);
        if (vis.stopped())
            return;
        if (color == shade::white && (relaxed || Form == dijkstra_form::colored))
            discover(v, vis);
        else if (relaxed && (!has_color || waits(v))) // else the caller made it gray
            queue_.lower(v, get(maps_.distance, v));
    }

    // The distances are plain numbers, and nobody can tell when they or the weights are read.
    static constexpr bool is_plain =
        !has_color && is_plain_map<decltype(Maps::weight)> &&
        is_plain_map<decltype(Maps::distance)> && std::is_same_v<distance, weight> &&
        (Rules::template adds<weight> ||
         (std::is_arithmetic_v<weight> && std::is_same_v<decltype(Rules::combine), last_weight>));

    // True of most edges, and found with one branch instead of three that are hard to predict.
    template <class Visitor>
    BOOST_FORCEINLINE bool changes_nothing(const weight& w, const vertex_type& u,
                                           const vertex_type& v) {
        const distance old = get(maps_.distance, v);
        const distance d = get(maps_.distance, u);
        // Only the caller can have given a white vertex a distance.
        const auto is_reached = [&]() BOOST_SUCCINCT_INLINE_LAMBDA {
            return (Start == colors_start::white && is_dense<Graph> && !Visitor::sees_order) ||
                   queue_.has_reached(v);
        };
        if constexpr (Rules::template adds<weight>)
            return rules_.wrapping_sum(d, w) >= old &&
                   BOOST_LIKELY(old < rules_.inf && is_reached());
        else // a tree vertex's key says nothing about the edges that come later
            return ((int{w >= old} & int{old < rules_.inf} & int{is_reached()}) |
                    int{queue_.colors().is_black(v)}) != 0;
    }

    // The maps are read again for this, as in BGL: the visitor may have written to them in
    // examine_edge.
    BOOST_FORCEINLINE bool relax(const weight& w, const vertex_type& u, const vertex_type& v) {
        const distance d = get(maps_.distance, u);
        detail::refuse_nan(w);

        const std::optional<distance> sum = rules_.extend(d, w);
        if (!sum) {
            overflowed_ |= rules_.overflows(d, w);
            return false;
        }
        if (!rules_.compare(*sum, get(maps_.distance, v)))
            return false;
        put(maps_.distance, v, *sum);
        put(maps_.predecessor, v, u);
        return true;
    }

    BOOST_FORCEINLINE shade shade_of(const vertex_type& v) const {
        if constexpr (has_color)
            return detail::shade_in(maps_.color, v);
        else
            return queue_.shade_of(v);
    }

    BOOST_NOINLINE void check_overflows() {
        overflowed_ = false;
        // A target that is still white lies behind a pruned vertex.
        detail::check_overflows(g_, maps_, rules_, [this](const auto& e) {
            return shade_of(source(e, g_)) == shade::black &&
                   (Form == dijkstra_form::colorless || shade_of(target(e, g_)) != shade::white);
        });
    }

    const Graph& g_;
    Maps maps_;
    Rules rules_;
    std::size_t n_;
    queue_type queue_;

    bool overflowed_ = false;
    bool reopened_ = false;
};

} // namespace boost_succinct::detail

#endif
