// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_SPANNING_EDGE_LIST_FOREST_HPP
#define BOOST_SUCCINCT_DETAIL_SPANNING_EDGE_LIST_FOREST_HPP

#include <boost_succinct/detail/bgl/maps.hpp>
#include <boost_succinct/detail/call/prologue.hpp>
#include <boost_succinct/detail/queue/distance_rules.hpp>
#include <boost_succinct/detail/visitor/reached_set.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <numeric>

namespace boost_succinct::detail {

/// Whether disjoint_sets finds get() for a pointer depends on the order of a user's includes.
template <class Map>
auto as_class(Map map) {
    if constexpr (is_array_map<Map>)
        return boost::make_iterator_property_map(map, boost::identity_property_map());
    else
        return map;
}

/// BGL does not ask for num_edges, which on other graphs may take long or be missing.
template <class Graph>
std::size_t count_edges_up_to(const Graph& g, std::size_t most) {
    if constexpr (has_own_edge_list<Graph>)
        return (std::min)(static_cast<std::size_t>(num_edges(g)), most);
    std::size_t count = 0;
    for (auto [e, end] = edges(g); e != end && count < most; ++e)
        ++count;
    return count;
}

/// A union-find structure over only the vertices that it is asked about.
template <class Graph, class Numbering>
class sparse_sets {
    using set_type = reached_set<Graph, Numbering>;

public:
    static std::size_t bytes_for(std::size_t n, std::size_t most) noexcept {
        return set_type::list_bytes(n, most) + set_type::table_bytes(most) +
               most * (1 + sizeof(std::size_t));
    }

    sparse_sets(const Numbering& numbering, std::size_t most, workspace& ws)
        : met_(numbering, set_type::never, true, ws), ranks_(most, &ws), parents_(most, &ws),
          sets_(detail::as_class(ranks_.data()), detail::as_class(parents_.data())) {
        std::iota(parents_.begin(), parents_.end(), std::size_t{0});
    }

    std::size_t find_set(const vertex_t<Graph>& v) { return sets_.find_set(met_.place_of(v)); }
    void link(std::size_t a, std::size_t b) { sets_.link(a, b); }

private:
    template <class T>
    using map = boost::iterator_property_map<T*, boost::identity_property_map>;

    set_type met_;
    work_vector<std::uint8_t> ranks_;
    work_vector<std::size_t> parents_;
    boost::disjoint_sets<map<std::uint8_t>, map<std::size_t>> sets_;
};

/// A minimum spanning forest from edges(g) alone, for a graph whose lists cannot stand in
/// for that. That needs a union-find structure, and so words for each vertex that has an edge. But
/// the edges pass through a buffer of 2n, which Kruskal's algorithm reduces to a forest whenever it
/// is full. A short buffer is sorted by the standard's heap, as in BGL, so that equal weights come
/// in BGL's order if all edges fit.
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
    using sparse_type = sparse_sets<Graph, decltype(call.numbering)>;
    constexpr bool owns_sets = !has_ranks && !has_parents;
    const std::size_t dense_bytes =
        (has_ranks ? 0 : n) + (has_parents ? 0 : n * sizeof(vertex_t<Graph>));
    const bool is_sparse =
        owns_sets && capacity < n && sparse_type::bytes_for(n, 2 * capacity) < dense_bytes;
    const std::size_t bytes = capacity * sizeof(entry) +
                              (std::min)(capacity, in_order) * sizeof(std::uint32_t) +
                              (is_sparse ? sparse_type::bytes_for(n, 2 * capacity) : dense_bytes);
    call.limits().require(bytes, n);
    call.run({n, bytes}, [&](workspace& ws) {
        work_vector<std::uint8_t> own_ranks(has_ranks || is_sparse ? 0 : n, &ws);
        work_vector<vertex_t<Graph>> own_parents(has_parents || is_sparse ? 0 : n,
                                                 vertex_t<Graph>(), &ws);
        const auto ranks = detail::argument_or<boost::vertex_rank_t>(
            params, own_map<decltype(call.numbering), std::uint8_t>{&numbering, &own_ranks});
        const auto parents = detail::argument_or<boost::vertex_predecessor_t>(
            params, own_map<decltype(call.numbering), vertex_t<Graph>>{&numbering, &own_parents});
        boost::disjoint_sets<decltype(detail::as_class(ranks)), decltype(detail::as_class(parents))>
            sets(detail::as_class(ranks), detail::as_class(parents));
        work_vector<entry> kept(&ws);
        kept.reserve(capacity);

        const auto with_sets = [&](auto job) {
            if constexpr (owns_sets)
                if (is_sparse)
                    return job(sparse_type(numbering, 2 * capacity, ws));
            for (auto [v, end] = vertices(g); v != end; ++v)
                sets.make_set(static_cast<vertex_t<Graph>>(*v));
            job(sets);
        };
        const auto joins = [&](auto& trees, const entry& x) {
            const auto u = trees.find_set(static_cast<vertex_t<Graph>>(source(x.e, g)));
            const auto v = trees.find_set(static_cast<vertex_t<Graph>>(target(x.e, g)));
            return !(u == v) && (trees.link(u, v), true);
        };
        const auto reduce = [&](auto&& trees) {
            std::sort(kept.begin(), kept.end(),
                      [](const entry& a, const entry& b) { return b.weight > a.weight; });
            const auto closes_cycle = [&](const entry& x) { return !joins(trees, x); };
            kept.erase(std::remove_if(kept.begin(), kept.end(), closes_cycle), kept.end());
        };
        for (auto [it, end] = edges(g); it != end; ++it) {
            if (kept.size() == full)
                with_sets(reduce);
            const edge_t<Graph> e = *it;
            detail::refuse_nan(kept.emplace_back(entry{get(weights, e), e}).weight);
        }
        if (kept.size() > in_order) {
            with_sets(reduce);
            for (const entry& x : kept)
                *out++ = x.e;
            return;
        }
        const auto heavier = [at = kept.data()](std::uint32_t a, std::uint32_t b) {
            return at[a].weight > at[b].weight;
        };
        work_vector<std::uint32_t> heap(kept.size(), &ws);
        std::iota(heap.begin(), heap.end(), 0U);
        for (auto end = heap.begin(); end != heap.end();)
            std::push_heap(heap.begin(), ++end, heavier);
        with_sets([&](auto&& trees) {
            for (auto end = heap.end(); end != heap.begin();) {
                std::pop_heap(heap.begin(), end--, heavier);
                if (joins(trees, kept[*end]))
                    *out++ = kept[*end].e;
            }
        });
    });
}

} // namespace boost_succinct::detail

#endif
