// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_PATH_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_PATH_CHECKS_HPP

#include "support/plain_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace test {

/// By the textbook's BFS; `none` for the unreached.
inline indices hops_from(const plain_graph& g, std::size_t s) {
    indices hops(g.out.size(), none);
    indices queue{s};
    hops[s] = 0;
    for (std::size_t next = 0; next < queue.size(); ++next)
        for (const std::size_t v : g.out[queue[next]])
            if (hops[v] == none) {
                hops[v] = hops[queue[next]] + 1;
                queue.push_back(v);
            }
    return hops;
}

/// Empty if `found` is a path of so many hops from s to t, or if there is none and it is empty.
template <class Built, class Vertex>
std::string path_fault(const Built& g, const std::vector<Vertex>& found, std::size_t s,
                       std::size_t t, std::size_t hops) {
    if (found.size() != hops + 1)
        return "a path of " + std::to_string(found.size()) + " vertices to " + std::to_string(t);
    if (!found.empty() && (index_of(*g, found.front()) != s || index_of(*g, found.back()) != t))
        return "the wrong ends";
    for (std::size_t k = 1; k < found.size(); ++k)
        if (const indices& out = g.plain.out[index_of(*g, found[k - 1])];
            std::count(out.begin(), out.end(), index_of(*g, found[k])) == 0)
            return "step " + std::to_string(k) + " is no edge";
    return "";
}

} // namespace test

#endif
