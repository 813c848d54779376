// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_LIST_READER_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_LIST_READER_HPP

#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/graph_hints.hpp>

#include <algorithm>
#include <cstddef>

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

    /// Calls f(edge, is_real, is_early) for all edges, and to fill up a four perhaps for others
    /// with `is_real` false. `is_early` is true only within the first four. After at most four
    /// calls it asks goes_on().
    template <class F, class GoesOn>
    BOOST_FORCEINLINE static void read_in_fours(const Graph& g, const vertex_t<Graph>& u, F f,
                                                GoesOn goes_on) {
        if constexpr (edge_stride<Graph> == stride::jumps && knows_layout<Graph> &&
                      !is_valid<reader_state_of, root_graph_t<Graph>>) {
            const auto list = out_edges(u, g);
            const auto first = list.first;
            using distance = decltype(list.second - first);
            const auto back = static_cast<std::ptrdiff_t>(list.second - first) - 1;
            const auto pass = [&](std::ptrdiff_t k, bool is_early) BOOST_SUCCINCT_INLINE_LAMBDA {
                f(*(first + static_cast<distance>((std::min)(k, back))), k <= back, is_early);
            };
            const auto round = [&](std::ptrdiff_t k, bool is_early) BOOST_SUCCINCT_INLINE_LAMBDA {
                pass(k, is_early), pass(k + 1, is_early), pass(k + 2, is_early),
                    pass(k + 3, is_early);
                return goes_on();
            };
            if (back >= 0 && round(0, true))
                for (std::ptrdiff_t k = 4; k <= back && round(k, false);)
                    k += 4;
        } else {
            for (auto [it, end] = out_edges(u, g); it != end; ++it) {
                f(*it, true, false);
                if (!goes_on())
                    return;
            }
        }
    }
};

template <class Graph>
struct list_reader<Graph, std::void_t<reader_state_of<Graph>>> {
    template <class F>
    BOOST_FORCEINLINE bool read(const Graph& g, const vertex_t<Graph>& u, F f) {
        return graph_hints<Graph>::read_list(g, u, state, f);
    }

    template <class F, class GoesOn>
    BOOST_FORCEINLINE void read_in_fours(const Graph& g, const vertex_t<Graph>& u, F f,
                                         GoesOn goes_on) {
        graph_hints<Graph>::read_in_fours(g, u, state, f, goes_on);
    }

    typename graph_hints<Graph>::reader_state state;
};

} // namespace boost_succinct::detail

#endif
