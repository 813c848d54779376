// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../support/level_counter.hpp"
#include "report.hpp"
#include "request.hpp"

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/io/read_graph.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <iostream>

namespace {

tool::report run(const tool::request& request) {
    boost_succinct::io::edge_table table =
        boost_succinct::io::read_graph(request.file, request.reading);
    for (const std::string& note : table.notes)
        std::cerr << request.file << ": note: " << note << '\n';
    tool::report result;
    result.add_count("vertices", table.ids.size());
    result.add_count("edges", table.edges.size());
    result.add_flag("directed", table.directed);

    if (!table.directed || request.command == "components")
        for (std::size_t e = table.edges.size(); e-- > 0;)
            table.edges.emplace_back(table.edges[e].second, table.edges[e].first);
    const boost::compressed_sparse_row_graph<> g(boost::edges_are_unsorted_multi_pass,
                                                 table.edges.begin(), table.edges.end(),
                                                 table.ids.size());

    if (request.command == "components") {
        result.add_count("components", boost_succinct::succinct_for_each_component(
                                           g, [](std::size_t, std::size_t) {}));
        return result;
    }
    const std::optional<std::uint64_t> source = table.ids.find(*request.source);
    if (!source)
        throw std::runtime_error(request.file + " has no vertex '" + *request.source + "'");
    std::vector<std::uint64_t> sizes;
    boost_succinct::succinct_breadth_first_search(g, *source,
                                                  boost::visitor(support::level_counter(sizes)));
    result.add_id("source", table.ids.text(*source), table.ids.are_names());
    result.add_counts("level_sizes", sizes);
    return result;
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (const std::optional<tool::request> request = tool::parse_arguments(argc, argv))
            run(*request).print(std::cout, request->json);
        if (!std::cout.flush())
            throw std::runtime_error("cannot write to standard output");
        return 0;
    } catch (const tool::usage_error& e) {
        std::cerr << "succinct-graph: " << e.what() << "\nTry --help.\n";
        return 2;
    } catch (const std::exception& e) {
        std::cerr << "succinct-graph: " << e.what() << '\n';
        return 1;
    }
}
