// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_BFS_PLAN_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_BFS_PLAN_HPP

#include <boost_succinct/detail/bgl/maps/caller_colors.hpp>
#include <boost_succinct/detail/bits/parallel_for.hpp>
#include <boost_succinct/detail/memory/workspace.hpp>

#include <cstddef>

namespace boost_succinct::detail {

enum class bfs_engine { planes, ternary, minimal };

/// The choices and sizes from which a BFS engine is built, beside its graph and its colours.
/// plan_bfs works them out from the policy, so that no engine needs to know the policy.
struct bfs_plan : basic_plan {
    bfs_engine engine = bfs_engine::planes;
    colors_start start = colors_start::white;
    /// The length of the ring, the short FIFO queue in which narrow levels wait.
    std::size_t ring = 0;
    /// Whether wider levels also wait as descriptors, so that no table of all vertices is needed.
    bool lists_levels = false;
    /// The t of space::minimal(t).
    unsigned stride = 1;
    /// How many vertices a _visit call keeps in a list before it builds a store of three colours.
    std::size_t patience = 0;
    thread_team team;
};

/// Engines search from the sources for which a function like this is true when their turn comes.
struct white_sources {
    template <class... Unused>
    explicit white_sources(const Unused&...) noexcept {}
    template <class... Unused>
    static constexpr std::size_t bytes_for(const Unused&...) noexcept {
        return 0;
    }
    template <class Engine, class Vertex>
    bool operator()(const Engine& engine, const Vertex& s) const {
        return engine.is_white(s);
    }
};

} // namespace boost_succinct::detail

#endif
