// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../id_files.hpp"
#include "../nearest_first.hpp"

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/find_path.hpp>
#include <boost_succinct/path_finder.hpp>

#include <fstream>

namespace tool {
namespace {

const option target_option{"target", "ID", "for path: the vertex to end at",
                           [](request& r, const std::string& id) { r.target = id; }};

const option pairs_option{"pairs", "FILE",
                          "for path: a source and a target in each row, whose lengths are wanted",
                          [](request& r, const std::string& file) { r.pairs = file; }};

void report_path(const job& j, const std::vector<vertex>& all, const double* distance) {
    double length = 0;
    for (std::size_t k = 0; k < all.size(); ++k)
        j.rows.row({all[k]},
                   {length = distance != nullptr ? distance[all[k]] : static_cast<double>(k)});
    j.add_vertices("path", all);
    if (all.empty())
        j.result.add_none("length");
    else
        j.result.add_real("length", length);
}

void find_lightest(const job& j) {
    const scratch_tree tree(j.graph.vertex_count());
    bool arrived = false;
    search_nearest_first(j, &tree, [&](vertex v, vertex parent, double distance) {
        tree.parent()[v] = parent;
        tree.distance()[v] = distance;
        j.progress.advance();
        arrived = v == *j.target;
        return !arrived;
    });
    report_path(j,
                arrived ? boost_succinct::path_to(*j.target, tree.parent()) : std::vector<vertex>(),
                tree.distance());
}

void find_shortest(const job& j) {
    if (j.graph.has_weights())
        return find_lightest(j);
    std::vector<vertex> all;
    const auto search = [&](const auto& policy, const auto& g) {
        all = boost_succinct::succinct_find_path(policy, g, j.sources[0], *j.target);
    };
    j.progress.count("vertices", 0);
    if (j.graph.has_in_edges())
        j.run<view::in_edges>(search);
    else
        j.run<view::out_edges>(search);
    report_path(j, all, nullptr);
}

void measure_pairs(const job& j) {
    // The pairs wait on the disk, so that a bad one is found before any answer is printed.
    const scratch_file scratch;
    std::fstream pairs(scratch.path(), std::ios::in | std::ios::out | std::ios::trunc);
    std::uint64_t ends = 0;
    for_each_listed(j, *j.r.pairs, true, [&](vertex v) {
        pairs << v << ' ';
        ++ends;
    });
    if (!pairs.flush() || !pairs.seekg(0))
        throw std::system_error(errno, std::generic_category(),
                                "cannot write " + scratch.path().string());
    refuse_negative_edges(j); // a query would not see one beyond its reach
    std::uint64_t connected = 0;
    j.progress.count("pairs", ends / 2);
    const auto ask = [&](auto finder) {
        for (vertex s = 0, t = 0; pairs >> s >> t;) {
            const auto route = finder(s, t);
            connected += route.vertices.empty() ? 0U : 1U;
            j.rows.row({s, t},
                       {route.vertices.empty() ? table::none : static_cast<double>(route.length)});
            j.progress.advance();
        }
    };
    const auto search = [&](const auto& policy, const auto& g) {
        if (j.graph.has_weights())
            ask(boost_succinct::make_path_finder(policy, g, boost::weight_map(any_weights())));
        else
            ask(boost_succinct::make_path_finder(policy, g));
    };
    j.graph.has_in_edges() ? j.run_on_any<view::in_edges, family::weighted>(search)
                           : j.run_on_any<view::out_edges, family::weighted>(search);
    j.result.add_count("pairs", ends / 2);
    j.result.add_count("connected_pairs", connected);
}

void find_paths(const request& r) {
    if (r.pairs && (!r.sources.empty() || r.target))
        throw usage_error("--pairs takes the place of --source and --target");
    if (r.pairs) {
        request with_rows = r;
        with_rows.output = r.output.value_or("-");
        return run_job(with_rows, false, directions_and_weights, "source\ttarget\tlength",
                       measure_pairs);
    }
    if (r.sources.size() != 1 || !r.target)
        throw usage_error(r.sources.size() > 1 ? "path takes one --source"
                          : r.sources.empty()  ? "path needs --source and --target, or --pairs"
                                               : "path needs --target");
    run_job(r, !r.space.is_fast(), directions_and_weights, "vertex\tdistance", find_shortest);
}

} // namespace

const command path{
    "path",
    "a shortest path from --source to --target, by weight if there are any",
    "path, length; rows: vertex, distance. With --pairs: pairs, connected_pairs; "
    "rows: source, target, length",
    {},
    {&source_option, &target_option, &pairs_option, &space_option, &output_option, &force_option},
    find_paths};

} // namespace tool
