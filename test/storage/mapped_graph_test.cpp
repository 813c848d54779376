// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>

#include <boost/graph/kruskal_min_spanning_tree.hpp>

#include "support/bfs_oracle.hpp"
#include "support/dfs_oracle.hpp"
#include "support/probing.hpp"
#include "support/scratch.hpp"
#include "support/weight_oracle.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <set>

using namespace boost_succinct;
using namespace test;

using directions = boost::mp11::mp_list<boost::directedS, boost::bidirectionalS, boost::undirectedS,
                                        ignore_directionS>;

BOOST_FIXTURE_TEST_CASE_TEMPLATE(is_the_graph_that_was_written, Direction, directions, scratch) {
    using graph = mapped_graph<Direction>;
    using edge = typename graph::edge_descriptor;
    constexpr bool two_way = !std::is_same_v<Direction, boost::directedS>;
    BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<graph>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<graph>));
    BOOST_CONCEPT_ASSERT((std::conditional_t<two_way, boost::BidirectionalGraphConcept<graph>,
                                             boost::IncidenceGraphConcept<graph>>));
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<graph, edge, boost::edge_weight_t>));

    using original = std::conditional_t<std::is_same_v<Direction, boost::undirectedS>,
                                        vec_undirected, vec_directed>;
    using shown =
        std::conditional_t<boost::is_undirected_graph<graph>::value, vec_undirected, vec_directed>;
    const weighting weigh = weightings[3];
    bool wide = false;
    for (const sample& s : small_samples()) {
        const built<original> written(s);
        io::write_mapped_graph(*written, file, boost::weight_map(weigh.over(*written)),
                               {two_way, wide = !wide, false});
        const graph g(file);
        g.verify();
        const plain_graph plain = flatten(g);
        const plain_graph expected = built<shown>(s).plain;
        BOOST_REQUIRE(std::equal(plain.out.begin(), plain.out.end(), expected.out.begin(),
                                 expected.out.end(), [](const indices& a, const indices& b) {
                                     return std::is_same_v<Direction, ignore_directionS>
                                                ? std::is_permutation(a.begin(), a.end(), b.begin(),
                                                                      b.end())
                                                : a == b;
                                 }));

        std::map<std::uint64_t, std::set<std::uint64_t>> ends;
        for (const edge e : boost::make_iterator_range(edges(g))) {
            BOOST_REQUIRE(
                ends.emplace(get(boost::edge_index, g, e), std::set{source(e, g), target(e, g)})
                    .second);
            BOOST_REQUIRE_EQUAL(get(boost::edge_weight, g, e), weigh.over(g)[e]);
        }
        BOOST_REQUIRE(ends.size() == s.edges.size() && num_edges(g) == s.edges.size());
        if constexpr (two_way) {
            std::size_t count = 0;
            for (std::uint64_t v = 0; v < s.n; ++v) {
                count += static_cast<std::size_t>(in_degree(v, g));
                for (const edge e : boost::make_iterator_range(in_edges(v, g)))
                    BOOST_REQUIRE(target(e, g) == v &&
                                  (ends.at(e.number) == std::set{source(e, g), v}) &&
                                  get(boost::edge_weight, g, e) == weigh.over(g)[e]);
            }
            BOOST_REQUIRE_EQUAL(count, s.edges.size() *
                                           (boost::is_undirected_graph<graph>::value ? 2 : 1));
        }
    }
}

BOOST_FIXTURE_TEST_CASE(both_libraries_search_it, scratch) {
    const built<vec_undirected> written(random_graph(3000, 4000, 1));
    const weighting weigh = weightings[3];
    io::write_mapped_graph(*written, file, boost::weight_map(weigh.over(*written)));
    const mapped_graph<boost::undirectedS> g(file);

    std::vector<double> distance(3000);
    boost::dijkstra_shortest_paths(g, 0, boost::distance_map(map_over(distance, g)));
    BOOST_CHECK(distance == bgl_distances(written.plain, weigh, {0}));
    std::vector<decltype(g)::edge_descriptor> forest;
    boost::kruskal_minimum_spanning_tree(g, std::back_inserter(forest));

    indices component(3000);
    BOOST_CHECK_EQUAL(succinct_connected_components(g, component.data()), 3000 - forest.size());
    BOOST_CHECK(component == bgl_components(written.plain));
    trace events;
    succinct_depth_first_search(g, boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(difference(events, bgl_dfs(written.plain)), "");
}

BOOST_FIXTURE_TEST_CASE(indices_become_ids, scratch) {
    io::write_mapped_graph(*built<filtered>(path(6)), file);
    const mapped_graph<boost::undirectedS> holes(file);
    BOOST_CHECK((flatten(holes).out == std::vector<indices>{{1}, {0, 2}, {1}, {4}, {3}}));
    BOOST_CHECK(holes.ids().number(3) == 4 && holes.ids().find("5") == 4U &&
                !holes.ids().find("3"));
    BOOST_CHECK_EQUAL(get(boost::edge_weight, holes, *edges(holes).first), 1);

    io::write_mapped_graph(*built<list_directed>(path(3)), file);
    BOOST_CHECK((flatten(mapped_graph<>(file)).out == std::vector<indices>{{}, {0}, {1}}));
    BOOST_CHECK_EQUAL(num_vertices(holes), 5U); // the old mapping outlives its name
    BOOST_CHECK_THROW(io::write_mapped_graph(list_directed(2), file), bad_vertex);
}

BOOST_FIXTURE_TEST_CASE(the_direction_must_suit_the_file, scratch) {
    io::write_mapped_graph(*built<vec_directed>(path(3)), file, boost::no_named_parameters(),
                           {false});
    BOOST_CHECK_EXCEPTION(mapped_graph<boost::bidirectionalS>{file}, bad_graph_file,
                          says("no in-edges"));
    BOOST_CHECK_EXCEPTION(mapped_graph<boost::undirectedS>{file}, bad_graph_file,
                          says("is directed"));
    io::write_mapped_graph(*built<vec_undirected>(path(3)), file);
    BOOST_CHECK_EXCEPTION(mapped_graph<boost::bidirectionalS>{file}, bad_graph_file,
                          says("is undirected"));
    BOOST_CHECK_EQUAL(num_edges(mapped_graph<>(file)), 4U);
}
