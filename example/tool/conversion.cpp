// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "conversion.hpp"
#include "../support/progress.hpp"
#include "destination.hpp"
#include "edge_list.hpp"
#include "scratch.hpp"
#include "summary.hpp"
#include "table.hpp"

#include <boost_succinct/io/write_webgraph.hpp>

#include <filesystem>
#include <list>

namespace tool {
namespace {

namespace fs = std::filesystem;
using namespace boost_succinct;

constexpr const char* foreign_graph = "is not a graph file of this program";

input convert_to_webgraph(const request& r, const graph_source& write,
                          const std::string& basename) {
    const std::string ids_name = basename + ".ids";
    bool must_match = false;
    for (const std::string& name : with_extensions(basename))
        if (name != ids_name)
            must_match |= check_output(
                r, name, [&] { return io::is_own_webgraph(basename); }, foreign_graph);
    io::write_options writing = r.writing;
    writing.compress = true;
    writing.in_edges = false;
    const mapped_file file = scratch_copy(write, writing).file.value();
    if (file.has_weights())
        throw std::runtime_error(
            r.name() +
            " has weights, which the BV format cannot hold; drop them with --no-weights");

    io::webgraph_options options;
    options.ids = file.ids();
    const bool has_ids = !file.ids().are_indices();
    if (has_ids)
        check_output(
            r, ids_name, [&] { return io::has_own_ids(basename); },
            "is not known to belong to the old graph");
    const support::progress shown("writing the BV files");
    std::list<io::unfinished_path> unfinished; // outlives the draft
    std::optional<scratch_file> draft;
    const std::string to = must_match ? draft.emplace().path().string() : basename;

    for (const std::string& name : draft ? with_extensions(to) : std::vector<std::string>())
        unfinished.emplace_back(name);
    try {
        if (file.is_directed())
            io::write_webgraph(compressed_graph<>(file), to, boost::no_named_parameters(), options);
        else
            io::write_webgraph(compressed_graph<boost::undirectedS>(file), to,
                               boost::no_named_parameters(), options);
    } catch (const boost::bad_graph& e) {
        throw std::runtime_error(e.what() + std::string(" --simple merges them."));
    }
    for (const io::unfinished_path& part : unfinished)
        if (fs::exists(part.name()))
            destination(basename + part.name().substr(to.size()), true).copy_from(part.name());
    // The ids would take more memory than the conversion did.
    webgraph written =
        has_ids ? webgraph(basename, without_ids, unchecked) : webgraph(basename, unchecked);
    if (has_ids)
        say("note: the BV format numbers its nodes from 0; line k + 1 of " + ids_name +
            " has the id of node k");
    else if (!written.note_on_ids().empty())
        say("note: " + written.note_on_ids());
    input result;
    result.web = written;
    result.has_unread_names = file.ids().are_names();
    return result;
}

input convert_to_mapped(const request& r, const graph_source& write, const std::string& name) {
    destination to(name,
                   check_output(
                       r, name, [&] { return mapped_file::is_mapped_file(name); }, foreign_graph));
    return to.is_replaced() ? write(name, r.writing) : scratch_copy(write, r.writing, &to);
}

input convert_to_text(const request& r, const std::function<input()>& open,
                      const std::string& name) {
    const std::string start = std::string("source") + separator_for(name);
    const bool must_match = check_output(
        r, name, [&] { return first_line(name).rfind(start, 0) == 0; },
        "may be a graph that is still wanted");
    input graph = open();
    write_edge_list(graph, name, must_match);
    return graph;
}

} // namespace

const option no_in_edges_option{
    "no-in-edges", nullptr, "write a smaller file, for bfs, dfs, bds, toposort, sssp and path only",
    [](request& r, const std::string&) { r.writing.in_edges = false; }};
const option compress_option{"compress", nullptr, "write the compressed encoding",
                             [](request& r, const std::string&) { r.writing.compress = true; }};
const option renumber_option{
    "renumber", nullptr, "compress with the vertices in breadth-first order",
    [](request& r, const std::string&) { r.writing.compress = r.writing.renumber = true; }};
const option webgraph_option{"webgraph", nullptr, "write the BV format, under the basename given",
                             [](request& r, const std::string&) { r.to_webgraph = true; }};
const option text_option{
    "text", nullptr,
    "write an edge list, as a RESULT in .csv, .tsv or .txt does; - is standard output",
    [](request& r, const std::string&) { r.to_text = true; }};

void write_result(const request& r, const graph_source& write, const std::function<input()>& open) {
    if (!r.output || (r.output == "-" && !r.to_text))
        throw usage_error(std::string(r.what->name) + " needs the name of a file to write");
    const file_format format = format_of(*r.output);
    const bool to_text = r.to_text || format == file_format::csv || format == file_format::tsv;
    if (to_text && (r.to_webgraph || r.writing.compress || !r.writing.in_edges))
        throw usage_error("text excludes --compress, --renumber, --webgraph and --no-in-edges");
    if (format == file_format::mapped && r.to_webgraph)
        throw usage_error(
            "--webgraph takes a basename, and .bsg is the extension of a mapped graph");
    if (!to_text && !r.to_webgraph && fs::path(*r.output).extension() == ".graph")
        throw usage_error(".graph may be METIS, which is not written, or need --webgraph");
    stopwatch watch;
    const input graph =
        to_text ? convert_to_text(r, open, *r.output)
        : format == file_format::webgraph
            ? convert_to_webgraph(r, write, fs::path(*r.output).replace_extension().string())
        : r.to_webgraph ? convert_to_webgraph(r, write, *r.output)
                        : convert_to_mapped(r, write, *r.output);
    report description = describe(graph);
    print_description(r, graph, description, destination(*r.output).is_standard_output(),
                      watch.lap());
}

} // namespace tool
