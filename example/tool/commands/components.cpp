// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../command.hpp"
#include "../component_tally.hpp"

#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/threads.hpp>

namespace tool {

std::size_t for_each_weak_component(const job& j, const component_sink& sink) {
    std::size_t count = 0;
    const auto params = boost_succinct::threads(j.r.thread_count(j.rows.is_wanted()));
    j.run<view::undirected, family::breadth_first>([&](const auto& policy, const auto& g) {
        using kind = typename std::decay_t<decltype(policy)>::kind_type;
        if constexpr (std::is_same_v<kind, boost_succinct::space::ternary_kind> ||
                      std::is_same_v<kind, boost_succinct::space::minimal_kind>)
            count = boost_succinct::succinct_for_each_component(policy, g, sink);
        else
            count = boost_succinct::succinct_for_each_component(policy, g, sink, params);
    });
    return count;
}

const command components{"components",
                         "connected components; of a directed graph, the weak ones",
                         "components, largest_component, component_sizes; rows: vertex, component",
                         {},
                         {&space_option, &output_option, &force_option},
                         [](const request& r) {
                             run_job(r, true, edges_only, "vertex\tcomponent", [](const job& j) {
                                 component_tally(j, for_each_weak_component).add_to(j.result);
                             });
                         }};

} // namespace tool
