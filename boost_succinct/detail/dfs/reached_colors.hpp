// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_REACHED_COLORS_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_REACHED_COLORS_HPP

#include <boost_succinct/detail/bgl/reached_set.hpp>
#include <boost_succinct/detail/dfs/colors.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// In place of a colour map, it asks the depth-first engine for reached_colors.
struct as_reached {};

/// Colours whose memory and time follow the vertices reached: a set of those discovered, and if
/// anyone asks for gray a set of those finished. They cannot restore a stack.
template <class Graph, class Numbering, bool TellsGray>
class reached_colors {
    using vertex_type = vertex_t<Graph>;
    using set_type = reached_set<Graph, Numbering>;

public:
    static std::size_t bytes_for(std::size_t n) noexcept {
        return (TellsGray ? 2 : 1) * (set_type::list_bytes(n, plane_from(n) + 1) +
                                      set_type::index_bytes(n, plane_from(n) + 1));
    }

    reached_colors(const Graph&, const Numbering& numbering, as_reached, workspace& ws)
        : discovered_(numbering, plane_from(numbering.size()), false, ws),
          finished_(numbering, plane_from(numbering.size()), false, ws) {}

    BOOST_FORCEINLINE bool is_white(const vertex_type& v) const { return !discovered_.contains(v); }
    BOOST_FORCEINLINE bool is_gray(const vertex_type& v) const {
        return discovered_.contains(v) && !finished_.contains(v);
    }

    template <shade Shade>
    BOOST_FORCEINLINE void set([[maybe_unused]] const vertex_type& v) {
        if constexpr (Shade == shade::gray)
            discovered_.add(v);
        else if constexpr (TellsGray)
            finished_.add(v);
    }

    template <class Frames>
    static void track(const Frames&) noexcept {}

private:
    // So many vertices pay for clearing a plane, and their list adds little to it.
    static constexpr std::size_t plane_from(std::size_t n) noexcept {
        return n <= (std::size_t{1} << 16) ? 0 : n / 1024;
    }

    set_type discovered_;
    set_type finished_;
};

} // namespace boost_succinct::detail

#endif
