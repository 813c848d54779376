// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Instantiates the algorithms on BGL's concept archetypes, which have no more than the documented
// requirements.

#include <boost_succinct/all.hpp>

#include <boost/concept_archetype.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/test/unit_test.hpp>

namespace {

using namespace boost_succinct;

using vertex = boost::default_constructible_archetype<
    boost::sgi_assignable_archetype<boost::equality_comparable_archetype<>>>;
template <class Direction>
using incidence =
    boost::incidence_graph_archetype<vertex, Direction, boost::allow_parallel_edge_tag>;
template <class Direction>
using listed = boost::vertex_list_graph_archetype<vertex, Direction, boost::allow_parallel_edge_tag,
                                                  incidence<Direction>>;
template <class Direction>
using indexed =
    boost::property_graph_archetype<listed<Direction>, boost::vertex_index_t, std::size_t>;
using directed = boost::directed_tag;
using undirected = boost::undirected_tag;

template <class T>
T& some() {
    return boost::static_object<T>::get();
}

using colors = boost::read_write_property_map_archetype<vertex, boost::color_value_archetype>;
using index_map = boost::readable_property_map_archetype<vertex, std::size_t>;

// Archetypes cannot run, so these functions are compiled and never called.
[[maybe_unused]] void breadth_first() {
    const vertex s;
    const boost::bfs_visitor<> vis;
    succinct_breadth_first_search(some<listed<directed>>(), s, boost::color_map(colors()));
    succinct_breadth_first_search(some<listed<directed>>(), s,
                                  boost::vertex_index_map(index_map()));
    succinct_breadth_first_search(
        some<indexed<undirected>>(), s,
        boost::visitor(vis).buffer(some<boost::buffer_archetype<vertex>>()));
    succinct_breadth_first_visit(some<incidence<directed>>(), s, boost::color_map(colors()));
    succinct_connected_components(some<indexed<undirected>>(),
                                  boost::writable_property_map_archetype<vertex, int>());
    succinct_is_bipartite(some<listed<undirected>>(), index_map());
    succinct_reachable(some<indexed<directed>>(), s);
    succinct_breadth_first_forest(some<indexed<directed>>(), {s},
                                  [](const vertex&, const vertex&, std::size_t) {});
}

[[maybe_unused]] void depth_first() {
    const vertex s;
    const boost::dfs_visitor<> vis;
    succinct_depth_first_search(some<listed<directed>>(), boost::color_map(colors()));
    succinct_depth_first_search(space::budget(2), some<listed<directed>>(),
                                boost::vertex_index_map(index_map()));
    succinct_depth_first_visit(some<incidence<directed>>(), s, vis, colors());
    succinct_undirected_dfs(some<indexed<undirected>>(), boost::visitor(vis));
    breadth_depth_search(some<indexed<directed>>(), jiang);
    breadth_depth_search(some<indexed<directed>>(), s, horowitz_sahni);
    succinct_reverse_depth_first_search(some<indexed<directed>>(), boost::visitor(vis));
    succinct_topological_sort(some<listed<directed>>(), static_cast<vertex*>(nullptr),
                              boost::vertex_index_map(index_map()));
    succinct_strong_components(some<indexed<directed>>(),
                               boost::read_write_property_map_archetype<vertex, int>());
}

template <class Graph>
using weights =
    boost::readable_property_map_archetype<typename boost::graph_traits<Graph>::edge_descriptor,
                                           int>;

[[maybe_unused]] void weighted() {
    const vertex s;
    const boost::read_write_property_map_archetype<vertex, int> distance;
    const boost::read_write_property_map_archetype<vertex, vertex> parent;
    succinct_dijkstra_shortest_paths(
        some<indexed<directed>>(), s,
        boost::weight_map(weights<indexed<directed>>()).distance_map(distance));
    succinct_dijkstra_shortest_paths_no_init(
        some<incidence<directed>>(), s, parent, distance, weights<incidence<directed>>(),
        index_map(), std::less<>(), std::plus<>(), 0, boost::default_dijkstra_visitor());
    const auto params = boost::weight_map(weights<indexed<undirected>>());
    succinct_prim_minimum_spanning_tree(some<indexed<undirected>>(), parent, params);
    succinct_shortest_path_tree(
        some<indexed<undirected>>(), s, [](const vertex&, const vertex&, int) {}, params);
}

} // namespace

[[maybe_unused]] void cuts_and_paths() {
    const vertex s;
    auto* const out = static_cast<vertex*>(nullptr);
    using edge = boost::graph_traits<indexed<undirected>>::edge_descriptor;
    succinct_biconnected_components(some<indexed<undirected>>(),
                                    boost::writable_property_map_archetype<edge, int>(), out);
    succinct_find_odd_cycle(some<listed<undirected>>(), index_map(), out);
    const boost::read_write_property_map_archetype<vertex, int> distance;
    succinct_astar_search_no_init(
        some<incidence<directed>>(), s, [](const vertex&) { return 0; },
        boost::default_astar_visitor(), boost::dummy_property_map(), distance, distance,
        weights<incidence<directed>>(), colors(), index_map(), std::less<>(), std::plus<>(), 9, 0);
    succinct_dag_shortest_paths(some<indexed<directed>>(), s,
                                boost::weight_map(weights<indexed<directed>>()));
    succinct_find_path(some<indexed<directed>>(), s, s);
    succinct_diameter(some<indexed<undirected>>());
}

BOOST_AUTO_TEST_CASE(archetypes_take_the_general_paths) {
    BOOST_CHECK(!boost_succinct::detail::numbers_itself<indexed<directed>>());
}
