// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_ADJ_LIST_SERIALIZE_HPP
#define BOOST_SUCCINCT_ADJ_LIST_SERIALIZE_HPP

// Boost.Serialization for succinct_adjacency_list. An archive has the layout that BGL's header of
// this name gives it, so either class loads what the other has saved:
//
//     V, E, V vertex properties, E times (u, v, edge property), the graph's property

#include <boost_succinct/adjacency_list.hpp>

#include <boost/pending/property_serialize.hpp>
#include <boost/serialization/nvp.hpp>
#include <boost/serialization/split_free.hpp>
#include <boost/serialization/tracking.hpp>

#include <limits>
#include <stdexcept>
#include <vector>

namespace boost_succinct::detail {

/// Adds the archive's vertices and edges to those of g.
template <class Archive, class Graph>
void load_into(Archive& archive, Graph& g) {
    using boost::serialization::make_nvp;
    unsigned n = 0;
    unsigned m = 0;
    archive >> make_nvp("V", n) >> make_nvp("E", m);
    // It grows with what is read, since a damaged archive may claim any number.
    std::vector<vertex_t<Graph>> added;
    while (added.size() < n) {
        added.push_back(list_access::store(g).add_vertex(
            [] { return typename Graph::vertex_property_type(); }));
        archive >> make_nvp("vertex_property", boost::get(boost::vertex_all, g, added.back()));
        g.added_vertex(added.back()); // only now does it have its name
    }
    for (; m != 0; --m) {
        int u = 0;
        int v = 0;
        archive >> make_nvp("u", u) >> make_nvp("v", v);
        if (static_cast<unsigned>(u) >= n || static_cast<unsigned>(v) >= n)
            throw_with<bad_graph_file>("the archive is damaged: an edge leaves its %ju vertices",
                                       n);
        const auto e =
            boost::add_edge(added[static_cast<unsigned>(u)], added[static_cast<unsigned>(v)], g)
                .first;
        archive >> make_nvp("edge_property", boost::get(boost::edge_all, g, e));
    }
    archive >> make_nvp("graph_property", boost::get_property(g, boost::graph_all));
}

} // namespace boost_succinct::detail

namespace boost::serialization {

/// As in BGL, so that a graph that is not const can be saved.
template <class O, class V, class D, class VP, class EP, class GP, class E>
struct tracking_level<boost_succinct::succinct_adjacency_list<O, V, D, VP, EP, GP, E>>
    : mpl::int_<track_never> {};

/// Throws std::length_error, before it writes anything, if an int cannot count the vertices or
/// edges.
template <class Archive, class O, class V, class D, class VP, class EP, class GP, class E>
void save(Archive& archive,
          const boost_succinct::succinct_adjacency_list<O, V, D, VP, EP, GP, E>& g,
          unsigned /*version*/) {
    if ((std::max)(num_vertices(g), num_edges(g)) > std::size_t{(std::numeric_limits<int>::max)()})
        boost::throw_exception(std::length_error(
            "BGL's archives count vertices and edges in an int, and this graph has more"));
    const auto n = static_cast<int>(num_vertices(g));
    const auto m = static_cast<int>(num_edges(g));
    archive << serialization::make_nvp("V", n) << serialization::make_nvp("E", m);

    using access = boost_succinct::detail::list_access;
    std::vector<int> places(access::store(g).vertices.numbers());
    int place = 0;
    for (const auto v : g.vertex_set()) {
        places[access::number(g, v)] = place++;
        archive << serialization::make_nvp("vertex_property", boost::get(vertex_all, g, v));
    }
    for (const auto e : boost::make_iterator_range(edges(g)))
        archive << serialization::make_nvp("u", places[access::number(g, source(e, g))])
                << serialization::make_nvp("v", places[access::number(g, target(e, g))])
                << serialization::make_nvp("edge_property", boost::get(edge_all, g, e));
    archive << serialization::make_nvp("graph_property", boost::get_property(g, graph_all));
}

/// As in BGL, it adds to what the graph has. An empty graph stays as it was if loading fails.
template <class Archive, class O, class V, class D, class VP, class EP, class GP, class E>
void load(Archive& archive, boost_succinct::succinct_adjacency_list<O, V, D, VP, EP, GP, E>& g,
          unsigned /*version*/) {
    if (num_vertices(g) != 0)
        return boost_succinct::detail::load_into(archive, g);
    // The properties do not move in the swap, so the archive's pointers to them stay right.
    std::remove_reference_t<decltype(g)> loaded(boost::get_property(g, graph_all));
    boost_succinct::detail::load_into(archive, loaded);
    g.swap(loaded);
}

template <class Archive, class O, class V, class D, class VP, class EP, class GP, class E>
void serialize(Archive& archive, boost_succinct::succinct_adjacency_list<O, V, D, VP, EP, GP, E>& g,
               unsigned version) {
    serialization::split_free(archive, g, version);
}

} // namespace boost::serialization

#endif
