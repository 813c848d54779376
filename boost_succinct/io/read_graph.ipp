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

/// Takes the place of an edge_spool, which would cost a tenth of the time of parsing.
struct table_filler {
    void add(std::uint64_t u, std::uint64_t v, double weight, bool weighted) const {
        table.edges.emplace_back(u, v);
        if (weighted)
            table.weights.push_back(weight);
    }

    io::edge_table& table;
};

} // namespace detail

namespace io {

edge_table read_graph(std::istream& in, const std::string& name, const read_options& options) {
    detail::heap_scratch scratch;
    detail::text_facts facts;
    edge_table table;
    const detail::table_filler filler{table};
    detail::graph_parser parser(options, facts);
    parser.read(in, name, false, *scratch.make_store(0), filler);
    parser.finish();

    // Only edges that are to be merged or reordered go the way of the writers.
    const bool is_rewritten = options.simple || facts.pair_arcs;
    detail::edge_spool spool(scratch);
    for (std::size_t k = 0; is_rewritten && k < table.edges.size(); ++k)
        spool.add(table.edges[k].first, table.edges[k].second,
                  facts.weighted ? table.weights[k] : 1, facts.weighted);
    detail::graph_outline outline = facts.outline(spool);
    if (is_rewritten) {
        table = {};
        if (options.simple)
            outline = detail::simplified(outline, scratch, detail::heap_scratch::sorting_bytes);
        outline.for_each_edge([&](const detail::edge_record& e) {
            filler.add(e.source, e.target, e.weight, facts.weighted);
        });
    } else {
        for (auto& [u, v] : table.edges) {
            u = detail::vertex_of_id(u, outline.ranks, outline.first_id);
            v = detail::vertex_of_id(v, outline.ranks, outline.first_id);
        }
    }
    table.directed = facts.directed;
    table.ids = detail::ids_in(facts, outline.vertices);
    table.notes = std::move(facts.notes);
    table.layout = facts.layout;
    return table;
}

edge_table read_graph(const std::filesystem::path& path, const read_options& options) {
    std::ifstream in = io::open_input(path);
    return read_graph(in, detail::name_of(path), options);
}

vertex_ids read_ids(std::istream& in, const std::string& name, const read_options& options) {
    std::vector<std::string> notes;
    return read_ids(in, name, options, notes);
}

vertex_ids read_ids(std::istream& in, const std::string& name, const read_options& options,
                    std::vector<std::string>& notes) {
    detail::text_facts facts;
    facts.layout.names = options.names;
    facts.layout.separator = '\t';
    detail::read_vertex_file(in, name, options, facts);
    notes.insert(notes.end(), facts.notes.begin(), facts.notes.end());
    return detail::ids_in(facts, facts.numbers.seal());
}

} // namespace io
} // namespace boost_succinct

#endif
