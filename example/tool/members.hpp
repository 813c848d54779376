// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_MEMBERS_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_MEMBERS_HPP

#include <boost_succinct/io/doubts.hpp>

#include <optional>
#include <string>
#include <vector>

// Which files hold the graph. Folders, archives and files on the command line all become a list of
// paths, the members, and this is the one place that chooses among them. It looks only at names.

namespace tool {

enum class container {
    archive, ///< may hold anything, so several files are parts only if they are named like parts
    folder,  ///< the same, and --member may go on into the archives in it
    files,   ///< naming a file says that it is wanted
};

using boost_succinct::io::doubt;

/// The flag of a member of the reader's options.
std::string flag_of(std::string_view member);

/// For a doubt that the command line has not settled.
void refuse(doubt d, const std::string& file, const std::string& subject);

struct member_choice {
    std::vector<std::string> parts;   ///< of the graph, in the order of their names
    std::optional<std::string> inner; ///< what is left of --member, for archives among the parts
};

/// Throws std::runtime_error with the names if the choice is not clear. `wanted` is --member.
member_choice choose_members(const std::string& name, container kind,
                             const std::vector<std::string>& all,
                             const std::optional<std::string>& wanted);

/// What a file is read for. All but the first two are side files, which stand beside the edges and
/// change their graph.
enum class text_role { whole, part, vertices, properties, vertex_count, edge_count, weights };

constexpr bool holds_ids(text_role role) noexcept {
    return role == text_role::whole || role == text_role::part;
}

struct side_file {
    std::string path;
    text_role role;
};

/// Those that a member would have by the rules of LDBC Graphalytics or the Open Graph Benchmark.
std::vector<side_file> side_files_of(const std::string& path);

/// Without "./" or "/" in front, or "/" at the end.
std::string plain_path(std::string path);

/// The first few, for a message.
std::string list_of(const std::vector<std::string>& names);

} // namespace tool

#endif
