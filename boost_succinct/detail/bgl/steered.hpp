// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_STEERED_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_STEERED_HPP

#include <boost_succinct/detail/bgl/check_policy.hpp>
#include <boost_succinct/detail/bgl/listens.hpp>
#include <boost_succinct/detail/bgl/parameters.hpp>
#include <boost_succinct/detail/bgl/reached_set.hpp>
#include <boost_succinct/detail/bgl/sink.hpp>
#include <boost_succinct/visitor.hpp>

#include <boost/ref.hpp>

#include <functional>
#include <stdexcept>

// A caller's visitor on its way to an engine. One that returns no search_control gets there as it
// is.

namespace boost_succinct::detail {

template <class Visitor>
Visitor& unwrapped(Visitor& vis) noexcept {
    return vis;
}
template <class Visitor>
Visitor& unwrapped(std::reference_wrapper<Visitor>& vis) noexcept {
    return vis.get();
}
template <class Visitor>
Visitor& unwrapped(boost::reference_wrapper<Visitor>& vis) noexcept {
    return vis.get();
}

template <class Holder>
using unwrapped_t = std::remove_reference_t<decltype(detail::unwrapped(std::declval<Holder&>()))>;

/// The events that a search fires. The first is one that no other family of searches has.
template <class Telling, class... Others>
struct fired {
    using telling = Telling;
    template <class... More>
    using with = fired<Telling, Others..., More...>;
    template <class Filter>
    static constexpr bool has = (std::is_same_v<Filter, typename Telling::filter> || ... ||
                                 std::is_same_v<Filter, typename Others::filter>);
};

// Those of the _visit forms. A whole search also initializes its vertices.
using bfs_events =
    fired<event::non_tree_edge, event::discover_vertex, event::examine_vertex, event::examine_edge,
          event::tree_edge, event::gray_target, event::black_target, event::finish_vertex>;
using undirected_dfs_events = fired<event::back_edge, event::discover_vertex, event::examine_edge,
                                    event::tree_edge, event::finish_edge, event::finish_vertex>;
using dfs_events = undirected_dfs_events::with<event::start_vertex, event::forward_or_cross_edge>;
using dag_events = fired<event::edge_relaxed, event::edge_not_relaxed, event::discover_vertex,
                         event::examine_vertex, event::finish_vertex>;
using dijkstra_events = dag_events::with<event::examine_edge>;

template <class Events, bool Initializes = true>
using initializing =
    std::conditional_t<Initializes, typename Events::template with<event::initialize_vertex>,
                       Events>;

/// Whether the search fires every event for which the visitor was given a lambda.
template <class Events, class Visitor>
inline constexpr bool fires_all = true;
template <class Events, class... Handlers>
inline constexpr bool fires_all<Events, lambda_visitor<Handlers...>> =
    (Events::template has<typename Handlers::filter> && ...);

/// The visitor among `params`, or a reference to it, or the default.
template <class Graph, class Events, class Params, class Default>
auto visitor_argument(const Params& params, Default fallback) {
    using given =
        unwrapped_t<decltype(detail::argument_or<boost::graph_visitor_t>(params, fallback))>;
    constexpr bool is_visitor = is_valid<event_result, event::discover_vertex, given, Graph>;
    constexpr bool is_of_family = is_valid<event_result, typename Events::telling, given, Graph>;
    static_assert(is_visitor, "A visitor has a member for each event, which a lambda has not: pass "
                              "make_visitor().on_discover_vertex(f), or another of its events.");
    static_assert(!is_visitor || is_of_family,
                  "The visitor lacks some of this search's events: derive it from the search's own "
                  "default visitor, such as boost::default_bfs_visitor, or use make_visitor().");
    static_assert(allows_slips || fires_all<Events, std::remove_const_t<given>>,
                  "This search never fires one of the visitor's events: drop its on_ call, or use "
                  "a search that has the event.");
    if constexpr (is_visitor && is_of_family)
        return detail::argument_or<boost::graph_visitor_t>(params, fallback);
    else
        return fallback;
}

template <class Event, class Visitor, class Graph>
using control_result = std::enable_if_t<is_control<event_result<Event, Visitor, Graph>>>;

template <class Visitor, class Graph, class... Events>
inline constexpr bool steers_from = (is_valid<control_result, Events, Visitor, Graph> || ...);

/// Only the family's own events are looked at, since the others need not compile for this graph.
template <search_family Family, class Visitor, class Graph>
constexpr bool steers() noexcept {
    using namespace event;
    if constexpr (steers_from<Visitor, Graph, initialize_vertex, discover_vertex, examine_vertex,
                              examine_edge, finish_vertex>)
        return true;
    else if constexpr (Family == search_family::breadth_first)
        return steers_from<Visitor, Graph, tree_edge, non_tree_edge, gray_target, black_target>;
    else if constexpr (Family == search_family::depth_first)
        return steers_from<Visitor, Graph, start_vertex, tree_edge, back_edge,
                           forward_or_cross_edge, event::finish_edge>;
    else
        return steers_from<Visitor, Graph, edge_relaxed, edge_not_relaxed, black_target>;
}

/// Whether a pruned vertex must be remembered: until its turn, or in BFS for good, since three
/// colours and bottom-up steps take a black vertex to have no white neighbour.
template <search_family Family, class Visitor, class Graph>
constexpr bool remembers_pruning() noexcept {
    if constexpr (Family == search_family::breadth_first)
        return steers_from<Visitor, Graph, event::discover_vertex, event::examine_vertex>;
    else
        return Family == search_family::weighted &&
               steers_from<Visitor, Graph, event::discover_vertex>;
}

/// What steer() may allocate.
template <search_family Family, class Visitor, class Graph, class Numbering>
std::size_t steering_bytes([[maybe_unused]] const Numbering& numbering,
                           [[maybe_unused]] const memory_terms& terms) {
    if constexpr (remembers_pruning<Family, Visitor, Graph>())
        return reached_set<Graph, Numbering>::unlisted_bytes(numbering.size(), terms);
    else
        return 0;
}

[[noreturn]] BOOST_NOINLINE inline void throw_no_pruning(const char* why) {
    boost::throw_exception(std::invalid_argument(why));
}

/// Passes the events on until one says stop, and keeps their orders for the engine.
template <search_family Family, class Visitor, class Graph, class Numbering, bool MayPrune>
class steered {
    using vertex_type = vertex_t<Graph>;
    using set_type = reached_set<Graph, Numbering>;
    static constexpr bool remembers = remembers_pruning<Family, Visitor, Graph>();

public:
    steered(Visitor& vis, const Numbering& numbering, workspace& ws)
        : vis_(vis), pruned_(numbering, set_type::plane_from(numbering.size(), ws), false, ws) {}

