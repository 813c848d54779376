// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_SEARCH_HPP

#include <boost_succinct/detail/bfs/buffer_search.hpp>
#include <boost_succinct/detail/bfs/select_engine.hpp>
#include <boost_succinct/detail/graph/initialize.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include <boost/graph/breadth_first_search.hpp>

namespace boost_succinct::detail {

/// What every overload of succinct_breadth_first_search and _visit comes down to.
template <colors_start Start, class Kind, class Allocator, class Graph, class Iterator,
          class Params>
void breadth_first(const space::policy<Kind, Allocator>& policy, const Graph& g, Iterator first,
                   Iterator last, const Params& params) {
    constexpr bool from_white = Start == colors_start::white;
    detail::check_sources<from_white>(g, first, last);
    auto vis = detail::argument_or<boost::graph_visitor_t>(params, boost::default_bfs_visitor());
    const auto color = detail::argument<boost::vertex_color_t>(params);
    const auto search = [&](auto& engine, auto&...) {
        if constexpr (from_white)
            detail::initialize_vertices<true>(g, vis, color);
        engine.run(first, last, vis);
    };

    if constexpr (!has_argument<boost::buffer_param_t, Params>) {
        detail::with_bfs_engine<decltype(vis), traverses<Iterator, boost::forward_traversal_tag>>(
            policy, g, params, Start, 0, search);
    } else if constexpr (has_argument<boost::vertex_color_t, Params>) {
        if (policy_workspace<Allocator>(policy).answers_query(0, [] { return std::size_t{0}; }))
            return;
        buffer_search engine(g, detail::argument<boost::buffer_param_t>(params).get(), color);
        search(engine);
    } else {
        static_assert(
            !std::is_same_v<Kind, space::minimal_kind>,
            "space::minimal takes the place of a Buffer: drop the buffer, or use space::ternary.");
        policy_workspace<Allocator> ws(policy);
        const std::size_t n = detail::vertex_count(g);
        ws.require(ternary_array::bytes_for(n), n);
        if (ws.answers_query(n, [&] { return ternary_array::bytes_for(n); }))
            return;
        const auto index = detail::argument_or_property<boost::vertex_index_t>(params, g);
        const ternary_color_map<std::decay_t<decltype(index)>, work_allocator> own(n, index, &ws);
        buffer_search engine(g, detail::argument<boost::buffer_param_t>(params).get(), own);
        search(engine);
    }
}

} // namespace boost_succinct::detail

#endif
