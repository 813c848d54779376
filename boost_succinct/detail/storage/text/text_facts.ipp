// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_TEXT_FACTS_IPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_TEXT_TEXT_FACTS_IPP

#include <boost_succinct/detail/storage/text/text_facts.hpp>
#include <boost_succinct/io/parse_error.hpp>

namespace boost_succinct::detail {

graph_outline text_facts::outline(edge_spool& edges) {
    graph_outline result{vertices.value_or(names.size()), edges.size(), directed, weighted};
    if (vertices)
        result.first_id = 1;
    else if (!names.empty())
        result.names = [this](const auto& f) {
            for (std::size_t v = 0; v < names.size(); ++v)
                f(names[v]);
        };
    else
        result.number_by(numbers);
    if (counted && counted->first != result.vertices)
        boost::throw_exception(io::parse_error(counted->second, 0,
                                               "this counts " + std::to_string(counted->first) +
                                                   " vertices, and the graph has " +
                                                   std::to_string(result.vertices)));
    result.set_edges([&edges, pairs = pair_arcs](auto f) {
        edges.for_each([&](std::uint64_t u, std::uint64_t v, double weight) {
            if (BOOST_LIKELY(!pairs))
                f(u, v, weight);
            else if (u < v)
                for (const bool forward : {true, false})
                    f(forward ? u : v, forward ? v : u, weight);
        });
    });
    return result;
}

} // namespace boost_succinct::detail

#endif
