// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "id_files.hpp"
#include "texts.hpp"

#include <boost_succinct/io/read_graph.hpp>

#include <algorithm>
#include <iostream>
#include <iterator>
#include <sstream>

namespace io = boost_succinct::io;
using namespace tool;

namespace {

// The reader keeps no line numbers, so this is the first row in which the id stands between
// separators.
std::size_t line_of(const std::string& id, const std::string& text) {
    const auto is_edge = [&](std::size_t at) {
        return at >= text.size() ||
               std::string_view(" \t,;|\"\r\n").find(text[at]) != std::string_view::npos;
    };
    for (std::size_t at = text.find(id); at != std::string::npos; at = text.find(id, at + 1))
        if (is_edge(at - 1) && is_edge(at + id.size()) &&
            (text[text.rfind('\n', at) + 1] != '#' || id[0] == '#'))
            return 1 + static_cast<std::size_t>(std::count(
                           text.begin(), text.begin() + static_cast<std::ptrdiff_t>(at), '\n'));
    return 0;
}

// The reader's advice is left out, since the options that it names are for the graph. A list of
// pairs may well ask for both directions.
void print_notes(const std::string& name, const std::vector<std::string>& notes) {
    for (const std::string& note : notes)
        if (note.rfind("every edge", 0) != 0)
            std::cerr << name << ": note: " << printable(note.substr(0, note.rfind("; "))) << '\n';
}

/// Calls f(stream, name, options, look_up) for each text, where look_up(ids) gives their vertices.
template <class F>
void for_each_id_text(const job& j, const std::string& file, F f) {
    if (file == "-" && j.r.file == "-")
        throw usage_error("standard input cannot hold both the graph and the ids");
    io::read_options options;
    options.names = j.graph.ids().are_names();
    options.directed = false; // so that no row gives two arcs
    options.no_weights = true;
    for_each_text({file}, {}, [&](std::istream& in, const std::string& name, text_role role) {
        if (!holds_ids(role))
            return;
        const std::string text(std::istreambuf_iterator<char>(in), {});
        // A first line that is a vertex is no header, whatever its name.
        const std::string top = text.substr(0, text.find_first_of("\r\n"));
        options.header = find_vertex(j.graph, top) ? std::optional(false) : std::nullopt;
        std::istringstream again(text);
        if (text.find_first_not_of(" \t\r\n") != std::string::npos)
            f(again, name, options, [&](const io::vertex_ids& ids) {
                std::vector<vertex> all;
                for (std::uint64_t k = 0; k < ids.size(); ++k) {
                    const std::optional<vertex> v = find_vertex(j.graph, ids.text(k));
                    if (const std::size_t line = v ? 0 : line_of(ids.text(k), text); !v)
                        throw std::runtime_error(
                            name + (line != 0 ? ':' + std::to_string(line) : "") + ": " +
                            j.r.name() + " has no vertex '" + printable(ids.text(k)) + "'");
                    all.push_back(*v);
                }
                return all;
            });
    });
}

} // namespace

std::vector<std::pair<vertex, vertex>> tool::read_pairs(const job& j, const std::string& file) {
    std::vector<std::pair<vertex, vertex>> pairs;
    for_each_id_text(j, file,
                     [&](std::istream& in, const std::string& name, io::read_options options,
                         const auto& look_up) {
                         if (in.peek() != 0x93) // NumPy's mark
                             options.format = io::text_format::edge_list;
                         const io::edge_table table = io::read_graph(in, name, options);
                         print_notes(name, table.notes);
                         const std::vector<vertex> vertices = look_up(table.ids);
                         for (const auto& [s, t] : table.edges)
                             pairs.emplace_back(vertices[s], vertices[t]);
                     });
    return pairs;
}

std::vector<vertex> tool::read_vertices(const job& j, const std::string& file) {
    std::vector<vertex> all;
    for_each_id_text(j, file,
                     [&](std::istream& in, const std::string& name, const io::read_options& options,
                         const auto& look_up) {
                         std::vector<std::string> notes;
                         for (const vertex v : look_up(io::read_ids(in, name, options, notes)))
                             all.push_back(v);
                         print_notes(name, notes);
                     });
    return all;
}
