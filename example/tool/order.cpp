// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "commands.hpp"
#include "space.hpp"

#include <boost_succinct/strong_components.hpp>
#include <boost_succinct/topological_sort.hpp>

#include <boost/iterator/function_output_iterator.hpp>

using namespace boost_succinct;

void tool::scc(const request& r, const input& in, report& out) {
    with_space(r, [&](const auto& policy) {
        out.add_count("components",
                      succinct_for_each_strong_component(policy, in.g, [](vertex, std::size_t) {}));
    });
}

void tool::toposort(const request& r, const input& in, report& out) {
    std::vector<std::string> order;
    try {
        with_space(r, [&](const auto& policy) {
            succinct_topological_order(policy, in.g,
                                       boost::make_function_output_iterator(
                                           [&](vertex v) { order.push_back(in.ids.text(v)); }));
        });
    } catch (const cycle_error<graph>& e) {
        throw std::runtime_error(r.file + " has a cycle through the edge from " +
                                 escaped(in.ids.text(e.source())) + " to " +
                                 escaped(in.ids.text(e.target())));
    }
    out.add_ids("order", order, in.ids.are_names());
}
