// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "conversion.hpp"
#include "../support/progress.hpp"
#include "destination.hpp"
#include "edge_list.hpp"
#include "scratch.hpp"
#include "summary.hpp"

#include <boost_succinct/io/write_webgraph.hpp>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>

namespace tool {
namespace {

namespace fs = std::filesystem;
using namespace boost_succinct;

constexpr const char* foreign_graph = "is not a graph file of this program";

input convert_to_webgraph(const request& r, const graph_source& write,
                          const std::string& basename) {
    const std::string ids_name = basename + ".ids";
    for (const std::string& name : with_extensions(basename))
        if (name != ids_name)
            check_output(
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
    const support::progress shown("writing " + basename);
    try {
        if (file.is_directed())
            io::write_webgraph(compressed_graph<>(file), basename, boost::no_named_parameters(),
                               options);
        else
            io::write_webgraph(compressed_graph<boost::undirectedS>(file), basename,
                               boost::no_named_parameters(), options);
    } catch (const boost::bad_graph& e) {
        throw std::runtime_error(e.what() + std::string(" --simple merges them."));
    }
    // The ids would take more memory than the conversion did.
    webgraph written =
        has_ids ? webgraph(basename, without_ids, unchecked) : webgraph(basename, unchecked);
    if (has_ids)
        std::cerr << "note: the BV format numbers its nodes from 0; line k + 1 of " << ids_name
                  << " has the id of node k\n";
    else if (!written.note_on_ids().empty())
        std::cerr << "note: " << written.note_on_ids() << '\n';
    input result;
    result.web = written;
    result.has_unread_names = file.ids().are_names();
    return result;
}

input convert_to_mapped(const request& r, const graph_source& write, destination& to) {
    check_output(
        r, to.name(), [&] { return mapped_file::is_mapped_file(to.name()); }, foreign_graph);
    if (const fs::path extension = fs::path(to.name()).extension();
        extension == ".tsv" || extension == ".csv" || extension == ".txt")
        std::cerr << "note: " << to.name()
                  << " will be a binary file; --text writes an edge list\n";
    return to.is_replaced() ? write(to.name(), r.writing) : scratch_copy(write, r.writing, &to);
}

bool have_equal_bytes(const fs::path& a, const fs::path& b) {
    std::ifstream first(a, std::ios::binary);
    std::ifstream second(b, std::ios::binary);
    using bytes = std::istreambuf_iterator<char>;
    return std::equal(bytes(first), bytes(), bytes(second), bytes());
}

input convert_to_text(const request& r, const std::function<input()>& open,
                      const std::string& name) {
    const std::string wanted = "may be a graph that is still wanted";
    const bool replaces = check_output(
        r, name, [&] { return is_own_edge_list(name); }, wanted);
    // After `convert part-*.csv --text` the last part stands in RESULT's place, and may well have
    // our header. It then passes only if the new text is the same, as when a command is repeated.
    std::error_code ignored;
    const bool may_be_part =
        replaces && (!r.more_files.empty() ||
                     (fs::path(r.file).extension() == fs::path(name).extension() &&
                      fs::is_regular_file(r.file, ignored) && is_own_edge_list(r.file)));
    input graph = open();
    if (may_be_part) {
        const scratch_file draft;
        write_edge_list(graph, name, draft.path().string());
        check_output(
            r, name, [&] { return have_equal_bytes(draft.path(), name); }, wanted);
    } else {
        write_edge_list(graph, name, name);
    }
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
    "write an edge list: CSV if RESULT ends in .csv, else TSV; - is standard output",
    [](request& r, const std::string&) { r.to_text = true; }, true};

bool is_for_webgraph(const request& r) {
    return r.to_webgraph ||
           (!r.to_text && fs::path(r.output.value_or("")).extension() == ".properties");
}

void write_result(const request& r, const graph_source& write, const std::function<input()>& open) {
    if (!r.output || (r.output == "-" && !r.to_text))
        throw usage_error(std::string(r.what->name) + " needs the name of a file to write");
    if (r.to_text && (r.to_webgraph || r.writing.compress || !r.writing.in_edges))
        throw usage_error("--text excludes --compress, --renumber, --webgraph and --no-in-edges");
    stopwatch watch;
    fs::path result = *r.output;
    if (is_for_webgraph(r) &&
        (result.extension() == ".properties" || result.extension() == ".graph"))
        result.replace_extension();
    destination to(result.string());
    input graph;
    if (r.to_text) {
        graph = convert_to_text(r, open, to.name());
    } else if (is_for_webgraph(r)) {
        graph = convert_to_webgraph(r, write, to.name());
    } else {
        graph = convert_to_mapped(r, write, to);
    }
    report description = describe(graph);
    print_description(r, graph, description, to.is_standard_output(), watch.lap());
}

} // namespace tool
