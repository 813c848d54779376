// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "bfs_oracle.hpp"
#include "bgl_graph.hpp"

#include <boost/graph/bipartite.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>

#include <algorithm>

namespace test {

indices bfs_distances(const plain_graph& g, const indices& sources, const indices& blocked) {
    const bgl_graph copy(g);
    indices distance(g.order.size(), none);
    std::vector<boost::default_color_type> color(g.order.size());
    for (const std::size_t v : blocked)
        color[copy.number[v]] = boost::black_color;
    indices starts;
    for (const std::size_t s : sources)
        distance[starts.emplace_back(copy.number[s])] = 0;
    boost::queue<std::size_t> queue;
    boost::breadth_first_visit(
        copy.g, starts.begin(), starts.end(), queue,
        boost::make_bfs_visitor(boost::record_distances(distance.data(), boost::on_tree_edge())),
        color.data());
    return copy.by_index(distance);
}

indices bgl_components(const plain_graph& g) {
    const bgl_graph copy(g);
    indices component(g.order.size());
    boost::connected_components(copy.g, component.data());
    return copy.by_index(component);
}

std::optional<indices> bgl_partition(const plain_graph& g) {
    const bgl_graph copy(g);
    std::vector<boost::default_color_type> color(g.order.size());
    if (!g.order.empty() &&
        !boost::is_bipartite(copy.g, get(boost::vertex_index, copy.g), color.data()))
        return std::nullopt;
    indices side;
    side.reserve(color.size());
    for (const boost::default_color_type c : color)
        side.push_back(c == boost::white_color ? 0 : 1);
    return copy.by_index(side);
}

namespace {

enum class state { white, gray, examined, black };

// Rebuilds the trace that a textbook BFS would give if it took vertices in the order of `events`.
class bfs_replay {
public:
    bfs_replay(const plain_graph& g, const indices& sources, const bfs_rules& rules)
        : g_(g), states_(g.out.size(), state::white) {
        if (rules.initializes)
            for (const std::size_t v : g.order)
                expected.push_back({on::initialize_vertex, v});
        for (const std::size_t v : rules.blocked)
            states_[v] = state::black;
        for (const std::size_t v : rules.gray)
            states_[v] = state::gray;
        for (auto s = sources.begin(); s != sources.end(); ++s)
            if (std::find(sources.begin(), s, *s) == s)
                discover(*s);
    }

    bool examine(std::size_t u) {
        if (states_[u] != state::gray)
            return false;
        states_[u] = state::examined;
        expected.push_back({on::examine_vertex, u});
        for (const std::size_t v : g_.out[u]) {
            expected.push_back({on::examine_edge, u, v});
            expected.push_back(
                {states_[v] == state::white ? on::tree_edge : on::non_tree_edge, u, v});
            if (states_[v] == state::white)
                discover(v);
            else
                expected.push_back(
                    {states_[v] == state::black ? on::black_target : on::gray_target, u, v});
        }
        return true;
    }

    bool finish(std::size_t u) {
        expected.push_back({on::finish_vertex, u});
        return std::exchange(states_[u], state::black) == state::examined;
    }

    trace expected;

private:
    void discover(std::size_t v) {
        states_[v] = state::gray;
        expected.push_back({on::discover_vertex, v});
    }

    const plain_graph& g_;
    std::vector<state> states_;
};

} // namespace

std::string bfs_fault(const plain_graph& g, const indices& sources, const trace& events,
                      const bfs_rules& rules) {
    bfs_replay replay(g, sources, rules);
    indices closed = rules.blocked;
    closed.insert(closed.end(), rules.gray.begin(), rules.gray.end());
    const indices distance = bfs_distances(g, sources, closed);
    std::size_t level = 0;
    for (const event& e : events) {
        if (e.kind == on::examine_vertex) {
            if (distance[e.u] < level || !replay.examine(e.u))
                return describe(e) + " is out of turn";
            level = distance[e.u];
            if (rules.finishes_at_once)
                replay.finish(e.u);
        } else if (e.kind == on::finish_vertex && !rules.finishes_at_once && !replay.finish(e.u)) {
            return describe(e) + " is out of turn";
        }
    }
    return difference(events, replay.expected) +
           bfs_tree_fault(g, sources,
                          only(events, {on::discover_vertex, on::tree_edge, on::finish_vertex}),
                          closed);
}

std::string bfs_tree_fault(const plain_graph& g, const indices& sources, const trace& events,
                           const indices& blocked) {
    const indices distance = bfs_distances(g, sources, blocked);
    std::vector<state> states(g.out.size(), state::white);
    std::size_t level = 0;
    std::size_t announced = none;
    for (const event& e : events) {
        bool legal = false;
        if (e.kind == on::tree_edge) {
            legal = announced == none && states[e.u] == state::gray &&
                    distance[e.v] == distance[e.u] + 1 &&
                    std::count(g.out[e.u].begin(), g.out[e.u].end(), e.v) != 0;
            announced = e.v;
        } else if (e.kind == on::discover_vertex) {
            legal = std::exchange(states[e.u], state::gray) == state::white &&
                    distance[e.u] >= level &&
                    std::exchange(announced, none) == (distance[e.u] == 0 ? none : e.u);
            level = distance[e.u];
        } else {
            legal = std::exchange(states[e.u], state::black) == state::gray;
        }
        if (!legal)
            return describe(e) + " is illegal";
    }
    for (const std::size_t v : g.order)
        if (states[v] != (distance[v] == none ? state::white : state::black))
            return "vertex " + std::to_string(v) + " ends in the wrong colour";
    return "";
}

} // namespace test
