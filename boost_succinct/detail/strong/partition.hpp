// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STRONG_PARTITION_HPP
#define BOOST_SUCCINCT_DETAIL_STRONG_PARTITION_HPP

// Strong components in no particular order: Slota, Rajamanickam and Madduri, "BFS and
// Coloring-Based Parallel Algorithms for Strongly Connected Components and Related Problems".
//
// Most real graphs have one component that is far larger than the others, and many of a single
// vertex. Neither kind needs a depth-first search, which is slow and takes one thread. So there are
// three stages:
//
// - A vertex with many edges, the pivot, probably lies in the large component. That consists of the
//   vertices which the pivot reaches and which reach it, so two breadth-first searches find it.
// - One pass finds the vertices that have no way in, or none out, among the rest.
// - Kosaraju's algorithm takes what is left.

#include <boost_succinct/detail/strong/kosaraju.hpp>
#include <boost_succinct/threads.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>

namespace boost_succinct::detail {

/// Among some vertices at even distances, the one with the most ways through it.
template <class Graph, class Transposed>
std::optional<vertex_t<Graph>> choose_pivot(const Graph& g, const Transposed& transposed,
                                            std::size_t n) {
    constexpr std::size_t samples = 1024;
    std::optional<vertex_t<Graph>> best;
    double most = 0;
    std::size_t k = 0;
    for (auto [v, end] = vertices(g); v != end; ++v) {
        if (k-- != 0)
            continue;
        k = n / samples;
        if (const double ways = static_cast<double>(out_degree(*v, g)) *
                                static_cast<double>(out_degree(*v, transposed));
            ways > most) {
            most = ways;
            best = *v;
        }
    }
    return best;
}

/// Whether v has an edge to another vertex that is not done.
template <class Graph, class Numbering>
BOOST_FORCEINLINE bool leads_on(const Graph& g, const Numbering& numbering,
                                const vertex_t<Graph>& v, const bit_plane& done) {
    for (auto [e, end] = out_edges(v, g); e != end; ++e)
        if (const vertex_t<Graph> u = target(*e, g); !done.test(numbering.index(u)) && !(u == v))
            return true;
    return false;
}

template <class Policy, class Graph, class Sink, class Params>
std::size_t partition_under(const Policy& policy, const Graph& g, Sink& sink, const Params& params,
                            bool is_default) {
    using numbering_type = numbering_t<Graph, argument_t<boost::vertex_index_t, Params>>;
    using forward_type = plane_search<Graph, numbering_type, absent, false>;
    using backward_type = plane_search<transposed_t<Graph>, numbering_type, absent, false>;
    const transposed_holder<Graph> transposed(g);
    tree_numberer<Sink> numberer(sink);

    // Under the caller's own budget, all spare bytes go to the depth-first search.
    const auto plan_bfs = [&](const numbering_type& numbering, const memory_terms& terms) {
        return is_default
                   ? detail::plan_planes<backward_type>(numbering, colors_start::white,
                                                        bytes_at(numbering.size(), 1, 2), terms)
                   : detail::plan_side_bfs<backward_type>(numbering, terms);
    };
    const auto job = [&](auto& engine, numbering_type& numbering, workspace& ws) {
        const std::optional<vertex_t<Graph>> pivot =
            detail::choose_pivot(g, transposed, numbering.size());
        bfs_plan plan = plan_bfs(numbering, ws);
        plan.team = detail::argument_or<threads_t>(params, thread_team());
        bit_plane done(numbering.size(), ws);
        quiet_visitor quiet;
        bool has_stepped_bottom_up = false;
        if (pivot) {
            forward_type forward(g, numbering, absent{}, plan, ws);
            forward.run(std::addressof(*pivot), std::addressof(*pivot) + 1, quiet);
            std::copy_n(forward.seen().data(), done.words(), &done[0]);
            has_stepped_bottom_up = forward.has_stepped_bottom_up();
        }
        backward_type backward(transposed, numbering, absent{}, plan, ws);
        if (pivot) {
            // The way back need not be searched beyond what the pivot reaches. That rules out
            // bottom-up steps, though, which are worth more where they served on the way out.
            if (!has_stepped_bottom_up) {
                for (std::size_t w = 0; w < done.words(); ++w)
                    done[w] = ~done[w];
                backward.assume_seen(done);
                for (std::size_t w = 0; w < done.words(); ++w)
                    done[w] = ~done[w];
            }
            backward.run(std::addressof(*pivot), std::addressof(*pivot) + 1, quiet);
            for (std::size_t w = 0; w < done.words(); ++w)
                done[w] &= backward.seen()[w];
            numberer.start_tree(*pivot);
            for (auto [v, end] = vertices(g); v != end && !numberer.stopped(); ++v)
                if (done.test(numbering.index(*v)))
                    numberer.discover_vertex(static_cast<vertex_t<Graph>>(*v), g);
        }

        // A vertex with no way in or none out among the rest is a component by itself.
        bool is_any_left = false;
        for (auto [it, end] = vertices(g); it != end && !numberer.stopped(); ++it) {
            const vertex_t<Graph> v = *it;
            if (done.test(numbering.index(v)))
                continue;
            if (detail::leads_on(g, numbering, v, done) &&
                detail::leads_on(transposed, numbering, v, done)) {
                is_any_left = true;
            } else {
                done.set(numbering.index(v));
                numberer.start_tree(v);
                numberer.discover_vertex(v, g);
            }
        }
        if (!is_any_left || numberer.stopped())
            return;
        ws.count(&probe::handovers);
        backward.assume_seen(done);
        detail::search_in_reverse_postorder(g, engine, backward, transposed, numberer, ws, &done);
    };
    detail::with_dfs_engine<reversible_rule<Policy, Graph, false>>(
        policy, g, detail::argument<boost::vertex_index_t>(params), absent{}, job,
        [&](const numbering_type& numbering, const memory_terms& terms) {
            return bit_plane::bytes_for(numbering.size()) + plan_bfs(numbering, terms).bytes;
        });
    return numberer.trees;
}

/// By default the depth-first search of the rest is held to a byte per vertex, which it would
/// exceed only on a deep graph with long lists.
template <class Kind, class Allocator, class Graph, class Sink, class Params>
std::size_t strong_partition(const space::policy<Kind, Allocator>& policy, const Graph& g,
                             Sink& sink, const Params& params) {
    if constexpr (std::is_same_v<Kind, space::fast_kind> && numbers_itself<Graph>())
        return detail::partition_under(policy_access::as_kind(policy, space::budget_kind{7.9}), g,
                                       sink, params, true);
    else
        return detail::partition_under(policy, g, sink, params, false);
}

} // namespace boost_succinct::detail

#endif
