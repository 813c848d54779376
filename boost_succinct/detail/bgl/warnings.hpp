// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_WARNINGS_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_WARNINGS_HPP

// Warnings about a caller's program, for slips that released programs make and that therefore
// cannot be errors. They show even where these headers count as system headers, as they do after
// CMake's find_package, and they stay warnings under -Werror. No compiler flag hides them one by
// one, so a program that means what it does defines BOOST_SUCCINCT_NO_USAGE_WARNINGS.

#include <boost/graph/named_function_params.hpp>
#include <boost/graph/properties.hpp>

#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wgcc-compat"
#pragma clang diagnostic warning "-Wuser-defined-warnings"
#define BOOST_SUCCINCT_WARNING(text) __attribute__((diagnose_if(true, text, "warning")))
#else
#define BOOST_SUCCINCT_WARNING(text) [[deprecated(text)]]
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
#if __INCLUDE_LEVEL__ > 0
// GCC keeps quiet in a system header, and a line marker without flags says that the rest of this
// file is none. The pragma before it keeps -pedantic from objecting to the marker.
#pragma GCC system_header
// clang-format off
# 31 __FILE__
// clang-format on
#endif
#endif
#endif

namespace boost_succinct::detail::warning {

// Each slip is a type, and so is the tag of each named parameter that a call may ignore.

struct sink_returns_number {};
struct event_returns_bool {};
template <class Event>
struct never_fired {};

BOOST_SUCCINCT_WARNING("this sink returns a number, so the first 0 stops the call: return nothing, "
                       "a bool, or a search_control")
inline void say(sink_returns_number) noexcept {}

BOOST_SUCCINCT_WARNING("an event's bool is ignored: return search_control::stop or proceed")
inline void say(event_returns_bool) noexcept {}

template <class Event>
BOOST_SUCCINCT_WARNING("this search never fires one of the visitor's events: drop its on_ call")
void say(never_fired<Event>) noexcept {}

template <class Tag>
BOOST_SUCCINCT_WARNING("this call ignores the named parameter with this Tag")
void say(Tag) noexcept {}

#define BOOST_SUCCINCT_IGNORED(tag, name)                                                          \
    BOOST_SUCCINCT_WARNING("this call ignores the named parameter " #name)                         \
    inline void say(boost::tag) noexcept {}
BOOST_SUCCINCT_IGNORED(edge_weight_t, weight_map)
BOOST_SUCCINCT_IGNORED(vertex_color_t, color_map)
BOOST_SUCCINCT_IGNORED(edge_color_t, edge_color_map)
BOOST_SUCCINCT_IGNORED(vertex_distance_t, distance_map)
BOOST_SUCCINCT_IGNORED(vertex_predecessor_t, predecessor_map)
BOOST_SUCCINCT_IGNORED(vertex_rank_t, rank_map)
BOOST_SUCCINCT_IGNORED(vertex_root_t, root_map)
BOOST_SUCCINCT_IGNORED(vertex_discover_time_t, discover_time_map)
BOOST_SUCCINCT_IGNORED(vertex_lowpoint_t, lowpoint_map)
BOOST_SUCCINCT_IGNORED(graph_visitor_t, visitor)
BOOST_SUCCINCT_IGNORED(buffer_param_t, buffer)
#undef BOOST_SUCCINCT_IGNORED
#undef BOOST_SUCCINCT_WARNING

/// Gives the warning, when it is instantiated with a true condition.
template <bool Condition, class Slip>
void give_if() noexcept {
#ifndef BOOST_SUCCINCT_NO_USAGE_WARNINGS
    if constexpr (Condition)
        warning::say(Slip());
#endif
}

} // namespace boost_succinct::detail::warning

#if defined(__clang__)
#pragma clang diagnostic pop
#elif defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

#endif
