// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_COMMAND_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_COMMAND_HPP

#include "request.hpp"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace tool {

/// An option that only some commands have. The others refuse it.
struct option {
    const char* name;
    const char* value; ///< what the help calls it; null for a switch
    const char* help;
    /// Throws usage_error.
    void (*store)(request& r, const std::string& value);

    bool repeats = false; ///< it may be given more than once
};

/// What the searches share.
extern const option source_option;
extern const option reverse_option;
extern const option depth_option;
extern const option space_option;
extern const option output_option;
extern const option force_option;

/// The help, and through it the completion, are made from these.
struct command {
    std::string_view name;
    std::string_view summary;
    std::string_view results;
    std::vector<const option*> needs;
    std::vector<const option*> takes;
    void (*run)(const request& r);
    bool takes_result = false; ///< a second file name
};

/// Each is defined in its own file under commands/.
extern const command convert, extract, info, bfs, components, dfs, bds, scc, toposort, msf, sssp,
    path, cuts, diameter;

inline constexpr std::array commands{&convert, &extract, &info, &bfs,      &components,
                                     &dfs,     &bds,     &scc,  &toposort, &msf,
                                     &sssp,    &path,    &cuts, &diameter};

} // namespace tool

#endif
