// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_JOB_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_JOB_HPP

#include "../support/progress.hpp"
#include "any_graph.hpp"
#include "command.hpp"
#include "report.hpp"
#include "table.hpp"

#include <boost_succinct/space.hpp>

#include <functional>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

namespace tool {

/// Which policies a search has of its own, beside the default and budgets; or that it reads
/// weights.
enum class family { other, weighted, breadth_first, depth_first };

/// One search's run: what it reads, and where its results go.
struct job {
    const request& r;
    const input& graph;
    std::vector<vertex> sources;
    std::optional<vertex> target;
    report& result;
    table& rows;
    support::progress& progress;
    boost_succinct::memory_meter& memory;

    /// Adds these vertices to the result, by their ids.
    void add_vertices(const std::string& key, const std::vector<vertex>& all) const;

    /// Calls search(policy, graph) with the policy that --space names.
    template <view View, family Family = family::other, class Search>
    void run(Search search) const {
        if ((Family == family::depth_first ? r.space.kind == space_choice::policy::fast
                                           : r.space.is_fast()) &&
            has_own_class(View))
            run_fast<View>(search);
        else
            run_on_any<View, Family>(search);
    }

    /// The same on any_graph, where the default policy is an ample budget.
    template <view View, family Family = family::other, class Search>
    void run_on_any(Search search) const {
        namespace space = boost_succinct::space;
        using policy = space_choice::policy;
        const any_graph<View> g(graph, Family == family::weighted, r.reverse);
        if constexpr (Family == family::breadth_first) {
            if (r.space.kind == policy::ternary)
                return search(space::ternary.with_meter(memory), g);
            if (r.space.kind == policy::minimal)
                return search(space::minimal.with_meter(memory), g);
        } else if constexpr (Family == family::depth_first) {
            if (r.space.kind == policy::loglog)
                return search(space::loglog(r.space.t).with_meter(memory), g);
            if (r.space.kind == policy::logstar)
                return search(space::logstar.with_meter(memory), g);
        }
        with_bits([&](double bits) { search(space::budget(bits).with_meter(memory), g); });
    }

    /// Whether the encoding's own class has these edges. A reversed graph, and a BV graph's
    /// in-edges, are read through any_graph.
    bool has_own_class(view edges) const {
        return !(r.reverse && graph.is_directed()) && (edges == view::out_edges || !graph.web);
    }

    /// The default policy has each encoding's own class.
    template <view View, class Search>
    void run_fast(Search search) const {
        if (r.space.has_labels())
            std::cerr << "note: --space " << r.space.text
                      << " is for depth-first searches, and means fast here\n";
        with_graph<View>(
            [&](const auto& g) { search(boost_succinct::space::fast.with_meter(memory), g); });
    }

    /// Calls f(graph) with the graph in its encoding's class.
    template <view View, class F>
    void with_graph(F f) const {
        if constexpr (View == view::out_edges)
            graph.web ? f(*graph.web) : with_file<boost::directedS>(f);
        else if (graph.is_directed())
            with_file<std::conditional_t<View == view::undirected,
                                         boost_succinct::ignore_directionS, boost::bidirectionalS>>(
                f);
        else
            with_file<boost::undirectedS>(f);
    }

    template <class Direction, class F>
    void with_file(F f) const {
        if (graph.file->is_compressed())
            f(boost_succinct::compressed_graph<Direction>(*graph.file));
        else
            f(boost_succinct::mapped_graph<Direction>(*graph.file));
    }

private:
    // The budget that was given. For three colours that is their nearest thing, the least one, and
    // for the default an ample one.
    void with_bits(const std::function<void(double)>& search) const;
};

/// The vertex with this id, which may be spelled as the tool prints it.
std::optional<vertex> find_vertex(const input& graph, const std::string& id);

/// Throws if one is no vertex.
std::vector<vertex> find_vertices(const request& r, const input& graph,
                                  const std::vector<std::string>& ids);

/// What a search's answer depends on, beside the vertices and edges. A doubt about that stops it.
struct uses {
    bool directions;
    bool weights;
    void (*check)(const request&, const input&) = nullptr; ///< throws for doubts of its own
};

inline constexpr uses edges_only{false, false}, directions{true, false}, weights{false, true},
    directions_and_weights{true, true};

/// Opens the request's graph, runs the search, and prints its result and what it took. `titles`
/// head the rows of --output, with tabs between them.
void run_job(request r, bool needs_in_edges, uses what, const char* titles,
             void (*search)(const job&));

} // namespace tool

#endif
