// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/all.hpp>

#include "support/graph_matrix.hpp"
#include "support/path_checks.hpp"
#include "support/probing.hpp"
#include "support/trace.hpp"
#include "support/weight_oracle.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <functional>
#include <set>

using namespace boost_succinct;
using namespace test;

namespace {

struct thrown {};

/// Writes down every event. It stops or throws at one of them, and prunes every third vertex from
/// one kind.
struct pilot {
    search_control note(on kind, std::size_t u, std::size_t v) {
        events.push_back({kind, u, v});
        if (events.size() == last && throws)
            throw thrown();
        return events.size() == last               ? search_control::stop
               : kind == prunes_from && u % 3 == 2 ? search_control::prune
                                                   : search_control::proceed;
    }

#define VERTEX_EVENT(name)                                                                         \
    template <class Graph>                                                                         \
    search_control name(std::size_t u, const Graph&) {                                             \
        return note(on::name, u, none);                                                            \
    }
#define EDGE_EVENT(name)                                                                           \
    template <class Edge, class Graph>                                                             \
    search_control name(Edge e, const Graph& g) {                                                  \
        return note(on::name, source(e, g), target(e, g));                                         \
    }
    VERTEX_EVENT(initialize_vertex)
    VERTEX_EVENT(start_vertex)
    VERTEX_EVENT(discover_vertex)
    VERTEX_EVENT(examine_vertex)
    VERTEX_EVENT(finish_vertex)
    EDGE_EVENT(examine_edge)
    EDGE_EVENT(tree_edge)
    EDGE_EVENT(non_tree_edge)
    EDGE_EVENT(gray_target)
    EDGE_EVENT(black_target)
    EDGE_EVENT(back_edge)
    EDGE_EVENT(forward_or_cross_edge)
    EDGE_EVENT(finish_edge)
    EDGE_EVENT(edge_relaxed)
    EDGE_EVENT(edge_not_relaxed)
#undef VERTEX_EVENT
#undef EDGE_EVENT

    trace events;
    std::size_t last = none;
    bool throws = false;
    std::optional<on> prunes_from;
};

/// One call's visitor and maps.
struct flight {
    flight(std::size_t n, probe& p) : colors(n), distances(n), parents(n), settings(p) {}

    auto params() { return boost::visitor(std::ref(vis)).color_map(colors.data()); }

    template <class Graph>
    auto weighted(const Graph& g) {
        return params()
            .distance_map(distances.data())
            .predecessor_map(parents.data())
            .weight_map(weightings[3].over(g));
    }

    template <class Policy>
    Policy under(const Policy& policy) {
        return probed(policy, settings);
    }

