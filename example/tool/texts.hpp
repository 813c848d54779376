// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_TEXTS_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_TEXTS_HPP

#include "members.hpp"

#include <functional>
#include <istream>
#include <optional>
#include <string>
#include <vector>

// The texts in a file, an archive or a folder, unpacked as they are read.

namespace tool {

struct unpacking {
    unpacking for_other_file() const { return {std::nullopt, expansion, encoding}; }

    std::optional<std::string> member; ///< of an archive or a folder
    /// The most unpacked bytes for each packed one, beyond the first 256 MB.
    double expansion = 500;
    std::string encoding = {}; ///< by iconv's name
};

using text_reader =
    std::function<void(std::istream& text, const std::string& name, text_role role)>;

/// The file itself, or the parts in a folder.
std::vector<std::string> files_of(const std::string& path, const unpacking& how);

/// Calls read() for each text of these files and folders, and notes what it leaves out. A list of
/// vertices comes after its edges, and the other side files before. "-" is standard input.
void for_each_text(const std::vector<std::string>& paths, const unpacking& how,
                   const text_reader& read);

} // namespace tool

#endif
