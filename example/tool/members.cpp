// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "members.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <stdexcept>

namespace fs = std::filesystem;
using boost::algorithm::ends_with;
using boost::algorithm::starts_with;

namespace {

using path_list = std::vector<std::string>;

bool is_among(const std::string& text, std::initializer_list<const char*> choices) {
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

bool is_listed(const path_list& all, const std::string& path) {
    return std::find(all.begin(), all.end(), path) != all.end();
}

template <class Predicate>
path_list those_of(const path_list& all, Predicate keeps) {
    path_list kept;
    std::copy_if(all.begin(), all.end(), std::back_inserter(kept), keeps);
    return kept;
}

// Keeps those that pass, unless none does.
template <class Predicate>
void prefer(path_list& all, Predicate passes) {
    if (path_list better = those_of(all, passes); !better.empty())
        all = std::move(better);
}

// In lower case, and without the extension of its packing.
fs::path plain_name(const std::string& path) {
    const fs::path name = boost::algorithm::to_lower_copy(fs::path(path).filename().string());
    return is_among(name.extension().string(), {".gz", ".xz", ".bz2", ".zst"}) ? name.stem() : name;
}

// Spark keeps the parts for each value of a column in a folder KEY=VALUE, which does not count.
fs::path folder_of(const std::string& path) {
    fs::path folder = fs::path(path).parent_path();
    while (folder.filename().string().find('=') != std::string::npos)
        folder = folder.parent_path();
    return folder;
}

// As Spark, Hadoop, Common Crawl and split name the parts of one table.
bool is_part_name(const std::string& path) {
    const std::string name = plain_name(path).string();
    return (starts_with(name, "part") && name.find_first_of("0123456789") <= 7) ||
           (name.size() == 3 && name[0] == 'x' && name[1] <= 'c' && name[1] != '.');
}

bool has_graph_extension(const std::string& path) {
    return is_among(plain_name(path).extension().string(),
                    {".txt", ".csv", ".tsv", ".el", ".edges", ".edgelist", ".adjlist", ".konect",
                     ".mtx", ".graph", ".metis", ".graph-txt", ".gr", ".col", ".clq", ".npy",
                     ".tntp", ".sif"});
}

// Not a description, a checksum, a hidden file or the like. The extension of a table overrules a
// name that only starts like those.
bool may_be_graph(const std::string& path) {
    const std::string name = plain_name(path).string();
    const std::string extension = plain_name(path).extension().string();
    const bool is_table = has_graph_extension(path) && extension != ".txt";
    const bool starts_like_other =
        is_among(name.substr(0, name.find('.')),
                 {"license", "licence", "copying", "md5sums", "sha256sums", "meta"}) ||
        starts_with(name, "readme") || starts_with(name, "release_v") ||
        (name[0] == '_' && extension.empty());
    return (is_table || !starts_like_other) && name[0] != '.' &&
           name.find(".partial-") == std::string::npos &&
           !is_among(extension, {".md", ".pdf", ".html", ".png", ".json", ".crc", ".md5", ".sha256",
                                 ".properties", ".v"});
}

bool is_in_hidden_folder(const std::string& path) {
    return path.find("/.") != std::string::npos || path.find("/_temporary/") != std::string::npos ||
           path.find("__MACOSX/") != std::string::npos;
}

// What a collection calls its graph: SuiteSparse's matrix, the edges of LDBC, OGB and KONECT, and
// the links of a traffic network.
bool is_main_member(const std::string& path) {
    const fs::path name = plain_name(path);
    const std::string folder = plain_name(fs::path(path).parent_path().string()).string();
    return name == folder + ".mtx" || name.extension() == ".e" || name == "edge_index.npy" ||
           (folder == "raw" && (name == "edge.csv" || name == "data.npz")) ||
           (starts_with(name.string(), "out.") && !has_graph_extension(path)) ||
           ends_with(name.string(), "_net.tntp");
}

bool lists_nodes(const std::string& path) {
    return is_among(plain_name(path).stem().string(), {"nodes", "vertices"});
}

// Whether a collection names a file after its main member, or OGB has it in that folder.
bool goes_with(const std::string& main, const std::string& path) {
    const std::string name = plain_name(main).string();
    const std::string stem = starts_with(name, "out.")
                                 ? name.substr(4)
                                 : name.substr(0, std::min(name.rfind("_net."), name.rfind('.')));
    const std::string other = plain_name(path).string();
    return folder_of(path) == folder_of(main) &&
           (starts_with(other, stem) || starts_with(other, "ent." + stem) ||
            starts_with(other, "rel." + stem) ||
            (starts_with(stem, "edge") &&
             (starts_with(other, "node") || starts_with(other, "num"))));
}

// Leaves those of `found` that are likely to hold edges.
void narrow(path_list& found, tool::container kind) {
    const bool are_named = kind == tool::container::files;
    if (!are_named)
        prefer(found, [](const std::string& path) { return !is_in_hidden_folder(path); });
    if (const path_list main = those_of(found, is_main_member); !main.empty()) {
        found = those_of(found, [&](const std::string& path) {
            return is_main_member(path) || (are_named && !goes_with(main[0], path));
        });
    } else if (!are_named) {
        // A log that has been rotated has a number after its extension.
        prefer(found, [](const std::string& path) {
            return is_part_name(path) || has_graph_extension(path) ||
                   has_graph_extension(plain_name(path).stem().string());
        });
    }
}

// Whether these are the parts of one graph. A main member is a whole graph, except that LDBC's
// edges may be split.
bool are_parts(const path_list& found, const path_list& all, bool are_wanted,
               tool::container kind) {
    const path_list main = those_of(found, is_main_member);
    if (main.size() > 1)
        for (const std::string& path : main)
            for (const tool::side_file& side : tool::side_files_of(path))
                if (is_listed(all, side.path))
                    return false;
    return kind == tool::container::files ||
           std::all_of(found.begin(), found.end(), [&](const std::string& path) {
               return folder_of(path) == folder_of(found[0]) &&
                      (is_part_name(path) ||
                       (are_wanted && (main.empty() || ends_with(path, ".e"))));
           });
}

// The files that --member names, or else the files in the folder that it names. A whole path counts
// before the end of one, so that every member and every folder can be reached.
std::pair<path_list, bool> find_wanted(const path_list& all, const std::string& wanted) {
    if (wanted.empty())
        return {all, true};
    for (const bool is_whole : {true, false}) {
        path_list files = those_of(all, [&](const std::string& path) {
            return is_whole ? path == wanted : ends_with(path, '/' + wanted);
        });
        if (!files.empty())
            return {files, false};
        files = those_of(all, [&](const std::string& path) {
            return is_whole ? starts_with(path, wanted + '/')
                            : path.find('/' + wanted + '/') != std::string::npos;
        });
        if (!files.empty())
            return {files, true};
    }
    return {};
}

// --member may go on into an archive among the members, as in data.npz/edge_index.npy.
std::optional<tool::member_choice> find_nested(const path_list& all, const std::string& wanted) {
    for (std::size_t at = wanted.find('/'); at != std::string::npos; at = wanted.find('/', at + 1))
        if (const auto [files, is_folder] = find_wanted(all, wanted.substr(0, at));
            files.size() == 1 && !is_folder)
            return tool::member_choice{files, wanted.substr(at + 1)};
    return std::nullopt;
}

[[noreturn]] void refuse_several(const std::string& name, const path_list& found,
                                 tool::container kind) {
    if (kind != tool::container::files)
        tool::refuse(tool::doubt::graphs, name, tool::list_of(found));
    throw std::runtime_error(name + " holds several graphs: " + tool::list_of(found) +
                             "; name only one");
}

path_list choose_parts(const std::string& name, tool::container kind, path_list found,
                       const path_list& all, const std::optional<std::string>& folder) {
    if (kind == tool::container::files)
        prefer(found, [](const std::string& path) {
            return may_be_graph(path) ||
                   (has_graph_extension(path) && plain_name(path).string()[0] == '.');
        });
    else if ((found = those_of(found, may_be_graph)).empty())
        throw std::runtime_error(name + " holds no graph; it has " + tool::list_of(all));
    narrow(found, kind);
    if (folder) // its own files come before those of the folders in it
        prefer(found, [&](const std::string& path) {
            return ends_with('/' + folder_of(path).string(), '/' + *folder);
        });
    if (const path_list nodes = those_of(found, lists_nodes);
        found.size() > nodes.size() && !nodes.empty())
        tool::refuse(tool::doubt::left_out, name, tool::list_of(nodes));
    if (found.size() > 1 && !are_parts(found, all, folder.has_value(), kind))
        refuse_several(name, found, kind);
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace

tool::member_choice tool::choose_members(const std::string& name, container kind,
                                         const std::vector<std::string>& all,
                                         const std::optional<std::string>& wanted) {
    if (is_listed(all, "[Content_Types].xml") || is_listed(all, "content.xml"))
        throw std::runtime_error(name + " is a spreadsheet or a document; save it as CSV");
    if (is_listed(all, "format.npy") && is_listed(all, "shape.npy"))
        throw std::runtime_error(name +
                                 " is a sparse matrix of SciPy; save it with scipy.io.mmwrite");
    const std::string path = plain_path(wanted.value_or(""));
    const auto [found, is_folder] = find_wanted(all, path);
    member_choice choice;
    if (!wanted || kind == container::files) {
        choice = {choose_parts(name, kind, all, all, std::nullopt), wanted};
    } else if (is_folder) {
        choice.parts = choose_parts(name, container::folder, found, all, path);
    } else if (found.size() > 1) {
        refuse_several(name, found, kind);
    } else if (found.size() == 1) {
        choice.parts = found;
    } else if (const std::optional<member_choice> nested = find_nested(all, path)) {
        choice = *nested;
    } else if (kind == container::folder) { // of archives, which each have that member
        choice = {choose_parts(name, kind, all, all, std::nullopt), wanted};
    } else {
        throw std::runtime_error(name + " has no member '" + *wanted + "'; it has " + list_of(all));
    }
    if (fs::path first = choice.parts[0];
        first.extension() == ".graph" &&
        is_listed(all, first.replace_extension(".properties").string()))
        throw std::runtime_error(
            name + " holds a WebGraph file, which is searched in place; " +
            (kind == container::archive ? "unpack it first" : "name it alone"));
    return choice;
}

std::vector<tool::side_file> tool::side_files_of(const std::string& path) {
    const fs::path file = path;
    const auto beside = [&](const std::string& name) {
        return (file.parent_path() / name).string();
    };
    const std::string name = plain_name(path).string();
    const std::string stem = file.filename().string().substr(0, name.size() - 2);
    const std::string packing = file.filename().string().substr(name.size());
    if (ends_with(name, ".e"))
        return {{beside(stem + ".properties"), text_role::properties},
                {beside(stem + ".v" + packing), text_role::vertices}};
    if (name == "edge.csv")
        return {{beside("num-node-list.csv" + packing), text_role::vertex_count},
                {beside("num-edge-list.csv" + packing), text_role::edge_count},
                {beside("edge_weight.csv" + packing), text_role::weights},
                {beside("edge-feat.csv" + packing), text_role::weights}};
    if (name == "edge_index.npy")
        return {{beside("num_nodes_list.npy"), text_role::vertex_count},
                {beside("num_edges_list.npy"), text_role::edge_count},
                {beside("edge_weight.npy"), text_role::weights},
                {beside("edge_feat.npy"), text_role::weights}};
    return {};
}

std::string tool::flag_of(std::string_view member) {
    return "--" + boost::algorithm::replace_all_copy(std::string(member), "_", "-");
}

void tool::refuse(doubt d, const std::string& file, const std::string& subject) {
    boost_succinct::io::read_options unset;
    unset.spell = flag_of;
    weigh(d, unset, file, 0, subject);
}

std::string tool::plain_path(std::string path) {
    while (starts_with(path, "./") || starts_with(path, "/") || path == ".")
        path.erase(0, 1);
    return path.erase(path.find_last_not_of('/') + 1);
}

std::string tool::list_of(const std::vector<std::string>& names) {
    constexpr std::size_t most = 20;
    std::string text = names.empty() ? "no files" : "";
    for (std::size_t k = 0; k < std::min(names.size(), most); ++k)
        text += (k == 0 ? "" : ", ") + names[k];
    return names.size() > most ? text + " and " + std::to_string(names.size() - most) + " more"
                               : text;
}
