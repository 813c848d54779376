// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/graph/compressed_graph.hpp>

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>

#include <filesystem>
#include <fstream>
#include <iostream>
#include <utility>
#include <vector>

struct road {
    int length;
};

template <class Road>
using Graph = boost_succinct::compressed_graph<boost::bidirectionalS, boost::no_property, Road>;

void write(const char* name, const void* data, std::size_t bytes) {
    std::ofstream out(name, std::ios::binary);
    out.exceptions(std::ios::failbit | std::ios::badbit);
    out.write(static_cast<const char*>(data), static_cast<std::streamsize>(bytes));
    out.close();
}

void save() {
    const std::vector<std::pair<int, int>> ends{{1, 2}, {0, 2}};
    const std::vector<road> roads{{7}, {4}};
    const Graph<road> g(ends.begin(), ends.end(), roads.begin(), 3);
    write("saved_roads.bsg", g.data(), static_cast<std::size_t>(g.bytes()));
    write("saved_roads.data", g.edge_bundles().begin(), g.edge_bundles().size() * sizeof(road));
}

void load() {
    namespace ipc = boost::interprocess;
    const ipc::mapped_region data(ipc::file_mapping("saved_roads.data", ipc::read_only),
                                  ipc::read_only);
    const auto* const first = static_cast<const road*>(data.get_address());
    const Graph<const road> again(boost_succinct::mapped_file("saved_roads.bsg"), {},
                                  {first, first + data.get_size() / sizeof(road)});
    for (const auto e : boost::make_iterator_range(in_edges(2, again)))
        std::cout << e << " is " << again[e].length << " km\n";
}

int main() {
    save();
    load();
    std::filesystem::remove("saved_roads.bsg");
    std::filesystem::remove("saved_roads.data");
}
