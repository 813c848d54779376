// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../nearest_first.hpp"

#include <boost/lexical_cast/try_lexical_convert.hpp>

namespace tool {
namespace {

const option within_option{
    "within", "D", "for sssp: go no further than the distance D",
    [](request& r, const std::string& text) {
        if (!boost::conversion::try_lexical_convert(text, r.within.emplace()) ||
            !(r.within.value_or(0) >= 0))
            throw usage_error("--within is a distance from 0 up, not '" + text + "'");
    }};

void find_distances(const job& j) {
    std::uint64_t reached = 0;
    long double total = 0;
    double farthest = 0;
    search_nearest_first(j, nullptr, [&](vertex v, vertex parent, double distance) {
        if (distance > j.r.within.value_or(distance))
            return false;
        ++reached;
        total += farthest = distance;
        j.rows.row({v, parent}, {distance});
        j.progress.advance();
        return true;
    });
    j.result.add_count("reached", reached);
    j.result.add_real("max_distance", farthest);
    j.result.add_real("distance_sum", static_cast<double>(total));
}

} // namespace

const command sssp{"sssp",
                   "shortest paths from --source",
                   "reached, max_distance, distance_sum; rows: vertex, parent, distance",
                   {&source_option},
                   {&reverse_option, &within_option, &space_option, &output_option, &force_option},
                   [](const request& r) {
                       run_job(r, !r.space.is_fast(), directions_and_weights,
                               "vertex\tparent\tdistance", find_distances);
                   }};

} // namespace tool
