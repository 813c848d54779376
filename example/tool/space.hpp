// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_SPACE_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_SPACE_HPP

#include "request.hpp"

#include <boost_succinct/space.hpp>

#include <iostream>

namespace tool {

/// Calls job(policy) with the policy that --space names.
template <class Job>
void with_bfs_space(const request& r, Job job) {
    namespace space = boost_succinct::space;
    if (r.budget)
        job(space::budget(*r.budget));
    else if (r.space == "ternary")
        job(space::ternary);
    else if (r.space == "minimal")
        job(space::minimal);
    else
        job(space::fast);
}

/// The same for an algorithm without three-colour engines, whose nearest thing is its least budget.
template <class Job>
void with_space(const request& r, Job job) {
    namespace space = boost_succinct::space;
    if (r.space == "fast")
        return job(space::fast);
    try {
        job(space::budget(r.budget.value_or(0)));
    } catch (const boost_succinct::budget_too_small& e) {
        if (r.budget)
            throw;
        std::cerr << "note: --space " << r.space << " means the least budget here, " << e.least()
                  << " bits per vertex\n";
        job(space::budget(e.least()));
    }
}

} // namespace tool

#endif
