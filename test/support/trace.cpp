// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "trace.hpp"

#include <algorithm>
#include <array>

namespace test {

void recorder::add(on kind, std::size_t u, std::size_t v) {
    events_->push_back({kind, u, v});
}

std::string describe(const event& e) {
    static constexpr std::array names{"initialize_vertex", "start_vertex",  "discover_vertex",
                                      "examine_vertex",    "finish_vertex", "examine_edge",
                                      "tree_edge",         "non_tree_edge", "gray_target",
                                      "black_target",      "back_edge",     "forward_or_cross_edge",
                                      "finish_edge",       "edge_relaxed",  "edge_not_relaxed"};
    return names.at(static_cast<std::size_t>(e.kind)) + (' ' + std::to_string(e.u)) +
           (e.v == none ? "" : "->" + std::to_string(e.v));
}

std::string difference(const trace& found, const trace& expected) {
    const auto [a, b] = std::mismatch(found.begin(), found.end(), expected.begin(), expected.end());
    if (a == found.end() && b == expected.end())
        return "";
    return "event " + std::to_string(a - found.begin()) + " is " +
           (a == found.end() ? "missing" : describe(*a)) + ", expected " +
           (b == expected.end() ? "none" : describe(*b));
}

trace only(const trace& events, std::initializer_list<on> kinds) {
    trace kept;
    std::copy_if(events.begin(), events.end(), std::back_inserter(kept), [&](const event& e) {
        return std::count(kinds.begin(), kinds.end(), e.kind) != 0;
    });
    return kept;
}

} // namespace test
