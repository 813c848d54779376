// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_SIBLING_RULE_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_SIBLING_RULE_HPP

#include <boost_succinct/detail/dfs/depth_first_rule.hpp>

namespace boost_succinct::detail {

/// The rule for Horowitz and Sahni's breadth-depth order on a labelled_stack: Chakraborty,
/// Mukherjee and Satti, "Space Efficient Algorithms for Breadth-Depth Search", section 3.1.
///
/// When a vertex is expanded, it claims all its white neighbours as its children. For each of them
/// a frame is pushed that has the parent as its vertex and stands at the edge to that child. The
/// stack labels the vertex that each frame leads to, so the children that wait get labels too:
///
///     u claims a, b and c, and c claims d:    | u-a | u-b | u-c | c-d |   <- top
template <class Graph, bool TellsGray>
struct sibling_rule
    : depth_first_rule<Graph,
                       resting_edges<Graph, forward_cursor<unfiltered_iterator_t<Graph>,
                                                           unfiltered_stride<Graph>>>,
                       TellsGray> {
    using base = typename sibling_rule::depth_first_rule;
    using base::base;

    /// The flag says that an earlier child waits in the frame below.
    struct frame : flagged_frame<typename base::frame> {
        using frame::flagged_frame::flagged_frame;
        static constexpr bool follows_sibling(word code) noexcept { return code % 2 != 0; }
    };

    /// Pushes the frames of all children but the last, at which f stays.
    template <class Search, class Visitor>
    static void open(Search& search, frame& f, Visitor& vis) {
        const Graph& g = search.graph();
        frame scan = f;
        for (f.edges.skip_rest(); !scan.edges.done(); scan.edges.next()) {
            if (!scan.edges.is_visible(g))
                continue;
            const vertex_t<Graph> v = target(*scan.edges, g);
            if (!detail::offer_child<TellsGray>(search, *scan.edges, v, g, vis))
                continue;
            search.colors().claim(v);
            detail::prefetch_vertex(g, v);
            if (scan.flag)
                search.push(f);
            f = scan;
            scan.flag = true;
        }
    }

    template <class Search, class Visitor>
    static bool find_child(Search& search, frame& f, Visitor&, vertex_t<Graph>& child) {
        if (!f.edges.done())
            child = target(*f.edges, search.graph());
        return !f.edges.done();
    }

    template <class Search>
    static void resume(Search& search, frame& f) {
        if (f.flag)
            search.pop(f);
        else
            f.edges.skip_rest();
    }
};

} // namespace boost_succinct::detail

#endif
