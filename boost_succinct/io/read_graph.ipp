// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_READ_GRAPH_IPP
#define BOOST_SUCCINCT_IO_READ_GRAPH_IPP

#include <boost_succinct/detail/storage/text/graph_parser.ipp>
#include <boost_succinct/detail/storage/write/simple_edges.hpp>
#include <boost_succinct/io/read_graph.hpp>

namespace boost_succinct {

namespace detail {

/// The ids of a graph of n vertices. Requires that the facts' numbers are sealed.
inline io::vertex_ids ids_in(const text_facts& facts, std::uint64_t n) {
    if (facts.vertices)
        return {*facts.vertices, 1};
    if (!facts.names.empty()) {
        std::vector<std::string> names(facts.names.size());
        for (std::size_t v = 0; v < names.size(); ++v)
            names[v] = facts.names[v];
        return io::vertex_ids(std::move(names));
    }
    std::vector<std::uint64_t> numbers;
    numbers.reserve(static_cast<std::size_t>(n));
    facts.numbers.for_each([&](std::uint64_t id) { numbers.push_back(id); });
    return io::vertex_ids(std::move(numbers));
}

} // namespace detail

namespace io {

edge_table read_graph(std::istream& in, const std::string& name, const read_options& options) {
    detail::heap_scratch scratch;
    detail::edge_spool edges(scratch);
    detail::text_facts facts;
    detail::graph_parser parser(options, facts);
    parser.read(in, name, false, *scratch.make_store(0), edges);
    parser.finish();

    detail::graph_outline outline = facts.outline(edges);
    if (options.simple)
        outline = detail::simplified(outline, scratch, detail::heap_scratch::sorting_bytes);
    edge_table table{
        facts.directed, detail::ids_in(facts, outline.vertices), {}, {}, std::move(facts.notes),
        facts.layout};
    table.edges.reserve(static_cast<std::size_t>(outline.edges));
    table.weights.reserve(facts.weighted ? table.edges.capacity() : 0);
    outline.for_each_edge([&](const detail::edge_record& e) {
        table.edges.emplace_back(e.source, e.target);
        if (facts.weighted)
            table.weights.push_back(e.weight);
    });
    return table;
}

edge_table read_graph(const std::filesystem::path& path, const read_options& options) {
    std::ifstream in = io::open_input(path);
    return read_graph(in, detail::name_of(path), options);
}

vertex_ids read_ids(std::istream& in, const std::string& name, const read_options& options) {
    detail::text_facts facts;
    facts.layout.names = options.names;
    facts.layout.separator = '\t';
    detail::read_vertex_file(in, name, options, facts);
    return detail::ids_in(facts, facts.numbers.seal());
}

} // namespace io
} // namespace boost_succinct

#endif