    const orders& orders_given(orders) const noexcept { return orders_; }
    bool has_pruned() const noexcept { return has_pruned_; }
    bool was_pruned(const vertex_type& v) const {
        return remembers && has_pruned_ && pruned_.contains(v);
    }

    BOOST_FORCEINLINE void discover_vertex(vertex_type v, const Graph& g) {
        const bool prunes = fire<event::discover_vertex>(v, g);
        if constexpr (Family == search_family::depth_first)
            orders_.prune = prunes;
        else if (prunes && !set_type::has_keys)
            throw_no_pruning("without a vertex index a vertex cannot be pruned before its turn: "
                             "return prune from examine_vertex");
        else if (prunes)
            remember(v);
    }

    BOOST_FORCEINLINE void examine_vertex(vertex_type v, const Graph& g) {
        const bool prunes = fire<event::examine_vertex>(v, g);
        orders_.prune =
            prunes || (Family == search_family::depth_first ? orders_.prune : was_pruned(v));
        if (prunes && Family == search_family::breadth_first && Numbering::exists)
            remember(v);
    }

#define BOOST_SUCCINCT_EVENT(name)                                                                 \
    BOOST_FORCEINLINE void name(event::name::subject_type<Graph> x, const Graph& g) {              \
        fire<event::name>(x, g);                                                                   \
    }

    BOOST_SUCCINCT_EVENT(initialize_vertex)
    BOOST_SUCCINCT_EVENT(start_vertex)
    BOOST_SUCCINCT_EVENT(finish_vertex)
    BOOST_SUCCINCT_EVENT(examine_edge)
    BOOST_SUCCINCT_EVENT(tree_edge)
    BOOST_SUCCINCT_EVENT(non_tree_edge)
    BOOST_SUCCINCT_EVENT(gray_target)
    BOOST_SUCCINCT_EVENT(black_target)
    BOOST_SUCCINCT_EVENT(back_edge)
    BOOST_SUCCINCT_EVENT(forward_or_cross_edge)
    BOOST_SUCCINCT_EVENT(finish_edge)
    BOOST_SUCCINCT_EVENT(edge_relaxed)
    BOOST_SUCCINCT_EVENT(edge_not_relaxed)
#undef BOOST_SUCCINCT_EVENT

private:
    // Returns whether the event said prune.
    template <class Event, class Subject>
    BOOST_FORCEINLINE bool fire([[maybe_unused]] Subject& x, [[maybe_unused]] const Graph& g) {
        if constexpr (std::is_same_v<Event, event::finish_edge> &&
                      !is_valid<event_result, Event, Visitor, Graph>) {
            return false;
        } else {
            if (orders_.stop)
                return false;
            const search_control said = detail::control_from(
                [&]() BOOST_SUCCINCT_INLINE_LAMBDA { return Event::fire(vis_, x, g); });
            if (said == search_control::stop)
                orders_.stop = true;
            if (!MayPrune && std::is_same_v<Event, event::discover_vertex> &&
                said == search_control::prune)
                throw_no_pruning(
                    "this call needs every edge, and cannot prune: pass a filtered_graph instead");
            return said == search_control::prune;
        }
    }

    BOOST_NOINLINE void remember(const vertex_type& v) {
        if (!pruned_.contains(v))
            pruned_.add(v);
        has_pruned_ = true;
    }

    Visitor& vis_;
    orders orders_;
    bool has_pruned_ = false;
    set_type pruned_;
};

template <search_family Family, class Visitor, class G, class Numbering, bool MayPrune, class Event,
          class Graph>
inline constexpr bool
    has_no_handler<steered<Family, Visitor, G, Numbering, MayPrune>, Event, Graph> =
        ignores<Event, Visitor, Graph>();

/// Whether a visitor from steer() has an event that may prune.
template <class Visitor>
inline constexpr bool can_prune = false;
template <search_family Family, class Visitor, class Graph, class Numbering>
inline constexpr bool can_prune<steered<Family, Visitor, Graph, Numbering, true>> =
    steers_from<Visitor, Graph, event::discover_vertex, event::examine_vertex>;

/// The visitor to give an engine. `holder` is the result of visitor_argument.
template <search_family Family, class Graph, bool MayPrune = true, class Holder, class Numbering>
decltype(auto) steer(Holder& holder, [[maybe_unused]] const Numbering& numbering,
                     [[maybe_unused]] workspace& ws) {
    if constexpr (steers<Family, unwrapped_t<Holder>, Graph>())
        return steered<Family, unwrapped_t<Holder>, Graph, Numbering, MayPrune>(
            detail::unwrapped(holder), numbering, ws);
    else
        return detail::unwrapped(holder);
}

} // namespace boost_succinct::detail

#endif
