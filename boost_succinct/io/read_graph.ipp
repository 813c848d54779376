// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_READ_GRAPH_IPP
#define BOOST_SUCCINCT_IO_READ_GRAPH_IPP

#include <boost_succinct/detail/storage/text/graph_parser.ipp>
#include <boost_succinct/detail/storage/webgraph/java_properties.ipp>
#include <boost_succinct/detail/storage/write/scratch.hpp>
#include <boost_succinct/io/read_graph.hpp>

namespace boost_succinct {

namespace detail {

/// Requires that the facts' numbers are sealed.
inline io::vertex_ids ids_in(const text_facts& facts) {
    if (facts.vertices)
        return {*facts.vertices, 1};
    const auto ids = std::make_shared<held_ids>(!facts.names.empty());
    for (std::size_t v = 0; v < facts.names.size(); ++v)
        ids->add(facts.names[v]);
    if (facts.names.empty())
        facts.numbers.for_each([&](std::uint64_t id) { ids->add(id); });
    return io::vertex_ids(ids);
}

/// Takes the place of an edge_spool, which would cost a tenth of the time of parsing.
struct table_filler {
    void add(std::uint64_t u, std::uint64_t v, double weight, bool weighted) const {
        if (table == nullptr)
            return;
        table->edges.emplace_back(u, v);
        if (weighted)
            table->weights.push_back(weight);
    }

    io::edge_table* table;
};

} // namespace detail

namespace io {

edge_table read_graph(std::istream& in, const std::string& name, const read_options& options) {
    detail::heap_scratch scratch;
    detail::text_facts facts;
    edge_table table;
    const detail::table_filler filler{&table};
    detail::graph_parser parser(options, facts);
    parser.read(in, name, false, *scratch.make_store(detail::store_use::other), filler);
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
    table.ids = detail::ids_in(facts);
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
    facts.numbers.seal();
    return detail::ids_in(facts);
}

std::vector<std::string> for_each_id(std::istream& in, const std::string& name,
                                     read_options options, bool pairs,
                                     std::function<bool(std::string_view)> take) {
    detail::text_facts facts;
    facts.take_id = std::move(take);
    facts.may_be_empty = true;
    facts.layout.names = options.names;
    facts.layout.separator = '\t';
    options.no_weights = true;
    options.format = in.peek() == 0x93 ? text_format::numpy : text_format::edge_list;
    if (const detail::table_filler nowhere{nullptr}; pairs)
        detail::graph_parser(options, facts)
            .read(in, name, false, *detail::heap_scratch().make_store(detail::store_use::other),
                  nowhere);
    else
        detail::read_vertex_file(in, name, options, facts);
    return std::move(facts.notes);
}

std::map<std::string, std::string> read_properties(std::istream& in) {
    return detail::java_properties(in).values;
}

std::uint64_t read_count(std::istream& in, const std::string& name) {
    const read_options options;
    detail::line_reader lines(in, name, options);
    std::optional<std::uint64_t> count;
    bool has_more = false;
    if (std::string_view line; in.peek() == 0x93) {
        const detail::npy_header header(in, [&](const std::string& cause) { lines.fail(cause); });
        if (std::string bytes(header.size, '\0');
            in.read(bytes.data(), static_cast<std::streamsize>(header.size)))
            count = header.decode(bytes.data()).whole;
        has_more = in.peek() != std::istream::traits_type::eof();
    } else {
        while (!has_more && lines.next_line(line))
            if (line = detail::trimmed(line); !line.empty() && !(has_more = count.has_value()))
                count = detail::read_integer(lines, line, "the count");
    }
    if (!count || has_more)
        lines.fail(has_more ? "these are the counts of many graphs, as in the Open Graph "
                              "Benchmark's ogbg sets, which are not supported"
                            : "the file holds no count");
    return *count;
}

} // namespace io
} // namespace boost_succinct

#endif
