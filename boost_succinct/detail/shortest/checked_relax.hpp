// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SHORTEST_CHECKED_RELAX_HPP
#define BOOST_SUCCINCT_DETAIL_SHORTEST_CHECKED_RELAX_HPP

// A sum that is too large for the distance type gives no path. That is an error only if its target
// finds no other path, so a search notes that it has met one, and looks closer at its end.

#include <boost_succinct/detail/bgl/facts.hpp>
#include <boost_succinct/detail/bits/intrinsics.hpp>
#include <boost_succinct/detail/queue/distance_rules.hpp>

namespace boost_succinct::detail {

/// What BGL's relax does, or unless BothWays its relax_target, but always inline.
/// Sets `overflowed` for a sum that is too large. One that is beyond the type and would count as
/// better, as can be with negative weights and for longest paths, throws at once.
template <bool BothWays, class Graph, class Maps, class Rules>
BOOST_FORCEINLINE bool checked_relax(const edge_t<Graph>& e, const Graph& g, Maps& maps,
                                     Rules& rules, [[maybe_unused]] bool& overflowed) {
    using weight = value_t<decltype(Maps::weight)>;
    const auto relax = [&](const auto& combine) BOOST_SUCCINCT_INLINE_LAMBDA {
        const vertex_t<Graph> u = source(e, g), v = target(e, g);
        const value_t<decltype(Maps::distance)> at_u = get(maps.distance, u),
                                                at_v = get(maps.distance, v);
        const weight& w = get(maps.weight, e);
        const auto lower = [&](const auto& from, const auto& d, const auto& to, const auto& old)
                               BOOST_SUCCINCT_INLINE_LAMBDA {
                                   put(maps.distance, to, combine(d, w));
                                   // The map may have rounded the gain away.
                                   return rules.compare(get(maps.distance, to), old) &&
                                          (put(maps.predecessor, to, from), true);
                               };
        if (rules.compare(combine(at_u, w), at_v))
            return lower(u, at_u, v, at_v);
        return BothWays && is_undirected<Graph> && rules.compare(combine(at_v, w), at_u) &&
               lower(v, at_v, u, at_u);
    };
    if constexpr (Rules::template sums<weight>) {
        return relax([&](const auto& known, const weight& w) BOOST_SUCCINCT_INLINE_LAMBDA {
            using distance = typename Rules::distance;
            using sum = decltype(rules.capped_sum(known, w));
            const auto d = static_cast<distance>(known);
            if (BOOST_UNLIKELY(rules.wraps(d, w)) &&
                !(Rules::template adds<weight> && w > weight())) {
                if (rules.compare(d, rules.inf) &&
                    rules.compare(static_cast<distance>(w), rules.inf))
                    throw_distance_overflow();
                return static_cast<sum>(rules.inf);
            }
            if (BOOST_UNLIKELY(rules.overflows(d, w)))
                overflowed = true;
            return rules.capped_sum(known, w);
        });
    } else {
        return relax(rules.combine);
    }
}

/// Once all finite distances are known: throws if an edge for which was_tried(edge) is true has a
/// sum that is too large, and its target has no distance.
template <class Graph, class Maps, class Rules, class WasTried>
BOOST_NOINLINE void check_overflows([[maybe_unused]] const Graph& g, [[maybe_unused]] Maps& maps,
                                    [[maybe_unused]] Rules& rules,
                                    [[maybe_unused]] WasTried was_tried) {
    if constexpr (!Rules::template adds<value_t<decltype(Maps::weight)>>)
        return;
    else if constexpr (!lists_vertices<Graph>)
        throw_distance_overflow();
    else
        detail::for_each_arc(g, [&](const edge_t<Graph>& e) {
            const auto distance_of = [&](const vertex_t<Graph>& v) {
                return static_cast<typename Rules::distance>(get(maps.distance, v));
            };
            if (was_tried(e) && !rules.compare(distance_of(target(e, g)), rules.inf) &&
                rules.overflows(distance_of(source(e, g)),
                                value_t<decltype(Maps::weight)>(get(maps.weight, e))))
                throw_distance_overflow();
        });
}

} // namespace boost_succinct::detail

#endif
