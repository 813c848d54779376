// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>

#include <algorithm>
#include <iostream>

int main() {
    using namespace boost_succinct;
    const compressed_graph<boost::bidirectionalS> g("votes.bsg");

    // Who has voted most often, among those two votes away from user 30?
    std::uint64_t best = g.ids().find("30").value();
    succinct_breadth_first_levels(g, best, [&](std::size_t level, const auto& frontier) {
        if (level < 2)
            return true;
        best = *std::max_element(frontier.begin(), frontier.end(), [&](auto u, auto v) {
            return out_degree(u, g) < out_degree(v, g);
        });
        return false;
    });
    std::cout << g.ids().text(best) << '\n';
}
