// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_ROOT_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_ROOT_HPP

#include <boost_succinct/detail/bgl/check_source.hpp>
#include <boost_succinct/detail/bgl/parameters.hpp>

#include <optional>

namespace boost_succinct::detail {

/// The root_vertex among `params`, checked, as an optional; or `absent`. BGL ignores the root of an
/// empty graph, for which callers pass whatever they have.
template <class Graph, class Params>
auto checked_root([[maybe_unused]] const Graph& g, [[maybe_unused]] const Params& params) {
    if constexpr (has_argument<boost::root_vertex_t, Params>) {
        std::optional<vertex_t<Graph>> root;
        if (detail::vertex_count(g) != 0) {
            root = static_cast<vertex_t<Graph>>(detail::argument<boost::root_vertex_t>(params));
            detail::check_source_fully<!has_argument<boost::vertex_color_t, Params>>(g, *root);
        }
        return root;
    } else {
        return absent{};
    }
}

/// The same for a call that is no twin, and refuses a hidden root.
template <class Graph, class Params>
auto visible_root([[maybe_unused]] const Graph& g, [[maybe_unused]] const Params& params) {
    if constexpr (has_argument<boost::root_vertex_t, Params>) {
        std::optional root(
            static_cast<vertex_t<Graph>>(detail::argument<boost::root_vertex_t>(params)));
        detail::check_visible_source(g, *root);
        return root;
    } else {
        return absent{};
    }
}

} // namespace boost_succinct::detail

#endif
