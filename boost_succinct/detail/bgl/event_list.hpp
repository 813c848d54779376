// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BGL_EVENT_LIST_HPP
#define BOOST_SUCCINCT_DETAIL_BGL_EVENT_LIST_HPP

// BGL's dfs_visitor has no examine_vertex with which to pass that event to its list of event
// visitors, and the list is a protected member.

#include <boost_succinct/detail/bgl/listens.hpp>

namespace boost_succinct::detail {

template <class List>
struct event_list_access : boost::dfs_visitor<List> {
    template <class Self = event_list_access>
    static auto of(boost::dfs_visitor<List>& vis) noexcept -> decltype(vis.*&Self::m_vis) {
        return vis.*&Self::m_vis;
    }
};

template <class List>
List* list_type_of(const boost::dfs_visitor<List>&);

template <class Visitor>
using event_list_t =
    std::remove_pointer_t<decltype(detail::list_type_of(std::declval<Visitor&>()))>;
template <class Visitor>
using event_list_member =
    decltype(event_list_access<event_list_t<Visitor>>::of(std::declval<Visitor&>()));

/// Fires on_examine_vertex in the list, if the visitor is a dfs_visitor.
template <class Visitor, class Graph>
void examine_in_list([[maybe_unused]] Visitor& vis, [[maybe_unused]] const vertex_t<Graph>& u,
                     [[maybe_unused]] const Graph& g) {
    if constexpr (is_valid<event_list_member, Visitor>)
        boost::invoke_visitors(event_list_access<event_list_t<Visitor>>::of(vis), u, g,
                               boost::on_examine_vertex());
    else if constexpr (is_valid<event_list_t, Visitor>)
        static_assert(!filters_for<event_list_t<Visitor>, boost::on_examine_vertex>,
                      "This version of BGL hides a dfs_visitor's list from on_examine_vertex: give "
                      "the visitor a member examine_vertex.");
}

} // namespace boost_succinct::detail

#endif
