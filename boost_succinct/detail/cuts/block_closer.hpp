// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_CUTS_BLOCK_CLOSER_HPP
#define BOOST_SUCCINCT_DETAIL_CUTS_BLOCK_CLOSER_HPP

#include <boost_succinct/detail/bfs/forest.hpp>
#include <boost_succinct/detail/cuts/cut_states.hpp>

namespace boost_succinct::detail {

template <class Sink>
inline constexpr bool is_component_writer = is_instance<Sink, component_writer>;

/// Reports the edges of each block, or biconnected component, without BGL's stack of edges.
///
/// A block is complete when the depth-first search returns to the block's first vertex, its top.
/// The other vertices of the block have all finished by then, and belong to no earlier block. They
/// are exactly the vertices in that state which the top's child can reach, so a BFS from the child
/// finds them and their edges. If they are many, and no other vertex is in that state, a pass over
/// the whole graph does the same faster.
///
/// Sink is a sink_caller or a component_writer.
template <class Graph, class Numbering, class Sink>
class block_closer {
    using vertex_type = vertex_t<Graph>;
    using states_type = cut_states<Graph, Numbering>;
    using colors = cut_colors<states_type, vertex_type>;
    using engine_type = plane_search<Graph, Numbering, colors, false>;

    // Where the two arcs of an edge are two keys, a map needs a value for each.
    static constexpr bool labels_arcs =
        is_component_writer<Sink> && !is_undirected<root_graph_t<Graph>>;

public:
    static std::size_t worst_bytes(const Numbering& numbering, const memory_limits& limits) {
        return detail::plan_side_bfs<engine_type>(numbering, limits).bytes;
    }

    block_closer(const Graph& g, Numbering& numbering, states_type& states, Sink& sink,
                 workspace& ws)
        : g_(g), sink_(sink), ws_(ws),
          least_for_pass_(numbering.size() / pass_ratio), reading_{&states},
          engine_(g, numbering, {{}, &reading_}, detail::plan_side_bfs<engine_type>(numbering, ws),
                  ws) {}

    /// Notes a vertex that has finished at this depth, which is not 0, before its block may close.
    BOOST_FORCEINLINE void finish(std::size_t depth) noexcept {
        holds_all_open_ = open_ == 0 || depth < least_depth_;
        least_depth_ = holds_all_open_ ? depth : least_depth_;
        ++open_;
    }

    /// Reports the edges of block k, which the search entered by `entry`.
    void close(const edge_t<Graph>& entry, std::size_t k, bool is_bridge) {
        const vertex_type first = target(entry, g_);
        reporter vis{{}, *this, k, std::nullopt};
        const way how = is_bridge                                    ? way::one_vertex
                        : holds_all_open_ && open_ > least_for_pass_ ? way::pass
                                                                     : way::search;
        visit_block(how, first, cut_state::finished, cut_state::member,
                    labels_arcs ? cut_state::member : cut_state::closed, vis);
        if constexpr (labels_arcs) {
            sink_(entry, k);
            own_visitor<boost::default_bfs_visitor> quiet;
            visit_block(how, first, cut_state::member, cut_state::closed, cut_state::closed, quiet);
        }
    }

    /// Reports the loops of a root, which no search of a block meets, with its last block.
    void close_root(const vertex_type& root, std::size_t k) {
        reporter vis{{}, *this, k, std::nullopt};
        for (auto [e, end] = out_edges(root, g_); e != end; ++e)
            if (target(*e, g_) == root)
                vis.examine_edge(*e, g_);
    }

    /// Keeps a root that has finished out of later passes.
    void retire(const vertex_type& root) { reading_.states->set(root, cut_state::closed); }

    /// Gives the arcs from a finished top into its blocks the numbers of their reverses. Looking
    /// for them as each block closes would be quadratic.
    void label_arcs_from([[maybe_unused]] const vertex_type& top) {
        if constexpr (labels_arcs) {
            using category = typename boost::property_traits<decltype(Sink::component)>::category;
            if constexpr (std::is_convertible_v<category, boost::readable_property_map_tag>)
                for (auto [e, end] = out_edges(top, g_); e != end; ++e)
                    if ((*reading_.states)[target(*e, g_)] == cut_state::closed)
                        copy_from_reverse(*e, top);
        }
    }

