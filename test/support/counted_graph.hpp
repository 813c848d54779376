// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_COUNTED_GRAPH_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_COUNTED_GRAPH_HPP

// A graph of a user's own, which counts what a search asks of it.

#include "samples.hpp"

#include <boost_succinct/graph_hints.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/iterator_adaptor.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstdint>
#include <numeric>
#include <vector>

namespace test {

struct work {
    std::uint64_t edges = 0;   ///< iterators dereferenced or moved
    std::uint64_t lists = 0;   ///< lists and degrees asked for
    std::uint64_t weights = 0; ///< weights read

    std::uint64_t total() const { return edges + lists + weights; }
};

struct counted_edge {
    std::size_t from = 0;
    std::size_t to = 0;

    friend bool operator==(counted_edge a, counted_edge b) {
        return a.from == b.from && a.to == b.to;
    }
    friend bool operator!=(counted_edge a, counted_edge b) { return !(a == b); }
};

template <class Traversal>
class counting_edge_iterator
    : public boost::iterator_adaptor<counting_edge_iterator<Traversal>, const counted_edge*,
                                     counted_edge, Traversal, counted_edge> {
public:
    counting_edge_iterator() = default;
    counting_edge_iterator(const counted_edge* at, work& done)
        : counting_edge_iterator::iterator_adaptor_(at), done_(&done) {}

private:
    friend boost::iterator_core_access;

    counted_edge dereference() const { return ++done_->edges, *this->base(); }
    void increment() { ++done_->edges, ++this->base_reference(); }
    void decrement() { ++done_->edges, --this->base_reference(); }

    work* done_ = nullptr;
};

/// A Friendly graph declares all hints, and its iterators jump. The other kind declares none, steps
/// through its lists, and charges a list's length for making it.
template <class Direction, bool Friendly>
struct counted_graph {
    using vertex_descriptor = std::size_t;
    using edge_descriptor = counted_edge;
    using directed_category = Direction;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::bidirectional_graph_tag, boost::vertex_list_graph_tag {};
    using vertex_iterator = std::vector<std::size_t>::const_iterator;
    using out_edge_iterator =
        counting_edge_iterator<std::conditional_t<Friendly, boost::random_access_traversal_tag,
                                                  boost::bidirectional_traversal_tag>>;
    using in_edge_iterator = out_edge_iterator;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    explicit counted_graph(const sample& s) : all(s.n), out(s.n), in(s.n) {
        std::iota(all.begin(), all.end(), 0);
        for (const auto& [u, v] : s.edges) {
            add({u, v});
            if (std::is_same_v<Direction, boost::undirected_tag>)
                add({v, u});
        }
    }

    void add(counted_edge e) {
        out[e.from].push_back(e);
        in[e.to].push_back(e);
    }

    std::pair<out_edge_iterator, out_edge_iterator>
    range(const std::vector<counted_edge>& list) const {
        done.lists += Friendly ? 1 : 1 + list.size();
        return {{list.data(), done}, {list.data() + list.size(), done}};
    }

    /// The same both ways.
    auto weights() const {
        return boost::make_function_property_map<counted_edge>([this](counted_edge e) {
            return ++done.weights,
                   static_cast<long>((e.from * e.to * 7919 + (e.from + e.to) * 104729) % 997);
        });
    }

    /// What job() asks of the graph.
    template <class Job>
    work count(Job job) const {
        done = {};
        job();
        return done;
    }

    static std::size_t null_vertex() { return ~std::size_t{0}; }
    friend std::size_t num_vertices(const counted_graph& g) { return g.out.size(); }
    friend auto vertices(const counted_graph& g) { return std::pair(g.all.begin(), g.all.end()); }
    friend auto out_edges(std::size_t v, const counted_graph& g) { return g.range(g.out.at(v)); }
    friend auto in_edges(std::size_t v, const counted_graph& g) { return g.range(g.in.at(v)); }
    friend std::size_t out_degree(std::size_t v, const counted_graph& g) {
        return ++g.done.lists, g.out.at(v).size();
    }
    friend std::size_t source(counted_edge e, const counted_graph&) { return e.from; }
    friend std::size_t target(counted_edge e, const counted_graph&) { return e.to; }
    friend boost::identity_property_map get(boost::vertex_index_t, const counted_graph&) {
        return {};
    }
    friend std::size_t get(boost::vertex_index_t, const counted_graph&, std::size_t v) { return v; }

    std::vector<std::size_t> all;
    std::vector<std::vector<counted_edge>> out;
    std::vector<std::vector<counted_edge>> in;
    mutable work done;
    mutable std::size_t hints = 0;
};

} // namespace test

template <class Direction, bool Friendly>
struct boost::property_map<test::counted_graph<Direction, Friendly>, boost::vertex_index_t> {
    using type = identity_property_map;
    using const_type = type;
};

template <class Direction>
struct boost_succinct::graph_hints<test::counted_graph<Direction, true>> {
    using graph = test::counted_graph<Direction, true>;

    static constexpr bool every_index_is_a_vertex = true;
    static constexpr bool out_edges_is_cheap = true;
    static constexpr bool is_read_only = true;

    static void prefetch_out_edges(const graph& g, std::size_t) { ++g.hints; }
};

#endif
