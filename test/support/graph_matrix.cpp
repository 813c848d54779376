// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "graph_matrix.hpp"

#include <algorithm>

namespace test {
namespace {

template <class Graph>
using tag = boost::mp11::mp_identity<Graph>;

// An adaptor that keeps its graph alive.
template <class Adaptor, class Base, class... Args>
std::shared_ptr<Adaptor> adapt(std::shared_ptr<Base> base, Args... args) {
    return {new Adaptor(*base, args...), [base](Adaptor* adaptor) { delete adaptor; }};
}

template <class Graph>
std::shared_ptr<Graph> make(const sample& s, tag<Graph>) {
    auto g = std::make_shared<Graph>(s.n);
    const std::vector<typename built<Graph>::vertex> all(vertices(*g).first, vertices(*g).second);
    if constexpr (std::is_pointer_v<typename built<Graph>::vertex>)
        for (std::size_t v = 0; v < s.n; ++v)
            put(boost::vertex_index, *g, all[v], s.n - 1 - v);
    for (const auto& [u, v] : s.edges)
        add_edge(all[u], all[v], *g);
    return g;
}

std::shared_ptr<csr> make(const sample& s, tag<csr>) {
    return std::make_shared<csr>(boost::edges_are_unsorted_multi_pass, s.edges.begin(),
                                 s.edges.end(), s.n);
}

std::shared_ptr<csr_bidirectional> make(const sample& s, tag<csr_bidirectional>) {
    return std::make_shared<csr_bidirectional>(boost::edges_are_unsorted_multi_pass,
                                               s.edges.begin(), s.edges.end(), s.n);
}

std::shared_ptr<grid_2d> make(const sample& s, tag<grid_2d>) {
    return std::make_shared<grid_2d>(boost::array<std::size_t, 2>{{s.n / 12 + 3, s.n % 12 + 3}},
                                     s.edges.size() % 2 == 0);
}

std::shared_ptr<symmetric_csr> make(const sample& s, tag<symmetric_csr>) {
    return adapt<symmetric_csr>(make(with_both_arcs(s), tag<csr>()));
}

std::shared_ptr<reversed> make(sample s, tag<reversed>) {
    for (auto& [u, v] : s.edges)
        std::swap(u, v);
    return adapt<reversed>(make(s, tag<vec_bidirectional>()));
}

template <class Direction>
auto make(const sample& s, tag<boost_succinct::compressed_graph<Direction>>) {
    using original =
        std::conditional_t<std::is_same_v<Direction, boost::undirectedS>, vec_undirected, csr>;
    return std::make_shared<boost_succinct::compressed_graph<Direction>>(*make(s, tag<original>()));
}

std::shared_ptr<filtered> make(const sample& s, tag<filtered>) {
    return adapt<filtered>(make(s, tag<vec_undirected>()), boost::keep_all(), with_holes());
}

std::shared_ptr<child_subgraph> make(const sample& s, tag<child_subgraph>) {
    auto root = std::make_shared<child_subgraph>(s.n + 2);
    child_subgraph& child = root->create_subgraph();
    for (std::size_t v = 0; v < s.n; ++v)
        add_vertex(s.n + 1 - v, child);
    for (const auto& [u, v] : s.edges)
        add_edge(u, v, child);
    return {root, &child};
}

std::shared_ptr<implicit> make(const sample& s, tag<implicit>) {
    neighbour_lists lists{std::vector<indices>(s.n)};
    for (const auto& [u, v] : s.edges)
        lists.out[u].push_back(v);
    return std::make_shared<implicit>(boost_succinct::make_implicit_graph(s.n, lists));
}

} // namespace

template <class Graph>
built<Graph>::built(const sample& s) : graph_(make(s, tag<Graph>())) {
    plain = flatten(*graph_);
    by_index.resize(plain.out.size());
    for (auto [v, end] = vertices(*graph_); v != end; ++v)
        by_index[index_of(*graph_, *v)] = *v;
}

template class built<vec_directed>;
template class built<vec_undirected>;
template class built<vec_bidirectional>;
template class built<list_directed>;
template class built<list_undirected>;
template class built<set_bidirectional>;
template class built<succinct_directed>;
template class built<succinct_lists>;
template class built<matrix_directed>;
template class built<matrix_undirected>;
template class built<csr>;
template class built<csr_bidirectional>;
template class built<grid_2d>;
template class built<symmetric_csr>;
template class built<reversed>;
template class built<child_subgraph>;
template class built<filtered>;
template class built<implicit>;
template class built<compressed_bidirectional>;
template class built<compressed_undirected>;

} // namespace test
