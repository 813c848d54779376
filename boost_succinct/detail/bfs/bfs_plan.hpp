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

/// What a BFS engine is built from, beside its graph and colours. plan_bfs makes it.
struct bfs_plan : basic_plan {
    bfs_engine engine = bfs_engine::planes;
    colors_start start = colors_start::white;
    std::size_t ring = 0;      ///< the vertices that may wait as descriptors
    bool lists_levels = false; ///< so may a wider level, and then no table is built
    unsigned stride = 1;       ///< the t of space::minimal(t)
    std::size_t patience =
        0; ///< the vertices that a _visit call notes before it builds three colours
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
