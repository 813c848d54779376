// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_SINK_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_SINK_HPP

#include <boost_succinct/detail/bgl/traits.hpp>
#include <boost_succinct/visitor.hpp>

#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <type_traits>

namespace boost_succinct::detail {

/// Calls a streaming algorithm's sink until it returns false or search_control::stop.
template <class Sink>
class sink_caller {
public:
    explicit sink_caller(Sink& sink) noexcept : sink_(sink) {}

    template <class... Args>
    void operator()(const Args&... args) {
        static_assert(std::is_invocable_v<Sink&, const Args&...>,
                      "The sink cannot be called with this algorithm's results: give it the "
                      "parameters that the manual lists.");
        if constexpr (!std::is_invocable_v<Sink&, const Args&...>)
            return;
        else if constexpr (std::is_void_v<std::invoke_result_t<Sink&, const Args&...>>)
            sink_(args...);
        else if (!stopped_)
            stopped_ = says_stop(sink_(args...));
    }

    bool stopped() const noexcept { return stopped_; }

private:
    template <class Result>
    static bool says_stop(Result&& said) {
        using type = std::decay_t<Result>;
        static_assert(allows_slips || !std::is_arithmetic_v<type> || std::is_same_v<type, bool>,
                      "This sink returns a number, so its first 0 would stop the call: return "
                      "nothing, a bool, or a search_control.");
        if constexpr (is_control<type>) {
            if (said == search_control::prune)
                boost::throw_exception(std::invalid_argument(
                    "a sink cannot prune: use a range or a visitor, or pass a filtered_graph"));
            return said == search_control::stop;
        } else {
            return !said;
        }
    }

    Sink& sink_;
    bool stopped_ = false;
};

/// The base of the library's own visitors, which engines ask whether to go on and tell of each BFS
/// level. A user's visitor has no such hooks, whatever its members are called.
struct steering {
    /// Has visit_frontier(level, range).
    static constexpr bool wants_frontiers = false;
    /// Listens only to discover_vertex, which may come late, and tree_edge, which any thread may
    /// call.
    static constexpr bool takes_threads = false;
    /// Reads no more of a tree edge than its source and target.
    static constexpr bool wants_only_ends = false;
    static constexpr bool stopped() noexcept { return false; }
    static constexpr void start_level(std::size_t) noexcept {}
};

/// The Visitor's own settings if it is the library's, else the defaults.
template <class Visitor>
using steering_of = std::conditional_t<std::is_base_of_v<steering, Visitor>, Visitor, steering>;

/// What a caller's visitor has said through search_control.
struct orders {
    bool stop = false;
    bool prune = false; ///< of the vertex whose turn it is
};

template <class Visitor>
using orders_call = decltype(std::declval<const Visitor&>().orders_given(orders()));

/// Whether a caller's visitor has said stop. An engine asks before it writes to the caller's maps
/// again.
template <class Visitor>
BOOST_FORCEINLINE constexpr bool halted([[maybe_unused]] const Visitor& vis) noexcept {
    if constexpr (is_valid<orders_call, Visitor>)
        return vis.orders_given({}).stop;
    else
        return false;
}

/// Whether the edges of the vertex whose turn it is are to be left alone.
template <class Visitor>
BOOST_FORCEINLINE constexpr bool skips_edges([[maybe_unused]] const Visitor& vis) noexcept {
    if constexpr (is_valid<orders_call, Visitor>)
        return vis.orders_given({}).stop || vis.orders_given({}).prune;
    else
        return false;
}

/// Whether the visitor has pruned this vertex, or without one any.
template <class Visitor, class... Vertex>
constexpr bool has_pruned([[maybe_unused]] const Visitor& vis,
                          [[maybe_unused]] const Vertex&... v) {
    if constexpr (is_valid<orders_call, Visitor>)
        return vis.has_pruned() && (vis.was_pruned(v) && ...);
    else
        return false;
}

/// Whether the visitor has halted, or is the library's own and has had enough.
template <class Visitor>
constexpr bool stopped([[maybe_unused]] const Visitor& vis) {
    if constexpr (std::is_base_of_v<steering, Visitor>)
        return vis.stopped() || detail::halted(vis);
    else
        return detail::halted(vis);
}

template <class Visitor>
void start_level([[maybe_unused]] Visitor& vis, [[maybe_unused]] std::size_t level) {
    if constexpr (std::is_base_of_v<steering, Visitor>)
        vis.start_level(level);
}

} // namespace boost_succinct::detail

#endif
