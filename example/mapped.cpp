// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_forest.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/convert.hpp>

#include <iostream>
#include <sstream>

int main() {
    using namespace boost_succinct;
    std::istringstream text("from,to\nOslo,Bergen\nBergen,Stavanger\n");
    io::convert(text, "ferries.csv", "ferries.bsg");
    {
        const mapped_graph<boost::bidirectionalS> g("ferries.bsg");
        succinct_breadth_first_forest(g, {*g.ids().find("Oslo")},
                                      [&](auto v, auto, std::size_t trips) {
                                          std::cout << g.ids().text(v) << ": " << trips << '\n';
                                      });
    }
    std::filesystem::remove("ferries.bsg");
}
