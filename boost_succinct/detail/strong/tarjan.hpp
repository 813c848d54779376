// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STRONG_TARJAN_HPP
#define BOOST_SUCCINCT_DETAIL_STRONG_TARJAN_HPP

// Tarjan's algorithm for strong components, without his stack of vertices, which can take a word
// for each.
//
// A vertex is open from its discovery until it gets a component. When the first vertex of a
// component, its root, finishes, Tarjan pops the members from the stack. Here they are found in one
// of three ways:
//
// - A small component is still in a short ring of the open vertices that finished last.
// - Otherwise the members are the open vertices that the root reaches, and a BFS finds them.
// - A component with a sixteenth of all vertices is found by one pass over all of them. That is
//   much faster than a BFS, and cannot happen more than sixteen times.

#include <boost_succinct/detail/bfs/plane_search.hpp>
#include <boost_succinct/detail/dfs/search.hpp>
#include <boost_succinct/detail/strong/ledgers.hpp>

#include <boost/graph/breadth_first_search.hpp>

namespace boost_succinct::detail {

/// The colour map of that BFS. An open vertex is white, and painting it gray gives it its
/// component.
template <class Vertex, class Ledger, class Number, class RootMap>
struct closing_map : map_types<Vertex, boost::default_color_type> {
    struct component {
        void close(const Vertex& v) {
            ledger.close(v, number);
            if constexpr (is_given<RootMap>)
                put(roots, v, root);
        }

        Ledger ledger;
        RootMap roots;
        Vertex root{};
        Number number{};
    };

    friend boost::default_color_type get(const closing_map& map, const Vertex& v) {
        return map.current->ledger.is_open(v) ? boost::white_color : boost::black_color;
    }
    friend void put(const closing_map& map, const Vertex& v, boost::default_color_type color) {
        if (color == boost::gray_color)
            map.current->close(v);
    }

    component* current;
};

/// The state of the algorithm, and the visitor that a depth-first engine drives it with. The Ledger
/// keeps the low-links (ledgers.hpp). RootMap and TimeMap may be absent.
template <class Graph, class Numbering, class Ledger, class ComponentMap, class RootMap,
          class TimeMap>
class tarjan_search {
    using vertex_type = vertex_t<Graph>;
    using closing = closing_map<vertex_type, Ledger, value_t<ComponentMap>, RootMap>;
    using bfs_type = plane_search<Graph, Numbering, closing, false>;

public:
    static std::size_t worst_bytes(const Numbering& numbering, const memory_limits& limits) {
        return Ledger::bytes_for(numbering.size()) +
               recent_size(numbering.size(), limits) * sizeof(vertex_type) +
               detail::plan_side_bfs<bfs_type>(numbering, limits).bytes;
    }

    tarjan_search(const Graph& g, Numbering& numbering, ComponentMap component, RootMap root,
                  TimeMap time, workspace& ws)
        : n_(numbering.size()), ws_(ws),
          time_(time), current_{Ledger(numbering, component, root, time, ws), root},
          bfs_(g, numbering, {{}, &current_}, detail::plan_side_bfs<bfs_type>(numbering, ws), ws),
          recent_(recent_size(n_, ws), vertex_type(), &ws) {}

    /// After the last event. Returns the number of components.
    std::size_t finish(const Graph& g) { return current_.ledger.write_numbers(g), components_; }

    /// The visitor of a depth-first Engine.
    template <class Engine>
    struct visitor : own_visitor<boost::default_dfs_visitor> {
        template <class Vertex, class G>
        BOOST_FORCEINLINE void discover_vertex(const Vertex& v, const G&) {
            if (!engine.at_root())
                search.current_.ledger.settle(engine.parent()->u);
            search.current_.ledger.open(v);
            if constexpr (is_given<TimeMap>)
                put(search.time_, v, detail::discover_time<TimeMap>(search.clock_++));
        }

        template <class Edge, class G>
        BOOST_FORCEINLINE void finish_edge(const Edge& e, const G& g) {
            search.current_.ledger.note(target(e, g));
        }

        template <class Vertex, class G>
        BOOST_FORCEINLINE void finish_vertex(const Vertex& v, const G& g) {
            if (search.current_.ledger.finish(v))
                search.close_component(v, g, engine.colors());
            else
                search.remember(v);
        }

        tarjan_search& search;
        const Engine& engine;
    };

private:
    // A pass over all vertices is linear in all if each takes this share of them, and is not worth
    // starting for few.
    static constexpr std::size_t scanned_share = 16;
    static constexpr std::size_t least_scanned = 256;

    // A power of two, or 0.
    static std::size_t recent_size(std::size_t n, const memory_limits& limits) noexcept {
        if (!Ledger::tells_members || limits.is_memory_first())
            return 0;
        const std::size_t most =
            (std::min)(2 * n + 1, limits.capacity(4096 / sizeof(vertex_type)) | 1U);
        return std::size_t{1} << (bit_width(most) - 1);
    }

