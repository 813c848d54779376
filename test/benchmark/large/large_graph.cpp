// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// `large_graph write FILE` writes 2^25 vertices with 8 random arcs each; `large_graph bgl-dfs FILE`
// runs BGL's DFS on them.

#include <boost_succinct/detail/bits/hash.hpp>
#include <boost_succinct/graph/implicit_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>

#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/two_bit_color_map.hpp>

#include <iostream>

int main(int argc, char** argv) try {
    using namespace boost_succinct;
    constexpr std::uint64_t n = 1 << 25;
    if (argc != 3)
        return 2;
    if (std::string(argv[1]) == "write") {
        io::write_mapped_graph(make_implicit_graph(n, 8,
                                                   [](std::uint64_t v, std::uint64_t k) {
                                                       return detail::fingerprint({v, k}) % n;
                                                   }),
                               argv[2]);
        return 0;
    }
    // With BGL's smallest colour map, so that only its stack is to blame.
    const mapped_graph<> g(argv[2]);
    boost::depth_first_search(
        g, boost::color_map(boost::make_two_bit_color_map(n, get(boost::vertex_index, g))));
    std::cout << "BGL's DFS finished\n";
} catch (const std::exception& e) {
    std::cout << e.what() << '\n';
    return 1;
}
