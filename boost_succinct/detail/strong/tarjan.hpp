// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STRONG_TARJAN_HPP
#define BOOST_SUCCINCT_DETAIL_STRONG_TARJAN_HPP

// Tarjan's strong components without his stack. A vertex's low-link starts as its place on that
// stack, which is the number of vertices still open. When a root finishes, its component is all
// that it reaches among the open vertices, and a BFS sweeps it out. A component of n/16 vertices
// pays for a pass over the low-links instead, which is much faster.

#include <boost_succinct/detail/bfs/plane_search.hpp>
#include <boost_succinct/detail/dfs/search.hpp>
#include <boost_succinct/detail/graph/component_number.hpp>
#include <boost_succinct/detail/strong/low_links.hpp>

#include <boost/graph/breadth_first_search.hpp>

namespace boost_succinct::detail {

/// The sweep's colours: white while a vertex has no component.
template <class Numbering>
struct closed_map {
    using key_type = typename Numbering::vertex_type;
    using value_type = boost::default_color_type;
    using reference = value_type;
    using category = boost::read_write_property_map_tag;

    bool is_closed(const key_type& v) const { return closed->test(numbering->index(v)); }
    friend value_type get(const closed_map& map, const key_type& v) {
        return map.is_closed(v) ? boost::black_color : boost::white_color;
    }
    friend void put(const closed_map& map, const key_type& v, value_type) {
        map.closed->set(map.numbering->index(v));
    }

    const Numbering* numbering;
    bit_plane* closed;
};

template <class Graph, class Numbering>
using component_sweep = plane_search<Graph, Numbering, closed_map<Numbering>, false>;

/// RootMap and TimeMap may be absent. Colors are the depth-first engine's.
template <class Graph, class Numbering, class ComponentMap, class RootMap, class TimeMap,
          class Colors>
class tarjan_visitor : public boost::default_dfs_visitor {
    using vertex_type = vertex_t<Graph>;

public:
    tarjan_visitor(const Graph& g, Numbering& numbering, ComponentMap component, RootMap root,
                   TimeMap time, const Colors& colors, workspace& ws)
        : numbering_(numbering), colors_(colors), ws_(ws), component_(component), root_(root),
          time_(time), low_(numbering, component, ws), lowered_(numbering.size(), ws),
          closed_(numbering.size(), ws),
          sweep_(g, numbering, {&numbering, &closed_}, colors_start::white, ws.side_spare(), ws) {}

    std::size_t components() const noexcept { return components_; }

    template <class Vertex, class G>
    void discover_vertex(const Vertex& v, const G&) {
        low_.set(v, open_++);
        if constexpr (is_given<TimeMap>)
            put(time_, v, static_cast<value_t<TimeMap>>(clock_++));
    }

    template <class Edge, class G>
    BOOST_FORCEINLINE void finish_edge(const Edge& e, const G& g) {
        const vertex_type v = target(e, g);
        if (!sweep_.is_white(v))
            return;
        const vertex_type u = source(e, g);
        if (const std::size_t low = low_[v]; low < low_[u]) {
            low_.set(u, low);
            lowered_.set(numbering_.index(u));
        }
    }

    template <class Vertex, class G>
    void finish_vertex(const Vertex& root, const G& g) {
        if (lowered_.test(numbering_.index(root)))
            return;
        labeller label{
            {}, this, root, detail::component_number<value_t<ComponentMap>>(components_++)};
        const std::size_t place = low_[root];
        const std::size_t size = std::exchange(open_, place) - place;
        const auto close = [&](const vertex_type& v) {
            closed_.set(numbering_.index(v));
            label.assign(v);
        };
        if (size == 1) {
            close(root);
        } else if (size >= (std::max)(numbering_.size() / 16, std::size_t{1024})) {
            ws_.count(&probe::scans);
            for (auto [v, end] = vertices(g); v != end; ++v)
                if (!colors_.is_white(*v) && sweep_.is_white(*v) && low_[*v] >= place)
                    close(*v);
        } else {
            sweep_.run(std::addressof(root), std::addressof(root) + 1, label);
        }
    }

private:
    struct labeller : boost::default_bfs_visitor {
        void examine_vertex(const vertex_type& v, const Graph&) { assign(v); }
        void assign(const vertex_type& v) {
            put(owner->component_, v, number);
            if constexpr (is_given<RootMap>)
                put(owner->root_, v, root);
        }

        tarjan_visitor* owner;
        vertex_type root;
        value_t<ComponentMap> number;
    };

    const Numbering& numbering_;
    const Colors& colors_;
    workspace& ws_;
    ComponentMap component_;
    RootMap root_;
    TimeMap time_;
    low_links<Numbering, ComponentMap> low_;
    bit_plane lowered_; // not a root
    bit_plane closed_;
    component_sweep<Graph, Numbering> sweep_;
    std::size_t open_ = 0;
    std::size_t clock_ = 0;
    std::size_t components_ = 0;
};

template <class Policy, class Graph, class ComponentMap, class Params>
std::size_t tarjan(const Policy& policy, const Graph& g, ComponentMap component,
                   const Params& params) {
    const auto start = detail::checked_root(g, params);
    const auto index = detail::argument<boost::vertex_index_t>(params);
    const auto color = detail::argument<boost::vertex_color_t>(params);
    using numbering_type = numbering_t<Graph, argument_t<boost::vertex_index_t, Params>>;
    const auto bytes = [](const numbering_type& numbering, const workspace& ws) {
        return 2 * bit_plane::bytes_for(numbering.size()) +
               low_links<numbering_type, ComponentMap>::bytes_for(numbering.size()) +
               component_sweep<Graph, numbering_type>::worst_bytes(numbering, colors_start::white,
                                                                   ws.side_spare(), ws);
    };
    std::size_t count = 0;
    const auto job = [&](auto& engine, auto& numbering, workspace& ws) {
        tarjan_visitor vis(g, numbering, component, detail::argument<boost::vertex_root_t>(params),
                           detail::argument<boost::vertex_discover_time_t>(params), engine.colors(),
                           ws);
        detail::initialize_vertices<false>(g, vis, color);
        detail::visit_all(engine, vis, start);
        count = vis.components();
    };
    detail::with_dfs_engine<plain_rule<Graph, boost::default_dfs_visitor>, true>(policy, g, index,
                                                                                 color, job, bytes);
    return count;
}

} // namespace boost_succinct::detail

#endif
