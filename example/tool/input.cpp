// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "input.hpp"

#include <boost_succinct/io/read_graph.hpp>

#include <iostream>

tool::input::input(const request& r, bool undirected) {
    boost_succinct::io::edge_table table = boost_succinct::io::read_graph(r.file, r.reading);
    for (const std::string& note : table.notes)
        std::cerr << r.file << ": note: " << note << '\n';
    ids = std::move(table.ids);
    edges = table.edges.size();
    directed = table.directed;
    if (!directed || undirected)
        for (std::size_t e = 0; e < edges; ++e)
            table.edges.emplace_back(table.edges[e].second, table.edges[e].first);
    g = graph(boost::edges_are_unsorted_multi_pass, table.edges.begin(), table.edges.end(),
              ids.size());
}

tool::vertex tool::input::source(const request& r) const {
    const std::optional<vertex> found = ids.find(*r.source);
    if (!found)
        throw std::runtime_error(r.file + " has no vertex '" + *r.source + "'");
    return *found;
}
