// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_DFS_UNDIRECTED_HPP
#define BOOST_SUCCINCT_DETAIL_DFS_UNDIRECTED_HPP

// An undirected search meets each edge from both ends, and must report a back edge only once.

#include <boost_succinct/detail/dfs/search.hpp>

namespace boost_succinct::detail {

/// With an edge colour map, as in BGL: an edge is a back edge only while it is white.
template <class Visitor, class Graph, class EdgeColorMap>
struct edge_painter : forwarding_visitor<Visitor, Graph> {
    void discover_vertex(vertex_t<Graph> u, const Graph& g) {
        this->vis.discover_vertex(u, g);
        if constexpr (is_scattered<EdgeColorMap> && has_cheap_lists<Graph> && !is_filtered<Graph>)
            for (auto [it, end] = out_edges(u, g); it != end; ++it)
                detail::prefetch_value(edge_color, *it);
    }
    void examine_edge(edge_t<Graph> e, const Graph& g) {
        this->vis.examine_edge(e, g);
        if (this->stopped())
            return;
        fresh = detail::is_white_in(edge_color, e);
        detail::paint<shade::black>(edge_color, e);
    }
    void back_edge(edge_t<Graph> e, const Graph& g) {
        if (fresh)
            this->vis.back_edge(e, g);
    }
    static void forward_or_cross_edge(const edge_t<Graph>&, const Graph&) noexcept {}

    EdgeColorMap edge_color;
    bool fresh = false;
};

/// Without one. An edge to a gray vertex has been met before only if it is the tree edge to the
/// parent, which one more bit in each frame tracks, or a loop that the graph lists twice in a row.
template <class Graph>
struct undirected_rule : depth_first_rule<Graph, forward_edges<Graph>, true> {
    using base = depth_first_rule<Graph, forward_edges<Graph>, true>;
    using base::base;

    /// The flag says that the tree edge to the parent has been met.
    using frame = flagged_frame<typename base::frame>;

    template <class Search, class Visitor>
    struct filter : forwarding_visitor<Visitor, Graph> {
        void back_edge(edge_t<Graph> e, const Graph& g) {
            const vertex_t<Graph> v = target(e, g);
            if (v == f.u) {
                if (loop && *loop == e)
                    return;
                loop = e;
            } else if (!f.flag && search.parent() != nullptr && v == search.parent()->u) {
                f.flag = true;
                return;
            }
            this->vis.back_edge(e, g);
        }
        static void forward_or_cross_edge(const edge_t<Graph>&, const Graph&) noexcept {}

        const Search& search;
        frame& f;
        std::optional<edge_t<Graph>> loop;
    };

    template <class Search, class Visitor>
    static bool find_child(Search& search, frame& f, Visitor& vis, vertex_t<Graph>& child) {
        filter<Search, Visitor> filtered{{vis}, search, f, std::nullopt};
        return base::find_child(search, f, filtered, child);
    }

    template <class Search>
    static void retrace(Search& search, frame& f) {
        for (; !f.edges.done(); f.edges.next()) {
            if (!f.edges.is_visible(search.graph()))
                continue;
            const vertex_t<Graph> v = target(*f.edges, search.graph());
            if (search.colors().is_lost(v))
                return;
            f.flag |= search.parent() != nullptr && v == search.parent()->u;
        }
    }
};

/// Calls job(engine, visitor, the same as the engine must get it) with whichever of the two ways
/// suits `edge_color`, which may be absent.
template <class Policy, class Graph, class IndexMap, class Visitor, class ColorMap,
          class EdgeColorMap, class Job>
void with_undirected_engine(const Policy& policy, const Graph& g, IndexMap index, Visitor holder,
                            ColorMap color, [[maybe_unused]] EdgeColorMap edge_color, Job job) {
    const auto wrapped_job = [&](auto& engine, auto& numbering, workspace& ws) {
        auto vis = detail::wrap<search_family::depth_first, Graph>(holder, numbering, ws);
        if constexpr (is_given<EdgeColorMap>) {
            edge_painter<decltype(vis), Graph, EdgeColorMap> painter{{vis}, edge_color};
            job(engine, vis, painter);
        } else {
            job(engine, vis, vis);
        }
    };
    if constexpr (is_given<EdgeColorMap>) {
        detail::with_dfs_engine<plain_rule<Graph, unwrapped_t<Visitor>>>(policy, g, index, color,
                                                                         wrapped_job);
    } else {
        static_assert(is_undirected<Graph>,
                      "succinct_undirected_dfs needs an undirected graph: wrap one that has "
                      "in-edges in make_undirected_view, or in make_symmetric_view if it already "
                      "holds both arcs of each edge.");
        detail::with_dfs_engine<undirected_rule<Graph>>(policy, g, index, color, wrapped_job);
    }
}

template <class Graph, class EdgeColorMap>
void whiten_edges(const Graph& g, EdgeColorMap color) {
    const auto whiten = [&](auto range) {
        for (auto [e, end] = range; e != end; ++e)
            detail::paint<shade::white>(color, static_cast<edge_t<Graph>>(*e));
    };
    // The edge list is linked, so out-edges that lie in arrays are quicker to read than it is.
    if constexpr (has_own_edge_list<Graph> && edge_stride<Graph> != stride::jumps)
        whiten(edges(g));
    else // the two arcs of an edge in a symmetric view have a colour each
        for (auto [v, end] = vertices(g); v != end; ++v)
            whiten(out_edges(*v, g));
}

template <class Policy, class Graph, class Params>
void run_undirected_dfs(const Policy& policy, const Graph& g, const Params& params) {
    const auto root = detail::checked_root(g, params);
    const auto color = detail::argument<boost::vertex_color_t>(params);
    auto edge_color = detail::argument<boost::edge_color_t>(params);
    detail::with_undirected_engine(
        policy, g, detail::argument<boost::vertex_index_t>(params),
        detail::visitor_argument<Graph,
                                 initializing<undirected_dfs_events::with<event::start_vertex>>>(
            params, boost::default_dfs_visitor()),
        color, edge_color, [&](auto& engine, auto& vis, auto& adapted) {
            detail::initialize_vertices<false>(g, vis, color);
            if constexpr (has_argument<boost::edge_color_t, Params>)
                if (!vis.stopped())
                    detail::whiten_edges(g, edge_color);
            detail::visit_all(engine, adapted, root);
        });
}

} // namespace boost_succinct::detail

#endif