    BOOST_FORCEINLINE void remember(const vertex_type& v) {
        if (Ledger::tells_members && !recent_.empty()) {
            recent_[recent_end_++ & (recent_.size() - 1)] = v;
            recent_count_ = (std::min)(recent_count_ + 1, recent_.size());
        }
    }

    // Closes the last so many that finished, or returns false if the ring has not got them all.
    bool close_recent(std::size_t count) {
        if (count > recent_count_)
            return recent_count_ = 0, false;
        for (recent_count_ -= count; count != 0; --count)
            current_.close(recent_[--recent_end_ & (recent_.size() - 1)]);
        return true;
    }

    template <class Colors>
    BOOST_FORCEINLINE void close_component(const vertex_type& root, const Graph& g,
                                           const Colors& colors) {
        current_.root = root;
        current_.number = detail::component_number<ComponentMap>(components_++);
        const std::size_t size = current_.ledger.take(root);
        if (size == 1 || (Ledger::tells_members && close_recent(size - 1)))
            current_.close(root);
        else
            find_members(root, size, g, colors);
    }

    template <class Colors>
    BOOST_NOINLINE void find_members(const vertex_type& root, [[maybe_unused]] std::size_t size,
                                     [[maybe_unused]] const Graph& g,
                                     [[maybe_unused]] const Colors& colors) {
        // vertices(g) may have stopped listing a vertex that the search has entered.
        if constexpr (Ledger::tells_members && is_dense<Graph>) {
            if (size >= (std::max)(n_ / scanned_share, least_scanned)) {
                ws_.count(&probe::scans);
                for (auto [v, end] = vertices(g); v != end; ++v)
                    if (!colors.is_white(*v) && current_.ledger.is_open(*v) &&
                        current_.ledger.is_member(*v))
                        current_.close(*v);
                return;
            }
        }

        own_visitor<boost::default_bfs_visitor> quiet;
        bfs_.run(std::addressof(root), std::addressof(root) + 1, quiet);
    }

    std::size_t n_;
    workspace& ws_;
    TimeMap time_;
    typename closing::component current_;
    bfs_type bfs_;
    work_vector<vertex_type> recent_; // the open vertices that finished last, as a ring
    std::size_t recent_end_ = 0;
    std::size_t recent_count_ = 0;
    std::size_t clock_ = 0;
    std::size_t components_ = 0;
};

template <class Kind, class Allocator, class Graph, class ComponentMap, class Params>
std::size_t tarjan(const space::policy<Kind, Allocator>& policy, const Graph& g,
                   ComponentMap component, const Params& params) {
    const auto start = detail::checked_root(g, params);
    const auto index = detail::argument<boost::vertex_index_t>(params);
    const auto color = detail::argument<boost::vertex_color_t>(params);
    using root_map = argument_t<boost::vertex_root_t, Params>;
    using time_map = argument_t<boost::vertex_discover_time_t, Params>;

    constexpr bool indexed =
        needs_index<algorithm::strong_components, Kind, Allocator, Graph, Params>();
    using numbering_type = typename begun_call<algorithm::strong_components, Kind, Allocator, Graph,
                                               Params>::numbering_type;
    constexpr bool counts_down = is_dense<Graph> && is_plain_map<ComponentMap> &&
                                 std::is_same_v<numbering_type, arithmetic_numbering<Graph>>;
    using ledger =
        std::conditional_t<indexed, bit_ledger<numbering_type, ComponentMap, counts_down>,
                           map_ledger<ComponentMap, root_map, time_map>>;
    using search_type =
        tarjan_search<Graph, numbering_type, ledger, ComponentMap, root_map, time_map>;

    std::size_t count = 0;
    const auto job = [&](auto& engine, numbering_type& numbering, workspace& ws) {
        // A stale index that BGL would have ignored must not mislead the ledger.
        if constexpr ((is_budget<Kind> || is_labelled<Kind>)&&is_given<root_map> &&
                      is_given<time_map>)
            numbering.prepare();
        search_type search(g, numbering, component, detail::argument<boost::vertex_root_t>(params),
                           detail::argument<boost::vertex_discover_time_t>(params), ws);
        typename search_type::template visitor<std::decay_t<decltype(engine)>> vis{
            {}, search, engine};
        detail::initialize_vertices<false>(g, vis, color);
        detail::visit_all(engine, vis, start);
        count = search.finish(g);
    };
    detail::with_dfs_engine<plain_rule<Graph, boost::default_dfs_visitor>,
                            indexed ? algorithm::any_depth_first : algorithm::depth_first>(
        policy, g, index, color, job, search_type::worst_bytes);
    return count;
}

} // namespace boost_succinct::detail

#endif
