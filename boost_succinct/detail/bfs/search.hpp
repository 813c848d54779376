// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_SEARCH_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_SEARCH_HPP

#include <boost_succinct/detail/bfs/buffer_search.hpp>
#include <boost_succinct/detail/bfs/colored_sources.hpp>
#include <boost_succinct/detail/bfs/select_engine.hpp>
#include <boost_succinct/detail/bgl/maps/initialize.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include <boost/graph/breadth_first_search.hpp>

#include <functional>

namespace boost_succinct::detail {

/// What every overload of succinct_breadth_first_search and _visit comes down to.
template <colors_start Start, class Kind, class Allocator, class Graph, class Iterator,
          class Params>
void breadth_first(const space::policy<Kind, Allocator>& policy, const Graph& g, Iterator first,
                   Iterator last, const Params& params) {
    constexpr bool from_white = Start == colors_start::white;
    constexpr bool has_colors = has_argument<boost::vertex_color_t, Params>;
    constexpr bool rereadable = traverses<Iterator, boost::forward_traversal_tag>;
    detail::check_sources<from_white, !has_colors>(g, first, last);
    auto vis = detail::argument_or<boost::graph_visitor_t>(params, boost::default_bfs_visitor());
    auto color = detail::argument<boost::vertex_color_t>(params);
    const auto search = [&](auto& engine, auto... is_new) {
        if constexpr (from_white) {
            detail::initialize_vertices<true>(g, vis, color);
            if constexpr (has_colors && rereadable && !is_dense<Graph>) // a source may be hidden
                for (Iterator s = first; s != last; ++s)
                    detail::paint<shade::white>(color, static_cast<vertex_t<Graph>>(*s));
        }
        engine.run(first, last, vis, is_new...);
    };

    if constexpr (!has_argument<boost::buffer_param_t, Params>) {
        using sources = colored_sources<Graph, decltype(color), Iterator>;
        constexpr bool any_color = has_colors && !(from_white && rereadable);
        std::size_t source_bytes = 0;
        if constexpr (any_color)
            source_bytes = sources::bytes_for(color, first, last);
        detail::with_bfs_engine<decltype(vis), rereadable>(
            policy, g, params, Start, source_bytes,
            [&](auto& engine, auto&, [[maybe_unused]] workspace& ws) {
                if constexpr (any_color) {
                    sources is_new(color, first, last, Start, ws);
                    search(engine, std::ref(is_new));
                } else {
                    search(engine);
                }
            });
    } else if constexpr (has_colors) {
        if (policy_workspace(policy).answers_query(0, [] { return std::size_t{0}; }))
            return;
        buffer_search engine(g, detail::argument<boost::buffer_param_t>(params).get(), color,
                             std::false_type());
        search(engine);
    } else {
        static_assert(
            !std::is_same_v<Kind, space::minimal_kind>,
            "space::minimal takes the place of a Buffer: drop the buffer, or use space::ternary.");
        policy_workspace ws(policy);
        const std::size_t n = detail::vertex_count(g);
        ws.require(ternary_array::bytes_for(n), n);
        if (ws.answers_query(n, [&] { return ternary_array::bytes_for(n); }))
            return;
        const auto index = detail::argument_or_property<boost::vertex_index_t>(params, g);
        const ternary_color_map<std::decay_t<decltype(index)>, work_allocator> own(n, index, &ws);
        buffer_search engine(g, detail::argument<boost::buffer_param_t>(params).get(), own,
                             std::true_type());
        search(engine);
    }
}

} // namespace boost_succinct::detail

#endif
