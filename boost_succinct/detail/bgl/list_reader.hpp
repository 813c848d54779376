// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_LIST_READER_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_LIST_READER_HPP

#include <boost_succinct/container/choice_dictionary.hpp>
#include <boost_succinct/detail/bgl/prefetch.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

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

    /// Says that v's list follows the next one. Its start can be found while that one is decoded.
    static void expect(const Graph&, const vertex_t<Graph>&) noexcept {}
};

template <class Graph>
struct list_reader<Graph, std::void_t<reader_state_of<Graph>>> {
    template <class F>
    BOOST_FORCEINLINE bool read(const Graph& g, const vertex_t<Graph>& u, F f) {
        return graph_hints<Graph>::read_list(g, u, state, f);
    }
    BOOST_FORCEINLINE void expect(const Graph& g, const vertex_t<Graph>& v) {
        graph_hints<Graph>::expect_list(g, v, state);
    }

    typename graph_hints<Graph>::reader_state state;
};

// Tools for reading the lists of many vertices in the order of their indices. That is also the
// order in which the lists lie in memory or in a file, so no other order reads a graph as fast.

using vertex_set = basic_choice_dictionary<work_allocator>;

/// Fills `batch` with up to `count` members from the index `cursor` on, and moves that past them.
/// At the end of the set it starts again.
template <class Numbering>
void next_batch(const vertex_set& set, const Numbering& numbering, std::size_t& cursor,
                std::size_t count, work_vector<typename Numbering::vertex_type>& batch) {
    batch.clear();
    std::size_t i = set.find_from(cursor);
    for (i = i != vertex_set::npos ? i : set.find_from(0); i != vertex_set::npos;
         i = set.find_from(cursor)) {
        batch.push_back(numbering.vertex(i));
        cursor = i + 1;
        if (batch.size() == count)
            return;
    }
}

/// Calls visit(v) for these vertices until it returns false, and returns the first vertex that is
/// not done. The list of each vertex is prefetched some turns before its visit. Between the two,
/// also(v) is called, so that the caller can prefetch what the list leads to.
template <class Graph, class Also, class Visit>
BOOST_FORCEINLINE const vertex_t<Graph>*
visit_with_prefetch(const Graph& g, const vertex_t<Graph>* first, const vertex_t<Graph>* last,
                    Also also, Visit visit) {
    constexpr std::ptrdiff_t lead = 6; // of each step over the next
    const std::ptrdiff_t size = last - first;
    for (std::ptrdiff_t k = -3 * lead; k < size; ++k) {
        if (k + 3 * lead < size)
            detail::prefetch_vertex(g, first[k + 3 * lead]);
        if (k + 2 * lead < size && k + 2 * lead >= 0)
            detail::prefetch_edges(g, first[k + 2 * lead]);
        if (k + lead < size && k + lead >= 0)
            also(first[k + lead]);
        if (k >= 0 && !visit(first[k]))
            return first + k;
    }
    return last;
}

} // namespace boost_succinct::detail

#endif
