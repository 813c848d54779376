// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUERY_NEAREST_FIRST_STEPS_HPP
#define BOOST_SUCCINCT_DETAIL_QUERY_NEAREST_FIRST_STEPS_HPP

#include <boost_succinct/detail/query/long_dijkstra.hpp>
#include <boost_succinct/detail/query/short_dijkstra.hpp>
#include <boost_succinct/search_step.hpp>

namespace boost_succinct::detail {

/// The engine of nearest_first_range: Dijkstra's algorithm, returning to its caller at each vertex.
/// It starts as a short_dijkstra, `few_`, whose memory follows what it reaches. When that would
/// exceed a quarter of the arrays of a long_dijkstra, `many_`, the search goes on there.
template <class Kind, class Graph, class Numbering, class Params>
class nearest_first_steps {
    using vertex_type = vertex_t<Graph>;
    using weighing_type = weighing<Graph, Params>;
    using short_type = short_dijkstra<Graph, Numbering, weighing_type, 1>;
    using long_type = long_dijkstra<Graph, Numbering, weighing_type, true>;
    using place = typename short_type::place;

public:
    using element = weighted_step<vertex_type, typename weighing_type::distance>;

    struct plan_type : queue_plan {
        std::size_t entries = 0;
    };

    static plan_type plan_for(Kind, const Graph& g, const Numbering& numbering,
                              std::size_t own_bytes, const memory_limits& limits) {
        detail::check_policy<search_family::weighted, Kind, Graph>();
        const std::size_t n = numbering.size();
        const std::size_t entries =
            limits.capacity(short_type::entries_in(n, long_type::array_bytes(n) / 4));
        const std::size_t beside =
            own_bytes + long_type::array_bytes(n) +
            (entries != 0 ? short_type::bytes_for(n, entries) + entries / 8 + 8 : 0);
        return {long_type::search_type::queue_type::plan_for(g, n, false, beside, limits), entries};
    }

    nearest_first_steps(const Graph& g, Numbering& numbering, const Params& params,
                        const plan_type& plan, workspace& ws)
        : g_(g), numbering_(numbering), by_(g, params), plan_(plan), ws_(ws),
          few_(std::in_place, g, numbering, by_, plan.entries, ws) {}

    /// Moves `at` to the next vertex, if there is one. `is_pruned` is of the last.
    template <class Sources>
    BOOST_FORCEINLINE bool advance(element& at, bool has_begun, bool is_pruned, Sources& sources) {
        if (!has_begun) {
            while (const std::optional<vertex_type> s = sources.next())
                add_source(*s);
        } else if (!is_pruned) {
            if (few_ && !few_->template relax_edges<0>(last_, [](place) {}))
                hand_over();
            if (own_visitor<boost::default_dijkstra_visitor> quiet; many_)
                many_->search->relax_edges(at.vertex, quiet);
        }
        if (few_)
            return take_from_few(at);
        const auto* const nearest = many_->take_nearest();
        if (nearest != nullptr)
            at = {nearest->v, get(many_->maps.predecessor, nearest->v), nearest->key};
        return nearest != nullptr;
    }

private:
    void add_source(const vertex_type& s) {
        if (few_ && !few_->add_source(0, s))
            hand_over();
        if (many_)
            many_->add_source(s);
    }

    bool take_from_few(element& at) {
        const auto* const nearest = few_->top(0);
        if (nearest == nullptr)
            return few_->check_overflows(), false;
        last_ = nearest->v;
        at = {few_->vertex(last_), few_->vertex((*few_)[last_].parent[0]), nearest->key};
        few_->pop(0);
        return true;
    }

    BOOST_NOINLINE void hand_over() {
        many_.emplace(g_, numbering_, by_, plan_, ws_);
        many_->take_over(*few_, ws_);
        few_.reset();
    }

    const Graph& g_;
    Numbering& numbering_;
    weighing_type by_;
    plan_type plan_;
    workspace& ws_;
    std::optional<short_type> few_;
    place last_ = 0;
    std::optional<long_type> many_;
};

} // namespace boost_succinct::detail

#endif
