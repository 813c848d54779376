// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/property_map/dynamic_bitset_map.hpp>
#include <boost_succinct/property_map/ternary_color_map.hpp>

#include "support/graph_matrix.hpp"
#include "support/trace.hpp"

#include <boost/graph/bipartite.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/two_bit_color_map.hpp>

using namespace boost_succinct;
using namespace test;

BOOST_CONCEPT_ASSERT((boost::ReadWritePropertyMapConcept<ternary_color_map<>, std::size_t>));
BOOST_CONCEPT_ASSERT((boost::ColorValueConcept<ternary_color_type>));
BOOST_CONCEPT_ASSERT((boost::ReadWritePropertyMapConcept<dynamic_bitset_map<>, std::size_t>));
BOOST_CONCEPT_ASSERT(
    (boost::ReadablePropertyMapConcept<
        dynamic_bitset_map<boost::identity_property_map, const boost::dynamic_bitset<>>,
        std::size_t>));

namespace {

template <class ColorMap>
trace run_bgl(const list_directed& g, ColorMap color) {
    trace events;
    const auto s = *vertices(g).first;
    boost::breadth_first_search(g, s, boost::visitor(recorder(events)).color_map(color));
    boost::depth_first_search(g, recorder(events), color);
    std::vector<int> distance(num_vertices(g));
    boost::dijkstra_shortest_paths(g, s, boost::dummy_property_map(), map_over(distance, g),
                                   boost::static_property_map<int>(1), get(boost::vertex_index, g),
                                   std::less<>(), std::plus<>(), 1 << 30, 0, recorder(events),
                                   color);
    return events;
}

} // namespace

BOOST_AUTO_TEST_CASE(bgl_takes_the_ternary_map_in_place_of_its_own) {
    const built<list_directed> g(random_graph(203, 700, 1));
    const auto index = get(boost::vertex_index, *g);
    BOOST_CHECK_EQUAL(difference(run_bgl(*g, make_ternary_color_map(203, index)),
                                 run_bgl(*g, boost::make_two_bit_color_map(203, index))),
                      "");
}

BOOST_AUTO_TEST_CASE(copies_of_a_ternary_map_share_its_colors) {
    const ternary_color_map<> map(11);
    boost::put(ternary_color_map<>(map), 10, ternary_gray);
    map[9] = map[10];
    BOOST_CHECK_EQUAL(get(map, 9), ternary_gray);
    BOOST_CHECK_EQUAL(boost::get(map, 8), ternary_white);
}

BOOST_AUTO_TEST_CASE(bgl_writes_a_partition_into_a_bitset) {
    const built<vec_undirected> g(path(4));
    boost::dynamic_bitset<> bits(4);
    const auto index = get(boost::vertex_index, *g);
    BOOST_CHECK(boost::is_bipartite(*g, index, make_dynamic_bitset_map(bits, index)));
    BOOST_CHECK_EQUAL(bits.to_ulong(), 0b1010U);
}
