// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_PARAMETERS_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_PARAMETERS_HPP

// The one place that reads BGL's named parameters.

#include <boost_succinct/detail/bgl/traits.hpp>

#include <boost/graph/named_function_params.hpp>

#include <type_traits>

namespace boost_succinct::detail {

/// The argument named Tag, or `absent`.
template <class Tag, class T, class Name, class Rest>
auto argument([[maybe_unused]] const boost::bgl_named_params<T, Name, Rest>& params) {
    using found = typename boost::get_param_type<Tag, boost::bgl_named_params<T, Name, Rest>>::type;
    if constexpr (std::is_same_v<found, boost::param_not_found>)
        return absent{};
    else
        return boost::get_param(params, Tag());
}

template <class Tag, class Params>
using argument_t = decltype(detail::argument<Tag>(std::declval<const Params&>()));

template <class Tag, class Params>
inline constexpr bool has_argument = is_given<argument_t<Tag, Params>>;

template <class Tag, class Params, class Default>
auto argument_or([[maybe_unused]] const Params& params, [[maybe_unused]] Default fallback) {
    if constexpr (has_argument<Tag, Params>)
        return detail::argument<Tag>(params);
    else
        return fallback;
}

/// The map named Tag, or else the graph's own.
template <class Tag, class Params, class Graph>
auto argument_or_property([[maybe_unused]] const Params& params, [[maybe_unused]] Graph& g) {
    if constexpr (has_argument<Tag, Params>)
        return detail::argument<Tag>(params);
    else
        return get(Tag(), g);
}

// A call that is no twin warns of each named parameter that it does not know. It cannot refuse
// them, since released programs pass some.
template <class Tag>
[[deprecated("this call ignores the named parameter with this Tag")]] void ignored(Tag) noexcept {}

#define BOOST_SUCCINCT_IGNORED(tag, name)                                                          \
    [[deprecated("this call ignores the named parameter " #name)]] inline void ignored(            \
        boost::tag) noexcept {}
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

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations" // even under -Werror
#endif

/// Every call knows vertex_index_map.
template <class... Known, class T, class Name, class Rest>
void warn_of_unknown(const boost::bgl_named_params<T, Name, Rest>*) noexcept {
    if constexpr (!std::is_same_v<boost::bgl_named_params<T, Name, Rest>,
                                  boost::no_named_parameters>)
        if constexpr (!(std::is_same_v<Name, boost::vertex_index_t> || ... ||
                        std::is_same_v<Name, Known>))
            detail::ignored(Name());
    if constexpr (!std::is_same_v<Rest, boost::no_property>)
        detail::warn_of_unknown<Known...>(static_cast<const Rest*>(nullptr));
}

template <class... Known, class T, class Name, class Rest>
void takes_only(const boost::bgl_named_params<T, Name, Rest>& params) noexcept {
    detail::warn_of_unknown<Known...>(&params);
}

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

template <class Graph, class Params>
using weight_t = value_t<decltype(detail::argument_or_property<boost::edge_weight_t>(
    std::declval<const Params&>(), std::declval<const Graph&>()))>;

} // namespace boost_succinct::detail

#endif
