// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/compressed_graph_serialize.hpp>

#include <boost/archive/binary_iarchive.hpp>
#include <boost/archive/binary_oarchive.hpp>
#include <boost/serialization/string.hpp>

#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

struct town {
    std::string name;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
        archive& name;
    }
};

using Graph = boost_succinct::compressed_graph<boost::undirectedS, town, int>;

int main() {
    const std::vector<std::pair<int, int>> ends{{1, 0}, {1, 2}};
    const std::vector<int> climbs{-40, 25};
    Graph g(ends.begin(), ends.end(), climbs.begin(), 3);
    g[0].name = "Moss";
    g[1].name = "Ski";
    g[2].name = "Askim";

    std::stringstream file;
    boost::archive::binary_oarchive(file) << g;

    Graph again;
    boost::archive::binary_iarchive(file) >> again;
    for (const auto e : boost::make_iterator_range(edges(again)))
        std::cout << again[source(e, again)].name << " to " << again[target(e, again)].name << ": "
                  << again[e] << " m\n";
}
