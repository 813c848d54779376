// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_STEP_SETTINGS_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_STEP_SETTINGS_HPP

#include <boost_succinct/detail/bgl/maps/caller_colors.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// What a BFS engine is built with, beside its graph and colours.
struct bfs_settings {
    colors_start start = colors_start::white;
    std::size_t spare_bytes = 0; ///< what the cap leaves beyond the engine's least
    unsigned stride = 1;         ///< the t of space::minimal(t)
    bool lists_levels = false;   ///< a wide level waits as descriptors, so that no table is built
};

/// Engines search from the sources for which a function like this is true when their turn comes.
struct white_sources {
    template <class Engine, class Vertex>
    bool operator()(const Engine& engine, const Vertex& s) const {
        return engine.is_white(s);
    }
};

} // namespace boost_succinct::detail

#endif