    bool stopped() const noexcept {
        if constexpr (is_component_writer<Sink>)
            return false;
        else
            return sink_.stopped();
    }

private:
    // A pass reads the graph in the order of memory. Each closes one vertex in so many, which pays
    // for it.
    static constexpr std::size_t pass_ratio = 8;

    enum class way { one_vertex, pass, search }; // to the vertices of a block, other than its top

    struct reporter : forest_visitor {
        BOOST_FORCEINLINE void examine_vertex(const vertex_type&, const Graph&) noexcept {
            --self.open_;
        }

        BOOST_FORCEINLINE void examine_edge(const edge_t<Graph>& e, const Graph& g) {
            const vertex_type v = target(e, g);
            if ((*self.reading_.states)[v] == cut_state::closed)
                return;
            // An undirected graph may list a loop twice in a row. In a matrix without edge
            // properties all edges compare equal.
            if (BOOST_UNLIKELY(v == source(e, g)))
                if (const auto last = std::exchange(loop, e); last == e && source(*last, g) == v)
                    return;
            self.sink_(e, k);
        }

        bool is_done() const noexcept { return self.stopped(); }

        block_closer& self;
        std::size_t k;
        std::optional<edge_t<Graph>> loop;
    };

    template <class Visitor>
    void visit_block(way how, const vertex_type& first, cut_state before, cut_state waiting,
                     cut_state after, Visitor& vis) {
        if (how == way::one_vertex)
            return visit_vertex(first, after, vis);
        if (how == way::pass) {
            ws_.count(&probe::scans);
            // A map cannot tell in which order, or from which end, its edges come. A sink can.
            if constexpr (is_component_writer<Sink> && has_own_edge_list<Graph>)
                pass_over_edges(vis.k);
            else
                pass_over_vertices(before, after, vis);
            return;
        }
        reading_ = {reading_.states, before, waiting, after};
        engine_.run(std::addressof(first), std::addressof(first) + 1, vis);
    }

    template <class Visitor>
    BOOST_NOINLINE void pass_over_vertices(cut_state before, cut_state after, Visitor& vis) {
        for (auto [it, last] = vertices(g_); it != last && !stopped(); ++it) {
            if (const vertex_type u = *it; (*reading_.states)[u] == before)
                visit_vertex(u, after, vis);
        }
    }

    template <class Visitor>
    BOOST_FORCEINLINE void visit_vertex(const vertex_type& u, cut_state after, Visitor& vis) {
        vis.examine_vertex(u, g_);
        for (auto [e, end] = out_edges(u, g_); e != end; ++e)
            vis.examine_edge(*e, g_);
        reading_.states->set(u, after);
    }

    // A finished vertex's neighbours are finished, closed, or the block's top.
    BOOST_NOINLINE void pass_over_edges(std::size_t k) {
        states_type& states = *reading_.states;
        for (auto [it, end] = edges(g_); it != end; ++it) {
            const edge_t<Graph> e = *it;
            const cut_state a = states[source(e, g_)];
            const cut_state b = states[target(e, g_)];
            if ((a == cut_state::finished && b != cut_state::closed) ||
                (b == cut_state::finished && a != cut_state::closed))
                sink_(e, k);
        }
        for (auto [v, end] = vertices(g_); v != end; ++v)
            if (states[*v] == cut_state::finished)
                states.set(*v, cut_state::closed);
        open_ = 0;
    }

    void copy_from_reverse(const edge_t<Graph>& e, const vertex_type& top) {
        for (auto [back, end] = out_edges(target(e, g_), g_); back != end; ++back) {
            if (const edge_t<Graph> reverse = *back; target(reverse, g_) == top) {
                put(sink_.component, e, get(sink_.component, reverse));
                return;
            }
        }
    }

    const Graph& g_;
    Sink& sink_;
    workspace& ws_;
    std::size_t least_for_pass_;
    std::size_t open_ = 0;        // finished vertices whose block has not closed
    std::size_t least_depth_ = 0; // at which a vertex has finished since there were none
    bool holds_all_open_ = false; // the subtree of the vertex that finished last
    typename colors::reading reading_;
    engine_type engine_;
};

} // namespace boost_succinct::detail

#endif
