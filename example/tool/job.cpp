// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "job.hpp"
#include "summary.hpp"

#include <algorithm>

void tool::job::add_vertices(const std::string& key, const std::vector<vertex>& all) const {
    std::vector<std::string> texts;
    texts.reserve(all.size());
    for (const vertex v : all)
        texts.push_back(graph.ids().text(v));
    result.add_ids(key, texts, graph.ids().are_names());
}

void tool::job::with_bits(const std::function<void(double)>& search) const try {
    constexpr double ample_bits = 16;
    search(r.space.is_fast() ? ample_bits : r.space.bits);
} catch (const boost_succinct::budget_too_small& e) {
    if (r.space.kind == space_choice::policy::budget)
        throw;
    if (!r.space.is_fast())
        std::cerr << "note: --space " << r.space.text << " means the least budget here, "
                  << e.least() << " bits per vertex, which can be very slow\n";
    search(e.least());
}

std::optional<tool::vertex> tool::find_vertex(const input& graph, const std::string& id) {
    const std::optional<vertex> v = graph.ids().find(id);
    return v ? v : graph.ids().find(boost_succinct::io::unescaped(id));
}

std::vector<tool::vertex> tool::find_vertices(const request& r, const input& graph,
                                              const std::vector<std::string>& ids) {
    const support::progress shown("looking up the ids");
    std::vector<vertex> all;
    for (const std::string& id : ids) {
        const std::optional<vertex> v = find_vertex(graph, id);
        if (!v)
            throw std::runtime_error(r.name() + " has no vertex '" + id + "'");
        all.push_back(*v);
    }
    return all;
}

void tool::run_job(request r, bool needs_in_edges, uses what, const char* titles,
                   void (*search)(const job&)) {
    stopwatch watch;
    r.reading.needs_directions = what.directions;
    r.reading.needs_weights = what.weights;
    const bool must_match = r.output && check_table(r, titles);
    const input graph = open_graph(r, needs_in_edges || r.reverse ? use::in_edges : use::out_edges);
    const double opening = watch.lap();

    if (what.check != nullptr)
        what.check(r, graph);
    report result = counts_of(graph);
    result.print_to(r.output == "-" ? std::cerr : std::cout, r.json);
    const std::vector<vertex> sources = find_vertices(r, graph, r.sources);
    const std::optional<vertex> target =
        r.target ? std::optional(find_vertices(r, graph, {*r.target})[0]) : std::nullopt;
    table rows(r.output, graph.ids(), must_match);
    rows.header(titles);
    boost_succinct::memory_meter memory;
    {
        support::progress progress(std::string(r.what->name), graph.vertex_count());
        const job j{r, graph, sources, target, result, rows, progress, memory};
        if (sources.size() == 1)
            result.add_id("source", graph.ids().text(sources[0]), graph.ids().are_names());
        else if (!sources.empty())
            j.add_vertices("sources", sources);
        if (target)
            result.add_id("target", graph.ids().text(*target), graph.ids().are_names());
        search(j);
        rows.finish();
    }
    print_result(result, opening);
    std::cerr << "; " << r.what->name << " took " << watch.lap() << " s and " << memory.peak()
              << " bytes of working memory ("
              << 8.0 * static_cast<double>(memory.peak()) /
                     static_cast<double>(std::max<std::uint64_t>(graph.vertex_count(), 1))
              << " bits per vertex)\n";
}
