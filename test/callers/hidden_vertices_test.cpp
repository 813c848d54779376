// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Against BGL, on graphs in which not every index is a vertex, and from sources that are hidden.

#include <boost/graph/connected_components.hpp>
#include <boost/graph/strong_components.hpp>

#include <boost_succinct/all.hpp>

#include "support/caller_checks.hpp"
#include "support/counted_graph.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"
#include "support/trace.hpp"

#include <boost/graph/prim_minimum_spanning_tree.hpp>

#include <map>

using namespace boost_succinct;
using namespace test;

namespace {

/// Hides vertex 0, where the searches start, and every 97th after it.
template <class Graph>
struct hides_some {
    bool operator()(typename Graph::vertex_descriptor v) const { return index_of(*g, v) % 97 != 0; }
    const Graph* g = nullptr;
};

template <class Graph>
using filter = boost::filtered_graph<Graph, boost::keep_all, hides_some<Graph>>;

struct derived_filter : filter<vec_undirected> {
    using filtered_graph::filtered_graph;
};

/// Hides more through a function of its own, which must not be bypassed.
struct overriding_filter : filter<vec_undirected> {
    using filtered_graph::filtered_graph;

    friend auto out_edges(std::size_t v, const overriding_filter& g) {
        const auto all = boost::out_edges(v, static_cast<const filter<vec_undirected>&>(g));
        return v % 50 == 7 ? std::pair(all.second, all.second) : all;
    }
};

template <class Graph, class Policy>
indices bfs_levels(bool twin, const Policy& policy, const Graph& g,
                   typename Graph::vertex_descriptor s) {
    indices level(num_vertices(g), none);
    level[index_of(g, s)] = 0;
    EITHER(twin, policy, breadth_first_search, g, s,
           boost::visitor(boost::make_bfs_visitor(
               boost::record_distances(map_over(level, g), boost::on_tree_edge()))));
    return level;
}

template <class Graph, class Policy>
trace dfs_events(bool twin, const Policy& policy, const Graph& g,
                 typename Graph::vertex_descriptor s) {
    trace events;
    EITHER(twin, policy, depth_first_search, g, boost::visitor(recorder(events)).root_vertex(s));
    return events;
}

template <class Graph, class Policy>
indices components(bool twin, const Policy& policy, const Graph& g,
                   typename Graph::vertex_descriptor s) {
    indices component(num_vertices(g), none);
    const std::size_t count = EITHER(twin, policy, connected_components, g, map_over(component, g),
                                     boost::root_vertex(s));
    component.push_back(count);
    return component;
}

/// Of the paths that the predecessors give.  The weights depend on the direction.
template <class Graph, class Policy>
indices path_lengths(bool twin, const Policy& policy, const Graph& g,
                     typename Graph::vertex_descriptor s) {
    const auto weigh = [](std::size_t u, std::size_t v) {
        return 1 + (u * 7919 + v * 104729) % 1009;
    };
    std::vector<typename Graph::vertex_descriptor> parent(num_vertices(g), s);
    EITHER(twin, policy, dijkstra_shortest_paths, g, s,
           boost::predecessor_map(map_over(parent, g))
               .weight_map(boost::make_function_property_map<typename Graph::edge_descriptor>(
                   [&](const auto& e) {
                       return weigh(index_of(g, source(e, g)), index_of(g, target(e, g)));
                   })));
    indices length(parent.size(), none);
    for (std::size_t v = 0; v < parent.size(); ++v) {
        indices path{v};
        while (length[path.back()] == none && index_of(g, parent[path.back()]) != path.back())
            path.push_back(index_of(g, parent[path.back()]));
        length[path.back()] = length[path.back()] == none ? 0 : length[path.back()];
        for (std::size_t k = path.size() - 1; k-- > 0;)
            length[path[k]] = length[path[k + 1]] + weigh(path[k + 1], path[k]);
    }
    return length;
}

#define CHECK_SAME(what, policy) BOOST_CHECK(what(true, policy, g, s) == what(false, policy, g, s))

template <class Graph>
void check_searches(const Graph& g, typename Graph::vertex_descriptor s) {
    CHECK_SAME(bfs_levels, space::fast);
    CHECK_SAME(bfs_levels, space::ternary);
    CHECK_SAME(components, space::fast);
    CHECK_SAME(dfs_events, space::fast);
    CHECK_SAME(path_lengths, space::fast);
    CHECK_SAME(path_lengths, space::budget(30));
}

} // namespace

template <class Tag>
struct boost::property_map<derived_filter, Tag> : property_map<vec_undirected, Tag> {};
template <class Tag>
struct boost::property_map<overriding_filter, Tag> : property_map<vec_undirected, Tag> {};

BOOST_AUTO_TEST_CASE(a_class_derived_from_a_filter) {
    for_each_large_sample(0, [](const sample& shape) {
        const built<vec_undirected> base(shape);
        check_searches(derived_filter(*base, {}, {&*base}), 0);
        const overriding_filter g(*base, {}, {&*base});
        const std::size_t s = 1;
        CHECK_SAME(dfs_events, space::fast);
    });
}

BOOST_AUTO_TEST_CASE(a_filter_over_list_vertices) {
    for_each_large_sample(1, [](const sample& shape) {
        const built<list_undirected> base(shape);
        check_searches(filter<list_undirected>(*base, {}, {&*base}), base.by_index[0]);
    });
}

// As in a mesh: num_vertices counts slots that vertices(g) skips, and their lists must not be read.
BOOST_AUTO_TEST_CASE(removed_slots) {
    for_each_large_sample(10, [](const sample& shape) {
        counted_graph<boost::undirected_tag, false> g(shape);
        const std::size_t s = 0;
        g.out.resize(shape.n + 70);
        CHECK_SAME(bfs_levels, space::fast);
        CHECK_SAME(bfs_levels, space::minimal);
        CHECK_SAME(components, space::fast);
    });
}

BOOST_AUTO_TEST_CASE(many_hidden_sources_fill_a_wide_level) {
    const built<list_undirected> base(random_graph(60000, 90000, 1));
    const filter<list_undirected> g(*base, {}, {&*base});
    std::vector<void*> sources;
    for (std::size_t v = 0; v < 60000; v += 97)
        sources.push_back(base.by_index[v]);
    const auto levels = [&](auto search) {
        indices level(60000);
        search(boost::make_bfs_visitor(
            boost::record_distances(map_over(level, g), boost::on_tree_edge())));
        return level;
    };
    const indices expected = levels([&](auto vis) {
        boost::queue<void*> queue;
        std::vector<int> color(60000);
        boost::breadth_first_search(g, sources.begin(), sources.end(), queue, vis,
                                    map_over(color, g));
    });
    BOOST_CHECK(expected == levels([&](auto vis) {
                    succinct_breadth_first_search(g, sources.begin(), sources.end(),
                                                  boost::visitor(vis));
                }));
    BOOST_CHECK(expected == levels([&](auto vis) {
                    succinct_breadth_first_search(space::ternary, g, sources.begin(), sources.end(),
                                                  boost::visitor(vis));
                }));
}

BOOST_AUTO_TEST_CASE(the_root_of_an_empty_graph_is_ignored) {
    const vec_undirected g;
    const std::size_t s = vec_undirected::null_vertex();
    CHECK_SAME(components, space::fast);
}
