// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_MEMORY_CHECK_POLICY_HPP
#define BOOST_SUCCINCT_DETAIL_MEMORY_CHECK_POLICY_HPP

#include <boost_succinct/detail/graph/traits.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

namespace boost_succinct::detail {

/// The requirements that every algorithm places on its graph and policy.
template <bool BreadthFirst, class Kind, class Graph>
constexpr void check_policy() noexcept {
    static_assert(models<Graph, boost::incidence_graph_tag>,
                  "A search needs out_edges(v, g): pass a model of IncidenceGraph.");
    static_assert(!is_budget<Kind> || lists_vertices<Graph>,
                  "space::budget counts bits per vertex and needs num_vertices(g): use space::fast "
                  "on this graph.");
}

} // namespace boost_succinct::detail

#endif
