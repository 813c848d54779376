// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_JOB_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_JOB_HPP

#include "../support/progress.hpp"
#include "input.hpp"
#include "report.hpp"
#include "request.hpp"
#include "table.hpp"

#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/mapped_graph.hpp>
#include <boost_succinct/space.hpp>

#include <algorithm>
#include <iostream>
#include <memory>

namespace tool {

using vertex = std::uint64_t;

/// The peak of an algorithm's working memory.
struct memory_meter {
    std::size_t held = 0;
    std::size_t peak = 0;
};

template <class T>
struct metered_allocator {
    using value_type = T;

    explicit metered_allocator(memory_meter& m) noexcept : meter(&m) {}
    template <class U>
    metered_allocator(const metered_allocator<U>& other) noexcept : meter(other.meter) {}

    T* allocate(std::size_t count) {
        T* const p = std::allocator<T>().allocate(count);
        meter->peak = std::max(meter->peak, meter->held += count * sizeof(T));
        return p;
    }

    void deallocate(T* p, std::size_t count) noexcept {
        meter->held -= count * sizeof(T);
        std::allocator<T>().deallocate(p, count);
    }

    friend bool operator==(metered_allocator a, metered_allocator b) noexcept {
        return a.meter == b.meter;
    }
    friend bool operator!=(metered_allocator a, metered_allocator b) noexcept {
        return a.meter != b.meter;
    }

    memory_meter* meter;
};

/// One command's run: what it reads, and where its results go.
struct job {
    const request& r;
    const input& graph;
    std::optional<vertex> source;
    std::optional<vertex> target;
    report& result;
    table& rows;
    support::progress& progress;
    memory_meter& memory;

    /// Adds these vertices to the result, by their ids.
    void add_vertices(const std::string& key, const std::vector<vertex>& all) const {
        std::vector<std::string> texts;
        texts.reserve(all.size());
        for (const vertex v : all)
            texts.push_back(graph.ids().text(v));
        result.add_ids(key, texts, graph.ids().are_names());
    }

    template <class Policy>
    auto metered(const Policy& policy) const {
        return policy.with_allocator(metered_allocator<std::byte>(memory));
    }

    /// Calls f(graph) with the mapped file, in its encoding's class.
    template <class Direction, class F>
    void with_file(F f) const {
        if (graph.file->is_compressed())
            f(boost_succinct::compressed_graph<Direction>(*graph.file));
        else
            f(boost_succinct::mapped_graph<Direction>(*graph.file));
    }

    /// Calls f(graph) with a directed graph, in which an undirected edge is two arcs.
    template <class F>
    void with_out_edges(F f) const {
        if (graph.web)
            f(*graph.web);
        else
            with_file<boost::directedS>(f);
    }

    /// Calls f(graph) with a graph that has in-edges; with Undirected, also ignoring directions.
    template <bool Undirected = false, class F>
    void with_in_edges(F f) const {
        if (graph.is_directed())
            with_file<std::conditional_t<Undirected, boost_succinct::ignore_directionS,
                                         boost::bidirectionalS>>(f);
        else
            with_file<boost::undirectedS>(f);
    }

    /// Calls f(policy) with the policy that --space names.
    template <class F>
    void with_bfs_space(F f) const {
        if (r.space == "ternary")
            f(metered(boost_succinct::space::ternary));
        else if (r.space == "minimal")
            f(metered(boost_succinct::space::minimal));
        else
            with_space(f);
    }

    /// The same for the depth-first family.
    template <class F>
    void with_dfs_space(F f) const {
        if (r.loglog)
            f(metered(boost_succinct::space::loglog(*r.loglog)));
        else if (r.has_labels())
            f(metered(boost_succinct::space::logstar));
        else
            with_space(f);
    }

    /// The same where there is no three-colour engine, whose nearest thing is the least budget.
    template <class F>
    void with_space(F f) const {
        namespace space = boost_succinct::space;
        if (r.has_labels())
            std::cerr << "note: --space " << r.space
                      << " is for depth-first searches, and means fast here\n";
        if (r.space == "fast" || r.has_labels())
            return f(metered(space::fast));
        try {
            f(metered(space::budget(r.budget.value_or(0))));
        } catch (const boost_succinct::budget_too_small& e) {
            if (r.budget)
                throw;
            std::cerr << "note: --space " << r.space << " means the least budget here, "
                      << e.least() << " bits per vertex\n";
            f(metered(space::budget(e.least())));
        }
    }
};

} // namespace tool

#endif
