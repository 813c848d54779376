// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BFS_SELECT_ENGINE_HPP
#define BOOST_SUCCINCT_DETAIL_BFS_SELECT_ENGINE_HPP

#include <boost_succinct/detail/bfs/plane_search.hpp>
#include <boost_succinct/detail/memory/check_policy.hpp>
#include <boost_succinct/detail/parameters/unpack.hpp>
#include <boost_succinct/space.hpp>

#include <cstddef>

namespace boost_succinct::detail {

/// Builds the BFS engine that suits the policy, the Visitor and the colour and index maps among
/// `params`, and calls job(engine, numbering, workspace). The job may allocate `job_bytes`.
template <class Visitor, class Kind, class Allocator, class Graph, class Params, class Job>
void with_bfs_engine(const space::policy<Kind, Allocator>& policy, const Graph& g,
                     const Params& params, colors_start start, std::size_t job_bytes, Job job) {
    detail::check_policy<true, Kind, Graph>();
    using color_type = argument_t<boost::vertex_color_t, Params>;
    const color_type color = detail::argument<boost::vertex_color_t>(params);
    policy_workspace<Allocator> ws(policy);
    auto numbering = detail::make_numbering<!is_given<color_type>>(
        g, detail::argument<boost::vertex_index_t>(params), ws);

    using planes =
        plane_search<Graph, decltype(numbering), color_type, tells_gray_from_black<Visitor, Graph>>;
    std::size_t spare = workspace::unlimited / 2;
    if constexpr (is_budget<Kind>)
        spare = ws.require(planes::least_bytes(numbering) + job_bytes, numbering.size());
    planes engine(g, numbering, color, start, spare, ws);
    job(engine, numbering, ws);
}

} // namespace boost_succinct::detail

#endif
