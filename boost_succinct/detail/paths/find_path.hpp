// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_PATHS_FIND_PATH_HPP
#define BOOST_SUCCINCT_DETAIL_PATHS_FIND_PATH_HPP

#include <boost_succinct/detail/bfs/select_engine.hpp>
#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/paths/path_tracer.hpp>
#include <boost_succinct/detail/paths/two_ended_search.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_succinct::detail {

/// A short path is found from both ends. A search that outgrows that has met a good part of the
/// graph, and can afford to start again as a BFS that keeps a trace.
template <class Kind, class Allocator, class Graph, class IndexMap>
class path_finder {
    using policy_type = space::policy<Kind, Allocator>;
    using vertex_type = vertex_t<Graph>;
    using numbering_type = numbering_t<Graph, IndexMap>;
    using tracer = path_tracer<Graph, numbering_type>;
    using two_ended = two_ended_search<Graph, numbering_type>;
    using path = std::vector<vertex_type>;

public:
    path_finder(const policy_type& policy, const Graph& g, IndexMap index, const vertex_type& s)
        : policy_(policy), g_(g), index_(index), s_(s), ws_(policy),
          numbering_(detail::make_numbering(g, index, ws_)), n_(numbering_.size()),
          trace_bytes_(bytes_for_trace()) {}

    path find(const vertex_type& t) {
        if constexpr (is_budget<Kind>) { // is refused now or never
            probe query;
            query.only_asks = true;
            extend(policy_access::with_probe(policy_, query), trace::tree_edges);
        }
        const std::size_t bytes =
            (std::min)(ws_.cap(n_), two_ended::bytes_for(n_, 0) + trace_bytes_);
        const std::size_t entries = ws_.capacity(two_ended::entries_in(n_, bytes));
        if (ws_.answers_query(n_, [&] { return bytes; })) {
            extend(policy_, trace::tree_edges);
            return {};
        }
        if (s_ == t)
            return {t};
        if (entries >= 2)
            if (std::optional<path> found = two_ended(g_, numbering_, entries, ws_).run(s_, t))
                return std::move(*found);
        ws_.count(&probe::handovers);
        return find_by_tracing(t);
    }

private:
    // The trace gets what a budget leaves beside the fastest BFS, but a quarter of a bit per vertex
    // at least.
    std::size_t bytes_for_trace() const {
        const std::size_t least = bytes_at(n_, 1, 4) + tracer::least_bytes;
        if constexpr (is_budget<Kind>) {
            const std::size_t taken =
                plane_search<Graph, numbering_type, absent, false>::least_bytes(numbering_) +
                bytes_at(n_, 1, 16); // its ring
            return (std::max)(least, (std::min)(ws_.cap(n_) - (std::min)(ws_.cap(n_), taken),
                                                n_ * tracer::least_bytes));
        } else {
            return (std::max)(
                {least, ws_.allowance() / 2,
                 is_three_color<Kind> ? ternary_array::bytes_for(n_) : bytes_at(n_, 2)});
        }
    }

    // Each search of the tree edges ends a bufferful earlier than the last, so there are O(log n).
    path find_by_tracing(const vertex_type& t) {
        constexpr std::size_t worth_a_guess = 16; // edges still to go
        bool may_try_levels = trace_bytes_ >= ternary_array::bytes_for(n_);
        reversed_ = {t};
        for (std::optional<std::size_t> left; left != 0;) {
            const bool by_levels = may_try_levels && (is_undirected<Graph> || left > worth_a_guess);
            may_try_levels &= !by_levels;
            if (left)
                ws_.count(&probe::retraces);
            if (!(left = extend(policy_, by_levels ? trace::levels : trace::tree_edges)))
                return {};
        }
        std::reverse(reversed_.begin(), reversed_.end());
        return std::move(reversed_);
    }

    std::optional<std::size_t> extend(const policy_type& policy, trace kind) {
        std::optional<std::size_t> left;
        detail::with_bfs_engine<tracer>(
            policy, g_, boost::vertex_index_map(index_), colors_start::white, trace_bytes_,
            [&](auto& engine, const numbering_type& numbering, workspace& ws) {
                tracer vis(g_, numbering, reversed_, kind, trace_bytes_, ws);
                engine.run(std::addressof(s_), std::addressof(s_) + 1, vis);
                left = vis.walk_back(engine, s_);
            });
        return left;
    }

    const policy_type& policy_;
    const Graph& g_;
    IndexMap index_;
    vertex_type s_;
    policy_workspace<Kind, Allocator> ws_;
    numbering_type numbering_;
    std::size_t n_;
    std::size_t trace_bytes_;
    path reversed_;
};

} // namespace boost_succinct::detail

#endif
