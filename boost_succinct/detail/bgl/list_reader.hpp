// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_LIST_READER_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_LIST_READER_HPP

#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/graph_hints.hpp>

namespace boost_succinct::detail {

template <class Graph>
using reader_state_of = typename graph_hints<Graph>::reader_state;

/// Reads one list of out-edges after another, for one thread. The library's encodings have their
/// own, which carry from one list to the next what saves time if they come in order.
template <class Graph, class = void>
struct list_reader {
    /// Calls f(edge) until that returns false, and returns whether it never did.
    template <class F>
    BOOST_FORCEINLINE static bool read(const Graph& g, const vertex_t<Graph>& u, F f) {
        for (auto [it, end] = out_edges(u, g); it != end; ++it)
            if (!f(static_cast<edge_t<Graph>>(*it)))
                return false;
        return true;
    }
};

template <class Graph>
struct list_reader<Graph, std::void_t<reader_state_of<Graph>>> {
    template <class F>
    BOOST_FORCEINLINE bool read(const Graph& g, const vertex_t<Graph>& u, F f) {
        return graph_hints<Graph>::read_list(g, u, state, f);
    }

    typename graph_hints<Graph>::reader_state state;
};

} // namespace boost_succinct::detail

#endif
