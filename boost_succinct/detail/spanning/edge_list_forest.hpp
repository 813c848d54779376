// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SPANNING_EDGE_LIST_FOREST_HPP
#define BOOST_SUCCINCT_DETAIL_SPANNING_EDGE_LIST_FOREST_HPP

#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/bgl/numbering.hpp>
#include <boost_succinct/detail/call/parameters.hpp>
#include <boost_succinct/detail/call/prologue.hpp>
#include <boost_succinct/detail/queue/distance_rules.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost_succinct::detail {

/// Whether disjoint_sets finds get() for a pointer depends on the order of a user's includes.
template <class Map>
auto as_class(Map map) {
    if constexpr (is_array_map<Map>)
        return boost::make_iterator_property_map(map, boost::identity_property_map());
    else
        return map;
}

/// BGL does not ask for num_edges, which may take long or be missing.
template <class Graph>
std::size_t count_edges_up_to(const Graph& g, std::size_t most) {
    std::size_t count = 0;
    for (auto [e, end] = edges(g); e != end && count < most; ++e)
        ++count;
    return count;
}

/// A minimum spanning forest from edges(g) alone, for a graph whose lists cannot stand in
/// for that. That needs a union-find structure, and so words per vertex. But the edges pass
/// through a buffer of 2n, which Kruskal's algorithm reduces to a forest whenever it is full.
/// A short buffer is sorted by the standard's heap, as in BGL, so that equal weights come in BGL's
/// order if all edges fit.
template <class Policy, class Graph, class OutputIterator, class WeightMap, class Params>
void forest_of_edge_list(const Policy& policy, const Graph& g, OutputIterator& out,
                         WeightMap weights, const Params& params) {
    struct entry {
        value_t<WeightMap> weight;
        edge_t<Graph> e;
    };
    constexpr bool has_ranks = has_argument<boost::vertex_rank_t, Params>;
    constexpr bool has_parents = has_argument<boost::vertex_predecessor_t, Params>;

    auto call = detail::begin_call<algorithm::any_policy>(policy, g, params);
    auto& numbering = call.numbering;
    const std::size_t n = numbering.size();
    const std::size_t in_order = call.limits().capacity(call.limits().most_in_order());
    const std::size_t full = (std::max)(2 * n, in_order);
    const std::size_t capacity = detail::count_edges_up_to(g, full);
    const std::size_t bytes = capacity * sizeof(entry) + (has_ranks ? 0 : n) +
                              (has_parents ? 0 : n * sizeof(vertex_t<Graph>));
    call.limits().require(bytes, n);
    call.run({n, bytes}, [&](workspace& ws) {
        work_vector<std::uint8_t> own_ranks(has_ranks ? 0 : n, &ws);
        work_vector<vertex_t<Graph>> own_parents(has_parents ? 0 : n, vertex_t<Graph>(), &ws);
        const auto ranks = detail::argument_or<boost::vertex_rank_t>(
            params, own_map<decltype(call.numbering), std::uint8_t>{&numbering, &own_ranks});
        const auto parents = detail::argument_or<boost::vertex_predecessor_t>(
            params, own_map<decltype(call.numbering), vertex_t<Graph>>{&numbering, &own_parents});
        boost::disjoint_sets<decltype(detail::as_class(ranks)), decltype(detail::as_class(parents))>
            sets(detail::as_class(ranks), detail::as_class(parents));
        work_vector<entry> kept(&ws);
        kept.reserve(capacity);

        const auto reduce = [&] {
            for (auto [v, end] = vertices(g); v != end; ++v)
                sets.make_set(static_cast<vertex_t<Graph>>(*v));
            if (kept.size() <= in_order) {
                const auto heavier = [](const entry& a, const entry& b) {
                    return a.weight > b.weight;
                };
                for (auto end = kept.begin(); end != kept.end();)
                    std::push_heap(kept.begin(), ++end, heavier);
                for (auto end = kept.end(); end != kept.begin(); --end)
                    std::pop_heap(kept.begin(), end, heavier);
                std::reverse(kept.begin(), kept.end());
            } else {
                std::sort(kept.begin(), kept.end(),
                          [](const entry& a, const entry& b) { return b.weight > a.weight; });
            }
            auto last = kept.begin();
            for (const entry& x : kept) {
                const vertex_t<Graph> u = sets.find_set(source(x.e, g));
                const vertex_t<Graph> v = sets.find_set(target(x.e, g));
                if (!(u == v)) {
                    sets.link(u, v);
                    *last++ = x;
                }
            }
            kept.erase(last, kept.end());
        };
        for (auto [it, end] = edges(g); it != end; ++it) {
            if (kept.size() == full)
                reduce();
            const edge_t<Graph> e = *it;
            detail::refuse_nan(kept.emplace_back(entry{get(weights, e), e}).weight);
        }
        reduce();
        for (const entry& x : kept)
            *out++ = x.e;
    });
}

} // namespace boost_succinct::detail

#endif