    pilot vis;
    std::vector<boost::default_color_type> colors;
    std::vector<double> distances;
    indices parents;
    probe& settings;
};

using two_way = csr_bidirectional;

struct steered_search {
    std::string name;
    std::function<void(const two_way&, flight&)> run;
};

const auto no_estimate = [](std::size_t) { return 0.0; };

std::vector<steered_search> steered_searches() {
    const auto few_events = [](flight& f) {
        return boost::visitor(
            make_visitor()
                .on_discover_vertex(
                    [&f](std::size_t v) { return f.vis.note(on::discover_vertex, v, none); })
                .on_tree_edge([&f](auto e, const auto& g) { return f.vis.tree_edge(e, g); }));
    };
    return {{"BFS",
             [](const two_way& g, flight& f) {
                 succinct_breadth_first_search(f.under(space::fast), g, 0, f.params());
             }},
            {"BFS in bulk",
             [=](const two_way& g, flight& f) {
                 succinct_breadth_first_search(f.under(space::fast), g, 0, few_events(f));
             }},
            {"BFS in three colours",
             [](const two_way& g, flight& f) {
                 succinct_breadth_first_search(f.under(space::ternary), g, 0, f.params());
             }},
            {"BFS in the least memory",
             [=](const two_way& g, flight& f) {
                 succinct_breadth_first_search(f.under(space::minimal), g, 0, few_events(f));
             }},
            {"BFS with a buffer",
             [](const two_way& g, flight& f) {
                 boost::queue<std::size_t> buffer;
                 succinct_breadth_first_search(g, 0, f.params().buffer(buffer));
             }},
            {"DFS",
             [](const two_way& g, flight& f) {
                 succinct_depth_first_search(f.under(space::budget(500)), g, f.params());
             }},
            {"DFS from a root",
             [](const two_way& g, flight& f) {
                 succinct_depth_first_visit(f.under(space::loglog), g, 0, std::ref(f.vis));
             }},
            {"DFS in Horowitz and Sahni's order",
             [](const two_way& g, flight& f) {
                 breadth_depth_search(f.under(space::budget(11)), g, horowitz_sahni, f.params());
             }},
            {"Dijkstra",
             [](const two_way& g, flight& f) {
                 succinct_dijkstra_shortest_paths(f.under(space::fast), g, 0, f.weighted(g));
             }},
            {"A*",
             [](const two_way& g, flight& f) {
                 succinct_astar_search(f.under(space::fast), g, 0, no_estimate, f.weighted(g));
             }},
            {"A* in a tree",
             [](const two_way& g, flight& f) {
                 succinct_astar_search_tree(g, 0, no_estimate, f.weighted(g));
             }},
            {"DAG paths", [](const two_way& g, flight& f) {
                 succinct_dag_shortest_paths(f.under(space::fast), g, 0, f.weighted(g));
             }}};
}

template <class Run>
void check_stops(std::size_t n, Run run) {
    probe p;
    p.capacity = 2;
    p.coded_bytes = 1;
    flight whole(n, p);
    run(whole);
    for (std::size_t last = 1; last <= whole.vis.events.size(); ++last) {
        flight stopped(n, p), left(n, p);
        stopped.vis.last = left.vis.last = last;
        left.vis.throws = true;
        run(stopped);
        BOOST_REQUIRE_THROW(run(left), thrown);
        BOOST_REQUIRE_EQUAL(difference(stopped.vis.events, left.vis.events), "");
        BOOST_REQUIRE_MESSAGE(stopped.colors == left.colors &&
                                  stopped.distances == left.distances &&
                                  stopped.parents == left.parents,
                              "the maps after " << describe(left.vis.events.back()));
    }
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_what_an_exception_would) {
    const sample s = random_graph(30, 90, 1);
    const built<two_way> cyclic(s), dag(acyclic(s));
    for (const steered_search& search : steered_searches())
        BOOST_TEST_CONTEXT(search.name) {
            check_stops(s.n, [&](flight& f) {
                search.run(search.name == "DAG paths" ? *dag : *cyclic, f);
            });
        }
    check_stops(s.n, [&](flight& f) { succinct_reverse_depth_first_search(*cyclic, f.params()); });
    const built<vec_undirected> u(s);
    check_stops(s.n, [&](flight& f) { succinct_undirected_dfs(*u, f.params()); });
    check_stops(s.n, [&](flight& f) {
        succinct_articulation_points(*u, f.parents.data(), boost::visitor(std::ref(f.vis)));
    });
    check_stops(s.n, [&](flight& f) {
        succinct_prim_minimum_spanning_tree(*u, f.parents.data(), f.weighted(*u));
    });
}

// The depth of each vertex, and then the events that no order within a level changes.
std::multiset<std::string> whatever_the_order(const trace& events, std::size_t n) {
    std::multiset<std::string> facts;
    indices depth(n);
    for (const event& e : events)
        if (e.kind == on::tree_edge)
            facts.insert(std::to_string(e.v) + " at " +
                         std::to_string(depth[e.v] = depth[e.u] + 1));
        else if (e.kind <= on::examine_edge)
            facts.insert(describe(e));
    return facts;
}

BOOST_AUTO_TEST_CASE(a_pruned_vertex_is_one_without_edges) {
    probe p;
    p.capacity = 2;
    p.coded_bytes = 1;
    for (const steered_search& search : steered_searches()) {
        const bool is_bfs = search.name.rfind("BFS", 0) == 0;
        const bool is_dfs = search.name.rfind("DFS", 0) == 0;
        for (const sample& each : small_samples()) {
            const sample s = search.name == "DAG paths" ? acyclic(each) : each;
            sample cut{s.name, s.n, {}};
            std::copy_if(s.edges.begin(), s.edges.end(), std::back_inserter(cut.edges),
                         [](auto e) { return e.first % 3 != 2; });
            for (const on from : {on::discover_vertex, on::examine_vertex}) {
                if (s.n == 0)
                    continue;
                flight pruned(s.n, p), expected(s.n, p);
                search.run(*built<two_way>(cut), expected);
                if (only(expected.vis.events, {from}).empty())
                    continue;
                pruned.vis.prunes_from = from;
                search.run(*built<two_way>(s), pruned);
                BOOST_TEST_CONTEXT(search.name << " on " << s.name) {
                    BOOST_REQUIRE(pruned.distances == expected.distances);
                    if (is_dfs)
                        BOOST_REQUIRE_EQUAL(difference(pruned.vis.events, expected.vis.events), "");
                    if (is_bfs)
                        BOOST_REQUIRE(whatever_the_order(pruned.vis.events, s.n) ==
                                      whatever_the_order(expected.vis.events, s.n));
                }
            }
        }
    }
    BOOST_CHECK(p.bottom_up_steps > 0 && p.restorations > 0 && p.refills > 0 && p.planes_made > 0);
}

BOOST_AUTO_TEST_CASE(a_call_that_needs_every_edge_refuses_to_prune) {
    probe p;
    flight f(5, p);
    f.vis.prunes_from = on::discover_vertex;
    BOOST_CHECK_EXCEPTION(succinct_reverse_depth_first_search(*built<two_way>(path(5)), f.params()),
                          std::invalid_argument, says("cannot prune"));
    BOOST_CHECK_EXCEPTION(succinct_articulation_points(*built<vec_undirected>(path(5)),
                                                       f.parents.data(),
                                                       boost::visitor(std::ref(f.vis))),
                          std::invalid_argument, says("cannot prune"));
}

BOOST_AUTO_TEST_CASE(vertices_without_an_index_are_pruned_by_their_addresses) {
    const built<list_directed> g(path(9));
    std::map<void*, boost::default_color_type> colors;
    const auto vis = make_visitor().on_discover_vertex([&](void* v) {
        return v == g.by_index[g.plain.order[4]] ? search_control::prune : search_control::proceed;
    });
    succinct_breadth_first_visit(
        *g, g.by_index[g.plain.order[0]],
        boost::visitor(vis).color_map(boost::make_assoc_property_map(colors)));
    BOOST_CHECK_EQUAL(colors.size(), 5U);
}

BOOST_AUTO_TEST_CASE(a_lambda_visitor_works_with_bgl_and_shows_what_it_ignores) {
    const built<vec_directed> g(random_graph(40, 120, 2));
    trace events;
    recorder note(events);
    const auto vis = make_visitor()
                         .on_discover_vertex([&](std::size_t v) {
                             events.push_back({on::discover_vertex, v});
                         })
                         .on_back_edge([&](auto e, const auto& h) {
                             note.back_edge(e, h);
                             return 7;
                         })
                         .on_finish_edge([&](auto e, const auto& h) { note.finish_edge(e, h); })
                         .on_discover_vertex([&, calls = std::size_t{0}](std::size_t) mutable {
                             events.push_back({on::start_vertex, calls++});
                         });
    boost::depth_first_search(*g, boost::visitor(vis));
    const trace expected = std::exchange(events, {});
    succinct_depth_first_search(*g, boost::visitor(vis));
    BOOST_CHECK_EQUAL(difference(events, expected), "");
    BOOST_CHECK_EQUAL(only(events, {on::finish_edge}).size(), 120U);
    BOOST_CHECK_EQUAL(only(events, {on::start_vertex}).back().u, 39U);

    events.clear();
    std::vector<double> distance(40);
    const auto relaxing =
        vis.on_edge_relaxed([&](auto e, const auto& h) { note.edge_relaxed(e, h); });
    const auto params =
        boost::visitor(relaxing).weight_map(weightings[3].over(*g)).distance_map(distance.data());
    boost::breadth_first_search(*g, 0, boost::visitor(relaxing));
    boost::dijkstra_shortest_paths(*g, 0, params);
    boost::astar_search(*g, 0, no_estimate, params);
    boost::bellman_ford_shortest_paths(*g, params.root_vertex(std::size_t{0}));
    BOOST_CHECK(!only(events, {on::edge_relaxed}).empty());

    namespace inner = boost_succinct::detail;
    using type = std::decay_t<decltype(vis)>;
    static_assert(!inner::watches_expansions<type, vec_directed> &&
                  inner::tells_back_from_cross<type, vec_directed>);
    static_assert(!inner::steers<inner::search_family::depth_first, type, vec_directed>());
}

} // namespace
