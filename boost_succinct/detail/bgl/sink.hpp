// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_SINK_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_SINK_HPP

#include <boost_succinct/detail/bgl/traits.hpp>

#include <type_traits>

namespace boost_succinct::detail {

/// Calls a streaming algorithm's sink until it returns false.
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
            stopped_ = !sink_(args...);
    }

    bool stopped() const noexcept { return stopped_; }

private:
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
    static constexpr bool stopped() noexcept { return false; }
    static constexpr void start_level(std::size_t) noexcept {}
};

/// The Visitor's own settings if it is the library's, else the defaults.
template <class Visitor>
using steering_of = std::conditional_t<std::is_base_of_v<steering, Visitor>, Visitor, steering>;

template <class Visitor>
constexpr bool stopped([[maybe_unused]] const Visitor& vis) {
    if constexpr (std::is_base_of_v<steering, Visitor>)
        return vis.stopped();
    else
        return false;
}

template <class Visitor>
void start_level([[maybe_unused]] Visitor& vis, [[maybe_unused]] std::size_t level) {
    if constexpr (std::is_base_of_v<steering, Visitor>)
        vis.start_level(level);
}

} // namespace boost_succinct::detail

#endif
