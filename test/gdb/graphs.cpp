// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Graphs with each of the structures that the printer for gdb must read, and what it should print.

#include <boost_succinct/adjacency_list.hpp>

#include <iostream>

namespace {

using boost::no_property;
using boost_succinct::succinct_adjacency_list;

struct town {
    double people;
    int zip;
    int founded;
    int area;
};

void show(no_property) {
    std::cout << "{}";
}
void show(int x) {
    std::cout << x;
}
void show(const town& t) {
    std::cout << "{people = " << t.people << ", zip = " << t.zip << ", founded = 0, area = 0}";
}

template <class Graph>
void expect(const Graph& g, const char* own) {
    std::cout << "expected succinct_adjacency_list of " << num_vertices(g) << " vertices and "
              << num_edges(g) << " edges = {" << own;
    const char* comma = "";
    for (const auto v : boost::make_iterator_range(vertices(g))) {
        std::cout << std::exchange(comma, ", ") << '[' << v << "] = ";
        show(get(boost::vertex_all, g, v));
    }
    for (const auto e : boost::make_iterator_range(edges(g))) {
        std::cout << ", [" << e << "] = ";
        show(get(boost::edge_all, g, e));
    }
    std::cout << '}' << std::endl;
}

BOOST_NOINLINE void stop_here() {
    std::cout.flush();
}

} // namespace

int main() {
    succinct_adjacency_list<> plain;
    succinct_adjacency_list<boost::listS, boost::listS, boost::directedS, int, int> linked;
    succinct_adjacency_list<boost::setS, boost::vecS, boost::undirectedS, town, int, int> towns(3,
                                                                                                42);
    for (int k = 0; k < 700; ++k) {
        const auto v = static_cast<std::size_t>(k);
        add_edge(v % 2 == 0 ? 0 : v / 2, v, plain);
        const auto added = add_vertex(k, linked);
        add_edge(vertex(0, linked), added, -k, linked);
        add_edge(add_vertex({0.5, k, 0, 0}, towns), v / 3, k, towns);
    }
    for (int k = 0; k < 260; ++k)
        remove_edge(out_edges(vertex(0, linked), linked).first, linked);
    remove_vertex(vertex(5, linked), linked);
    clear_vertex(5, towns);
    remove_vertex(5, towns);

    expect(plain, "");
    expect(linked, "");
    expect(towns, "[graph] = 42, ");
    stop_here();
    return num_edges(plain) == 0 ? 1 : 0; // the graphs are still alive
}
