// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_CUTS_CUTS_HPP
#define BOOST_SUCCINCT_DETAIL_CUTS_CUTS_HPP

#include <boost_succinct/detail/cuts/block_closer.hpp>
#include <boost_succinct/detail/cuts/cut_finder.hpp>
#include <boost_succinct/detail/dfs/search.hpp>

namespace boost_succinct::detail {

// What all calls for cut vertices, bridges and biconnected components come down to.

/// Writes the results that are asked for. Points and Bridges are output iterators, and Closer is a
/// block_closer; each may be absent.
template <class Points, class Bridges, class Closer>
struct cut_report {
    void finish([[maybe_unused]] std::size_t depth) noexcept {
        if constexpr (is_given<Closer>)
            closer->finish(depth);
    }

    template <class Edge>
    void block([[maybe_unused]] const Edge& entry, [[maybe_unused]] std::size_t k,
               [[maybe_unused]] bool is_bridge) {
        if constexpr (is_given<Bridges>)
            if (is_bridge)
                *bridges++ = entry;
        if constexpr (is_given<Closer>)
            closer->close(entry, k, is_bridge);
    }

    template <class Vertex>
    void top([[maybe_unused]] const Vertex& u, [[maybe_unused]] bool is_root,
             [[maybe_unused]] bool is_cut, [[maybe_unused]] std::size_t k) {
        if constexpr (is_given<Closer>) {
            closer->label_arcs_from(u);
            if (is_root)
                closer->close_root(u, k);
        }
        if constexpr (is_given<Points>)
            if (is_cut)
                *points++ = u;
    }

    template <class Vertex>
    void root([[maybe_unused]] const Vertex& u) {
        if constexpr (is_given<Closer>)
            closer->retire(u);
    }

    bool stopped() const noexcept {
        if constexpr (is_given<Closer>)
            return closer->stopped();
        else
            return false;
    }

    Points& points;
    Bridges& bridges;
    std::optional<Closer> closer;
};

/// Returns the number of blocks. `points`, `bridges` and `sink`, which takes each edge and the
/// number of its block, may be absent.
template <class Policy, class Graph, class Points, class Bridges, class Sink, class Params>
std::size_t find_cuts(const Policy& policy, const Graph& g, Points&& points, Bridges&& bridges,
                      Sink sink, const Params& params) {
    const auto index = detail::argument<boost::vertex_index_t>(params);
    auto holder = detail::visitor_argument<Graph, initializing<dfs_events>>(
        params, boost::default_dfs_visitor());
    using numbering_type = numbering_t<Graph, argument_t<boost::vertex_index_t, Params>>;
    using states_type = cut_states<Graph, numbering_type>;
    using colors = cut_colors<states_type, vertex_t<Graph>>;
    using closer_type =
        std::conditional_t<is_given<Sink>, block_closer<Graph, numbering_type, Sink>, absent>;
    constexpr bool has_low = has_argument<boost::vertex_lowpoint_t, Params>;
    constexpr bool owns_times = has_low && !has_argument<boost::vertex_discover_time_t, Params>;

    const std::size_t n = detail::vertex_count(g);
    const auto shape = has_low ? typename states_type::shape()
                               : states_type::shape_for(g, n, detail::limits_of(policy));
    const auto job_bytes = [&]([[maybe_unused]] const numbering_type& numbering,
                               [[maybe_unused]] const memory_limits& limits) {
        std::size_t bytes = states_type::bytes_for(shape, n) +
                            cut_stack_bytes(n, shape.arcs / (is_undirected<Graph> ? 2 : 1)) +
                            (owns_times ? n * sizeof(std::size_t) : 0);
        if constexpr (is_given<Sink>)
            bytes += closer_type::worst_bytes(numbering, limits);
        return bytes;
    };

    typename colors::reading reading;
    std::size_t blocks = 0;
    const auto job = [&](auto& engine, numbering_type& numbering, workspace& ws) {
        auto vis = detail::wrap<search_family::depth_first, Graph, false>(holder, numbering, ws);
        states_type states(g, numbering, shape, ws);
        reading.states = &states;
        cut_report<std::decay_t<Points>, std::decay_t<Bridges>, closer_type> report{points, bridges,
                                                                                    std::nullopt};
        if constexpr (is_given<Sink>)
            report.closer.emplace(g, numbering, states, sink, ws);
        work_vector<std::size_t> times(owns_times ? n : 0, &ws);
        std::conditional_t<owns_times, own_map<numbering_type, std::size_t>, absent> own_times{};
        if constexpr (owns_times)
            own_times = {&numbering, &times};
        cut_maps maps{detail::argument_or<boost::vertex_discover_time_t>(params, own_times),
                      detail::argument<boost::vertex_lowpoint_t>(params),
                      detail::argument<boost::vertex_predecessor_t>(params)};

        for (auto [it, end] = vertices(g); it != end && !vis.stopped(); ++it) {
            vertex_t<Graph> v = *it;
            if constexpr (has_argument<boost::vertex_predecessor_t, Params>)
                put(maps.predecessor, v, v);
            vis.initialize_vertex(v, g);
        }
        cut_finder<Graph, std::decay_t<decltype(engine)>, states_type, decltype(maps),
                   decltype(vis), decltype(report)>
            finder(engine, states, maps, vis, report, ws);
        detail::visit_all(engine, finder);
        blocks = finder.blocks();
    };
    using rule =
        depth_first_rule<Graph, forward_edges<Graph>,
                         has_low || tells_back_from_cross<unwrapped_t<decltype(holder)>, Graph>>;
    detail::with_dfs_engine<rule, algorithm::any_depth_first>(policy, g, index,
                                                              colors{{}, &reading}, job, job_bytes);
    return blocks;
}

/// The sink for a component map; nothing need be reported for BGL's dummy.
template <class ComponentMap>
auto sink_for([[maybe_unused]] ComponentMap component) {
    if constexpr (std::is_same_v<ComponentMap, boost::dummy_property_map>)
        return absent{};
    else
        return component_writer<ComponentMap>{component};
}

} // namespace boost_succinct::detail

#endif
