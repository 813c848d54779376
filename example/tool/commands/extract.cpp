// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../component_tally.hpp"
#include "../conversion.hpp"
#include "../id_files.hpp"
#include "../levels.hpp"

#include <boost_succinct/io/write_subgraph.hpp>

#include <boost/dynamic_bitset.hpp>

namespace tool {
namespace {

const option largest_option{
    "largest", "weak|strong", "for extract: the largest component of this kind",
    [](request& r, const std::string& kind) {
        if (kind != "weak" && kind != "strong")
            throw usage_error("--largest is weak or strong, not '" + kind + "'");
        r.largest = kind;
    }};

const option keep_option{"keep", "FILE",
                         "for extract: the vertices whose ids start the rows of FILE",
                         [](request& r, const std::string& file) { r.keep = file; }};

boost::dynamic_bitset<> choose_vertices(const request& r, const input& graph) {
    report unused;
    table no_rows(std::nullopt, graph.ids());
    boost_succinct::memory_meter memory;
    const std::vector<vertex> sources = find_vertices(r, graph, r.sources);
    support::progress shown("choosing the vertices");
    const job j{r, graph, sources, std::nullopt, unused, no_rows, shown, memory};
    boost::dynamic_bitset<> kept(graph.vertex_count());
    if (r.keep) {
        for_each_listed(j, *r.keep, false, [&](vertex v) { kept.set(v); });
    } else if (r.largest) {
        auto& search = r.largest == "weak" ? for_each_weak_component : for_each_strong_component;
        const std::size_t largest = component_tally(j, search).largest;
        search(j, [&](vertex v, std::size_t k) { kept[v] = k == largest; });
    } else {

        search_levels(j, [&](vertex v, vertex, std::size_t) { kept.set(v); });
    }
    return kept;
}

input write_chosen(request r, const std::filesystem::path& to,
                   const boost_succinct::io::write_options& writing) {
    r.writing.in_edges = true; // the options are for the result
    r.writing.compress = r.writing.renumber = false;
    const input graph =
        open_graph(r, r.keep                                         ? use::one_pass
                      : r.largest || r.reverse || !r.space.is_fast() ? use::in_edges
                                                                     : use::out_edges);
    const boost::dynamic_bitset<> kept = choose_vertices(r, graph);
    const support::progress shown("writing the subgraph");
    const auto is_kept = [&](vertex v) { return kept.test(v); };
    graph.web ? boost_succinct::io::write_subgraph(*graph.web, is_kept, to, writing)
              : boost_succinct::io::write_subgraph(*graph.file, is_kept, to, writing);
    return {boost_succinct::mapped_file(to, boost_succinct::unchecked)};
}

void write_subgraph(const request& r) {
    if (int{r.largest.has_value()} + int{r.keep.has_value()} + int{!r.sources.empty()} != 1)
        throw usage_error("extract needs one of --largest, --source and --keep");
    if (r.sources.empty() && (r.depth || r.reverse))
        throw usage_error("--depth and --reverse need --source");
    const graph_source write = [&](const auto& to, const auto& writing) {
        return write_chosen(r, to, writing);
    };
    write_result(r, write, [&] { return scratch_copy(write, r.writing); });
}

} // namespace

const command extract{"extract",
                      "write some vertices and the edges among them: extract FILE RESULT",
                      "the same as convert",
                      {},
                      {&largest_option, &source_option, &depth_option, &reverse_option,
                       &keep_option, &space_option, &no_in_edges_option, &compress_option,
                       &renumber_option, &webgraph_option, &text_option, &force_option},
                      write_subgraph,
                      true};

} // namespace tool
