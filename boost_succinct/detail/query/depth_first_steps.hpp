// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUERY_DEPTH_FIRST_STEPS_HPP
#define BOOST_SUCCINCT_DETAIL_QUERY_DEPTH_FIRST_STEPS_HPP

#include <boost_succinct/detail/dfs/search.hpp>
#include <boost_succinct/search_step.hpp>

namespace boost_succinct::detail {

/// The engine of depth_first_range: the depth-first engine, returning to its caller at each vertex.
/// Its colour map is a set of the vertices reached, so that a search which is left early costs
/// little on a large graph.
template <class Kind, class Graph, class Numbering, class Params>
class depth_first_steps {
    using vertex_type = vertex_t<Graph>;
    using set_type = reached_set<Graph, Numbering>;

    struct seen_map : map_types<vertex_type, boost::default_color_type> {
        BOOST_FORCEINLINE friend boost::default_color_type get(const seen_map& map,
                                                               const vertex_type& v) {
            return map.set->contains(v) ? boost::black_color : boost::white_color;
        }

        BOOST_FORCEINLINE friend void put(const seen_map& map, const vertex_type& v,
                                          boost::default_color_type color) {
            if (color == boost::gray_color)
                map.set->add(v);
        }

        set_type* set;
    };

    using engine_type = depth_first_engine<Graph, plain_rule<Graph, boost::default_dfs_visitor>,
                                           Numbering, seen_map, stack_form_for<Kind>>;

public:
    using element = search_step<vertex_type>;
    using plan_type = typename engine_type::plan_type;

    static plan_type plan_for(Kind kind, const Graph& g, const Numbering& numbering,
                              std::size_t own_bytes, const memory_limits& limits) {
        detail::check_policy<search_family::depth_first, Kind, Graph>();
        const std::size_t n = numbering.size();
        return detail::plan_partial_dfs<engine_type>(
            kind, g, n, own_bytes + set_type::unlisted_bytes(n, limits), limits);
    }

    depth_first_steps(const Graph& g, Numbering& numbering, const Params& params,
                      const plan_type& plan, workspace& ws)
        : seen_(numbering, set_type::plane_from(numbering.size(), ws), false, ws),
          engine_(g, numbering, {{}, &seen_}, plan, ws) {
        detail::takes_only<>(params);
    }

    /// Moves `at` to the next vertex, if there is one. `is_pruned` is of the last.
    template <class Sources>
    BOOST_FORCEINLINE bool advance(element& at, bool has_begun, bool is_pruned, Sources& sources) {
        tracker vis{{}, at};
        auto prunes = [&](const vertex_type&, const Graph&) { return is_pruned; };
        if (vertex_type v = at.vertex; has_begun && engine_.advance(v, vis, prunes)) {
            at.vertex = v;
        } else {
            std::optional<vertex_type> s;
            do {
                s = sources.next();
            } while (s && seen_.contains(*s));
            if (!s)
                return false;
            engine_.set_root(*s);
            at = {*s, *s, 0};
        }
        engine_.colors().template set<shade::gray>(at.vertex);
        return true;
    }

private:
    struct tracker : own_visitor<boost::default_dfs_visitor> {
        void tree_edge(const edge_t<Graph>& e, const Graph& g) const {
            at.parent = source(e, g);
            ++at.depth;
        }

        void finish_vertex(const vertex_type&, const Graph&) const noexcept { --at.depth; }

        element& at;
    };

    set_type seen_;
    engine_type engine_;
};

} // namespace boost_succinct::detail

#endif
