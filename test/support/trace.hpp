// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_TRACE_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_TRACE_HPP

#include "plain_graph.hpp"

#include <boost/graph/visitors.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace test {

enum class on {
    initialize_vertex,
    start_vertex,
    discover_vertex,
    examine_vertex,
    finish_vertex,
    examine_edge,
    tree_edge,
    non_tree_edge,
    gray_target,
    black_target,
    back_edge,
    forward_or_cross_edge,
    finish_edge,
    edge_relaxed,
    edge_not_relaxed
};

struct event {
    on kind;
    std::size_t u = none;
    std::size_t v = none;

    friend bool operator==(const event& a, const event& b) {
        return a.kind == b.kind && a.u == b.u && a.v == b.v;
    }
};
using trace = std::vector<event>;

std::string describe(const event& e);

/// Empty if the traces are equal; else their first difference.
std::string difference(const trace& found, const trace& expected);

/// The events of the given kinds.
trace only(const trace& events, std::initializer_list<on> kinds);

/// A visitor for every algorithm that writes down every event.
class recorder {
public:
    explicit recorder(trace& events) : events_(&events) {}

#define TEST_VERTEX_EVENT(name)                                                                    \
    template <class Vertex, class Graph>                                                           \
    void name(Vertex u, const Graph& g) {                                                          \
        add(on::name, index_of(g, u), none);                                                       \
    }
#define TEST_EDGE_EVENT(name)                                                                      \
    template <class Edge, class Graph>                                                             \
    void name(Edge e, const Graph& g) {                                                            \
        add(on::name, index_of(g, source(e, g)), index_of(g, target(e, g)));                       \
    }

    TEST_VERTEX_EVENT(initialize_vertex)
    TEST_VERTEX_EVENT(start_vertex)
    TEST_VERTEX_EVENT(discover_vertex)
    TEST_VERTEX_EVENT(examine_vertex)
    TEST_VERTEX_EVENT(finish_vertex)
    TEST_EDGE_EVENT(examine_edge)
    TEST_EDGE_EVENT(tree_edge)
    TEST_EDGE_EVENT(non_tree_edge)
    TEST_EDGE_EVENT(gray_target)
    TEST_EDGE_EVENT(black_target)
    TEST_EDGE_EVENT(back_edge)
    TEST_EDGE_EVENT(forward_or_cross_edge)
    TEST_EDGE_EVENT(finish_edge)
    TEST_EDGE_EVENT(edge_relaxed)
    TEST_EDGE_EVENT(edge_not_relaxed)

#undef TEST_VERTEX_EVENT
#undef TEST_EDGE_EVENT

private:
    void add(on kind, std::size_t u, std::size_t v);

    trace* events_;
};

/// A BGL event visitor that writes down one kind of event.
template <class Filter, on Kind>
struct record_one {
    using event_filter = Filter;

    template <class Subject, class Graph>
    void operator()(Subject x, const Graph& g) {
        if constexpr (Kind < on::examine_edge)
            events->push_back({Kind, index_of(g, x)});
        else
            events->push_back({Kind, index_of(g, source(x, g)), index_of(g, target(x, g))});
    }

    trace* events;
};

/// The event list that sees a search's tree and nothing else: discover_vertex, tree_edge and
/// finish_vertex.
inline auto record_tree(trace& events) {
    return std::pair(record_one<boost::on_discover_vertex, on::discover_vertex>{&events},
                     std::pair(record_one<boost::on_tree_edge, on::tree_edge>{&events},
                               record_one<boost::on_finish_vertex, on::finish_vertex>{&events}));
}

} // namespace test

#endif
