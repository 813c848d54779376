// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// A user's program, for the packaging checks.

#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

#if defined(NEEDS_BOOST_GRAPH) && !defined(HAS_BOOST_GRAPH)
#error The target does not link Boost::graph.
#endif

int main() {
    const auto pairs =
        boost_succinct::make_implicit_graph(10, 1, [](auto v, auto) { return v ^ 1U; });
    const auto view = boost_succinct::make_symmetric_view(pairs);
    return boost_succinct::succinct_for_each_component(view, [](auto, auto) {}) == 5 ? 0 : 1;
}
