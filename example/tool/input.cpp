// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "input.hpp"

#include "../support/progress.hpp"
#include "commands.hpp"
#include "destination.hpp"
#include "report.hpp"
#include "scratch.hpp"
#include "text_input.hpp"

#include <boost_succinct/io/rewrite.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>
#include <boost_succinct/io/write_webgraph.hpp>

#include <iostream>

namespace fs = std::filesystem;
using namespace boost_succinct;
using namespace tool;

namespace {

bool is_mapped(const request& r) {
    return r.format == "mapped" || (r.format == "detect" && mapped_file::is_mapped_file(r.file));
}

/// Whether the options ask for another graph than a file that is not text holds.
bool changes(const request& r, bool is_directed, bool has_weights) {
    if (!r.reading.vertices.empty() || !r.reading.columns.empty())
        throw usage_error("--vertices and --columns are for text, which " + r.file + " is not");
    return r.reading.directed.value_or(is_directed) != is_directed ||
           (r.reading.no_weights && has_weights);
}

bool changes(const request& r, const mapped_file& file) {
    return changes(r, file.is_directed(), file.has_weights());
}

mapped_file open_mapped(const request& r) {
    mapped_file file(r.file);

    if (r.verify) {
        const support::progress shown("verifying " + r.file);
        file.verify();
        file.drop_pages();
    }
    return file;
}

input write_as_mapped(const request& r, const fs::path& to, const io::write_options& writing) {
    std::string layout;
    if (const std::optional<fs::path> basename = webgraph_basename(r)) {
        const support::progress shown("converting " + r.name());
        if (changes(r, true, false)) {
            const scratch_file directed;
            io::write_options draft = writing;
            draft.in_edges = draft.sync = draft.renumber = false;
            io::write_mapped_graph(webgraph(*basename), directed.path(),
                                   boost::no_named_parameters(), draft);
            io::rewrite(mapped_file(directed.path()), to, writing, r.reading);
        } else {
            io::write_mapped_graph(webgraph(*basename), to, boost::no_named_parameters(), writing);
        }
    } else if (is_mapped(r)) {
        const mapped_file file = open_mapped(r);
        const support::progress shown("converting " + r.name());
        io::rewrite(file, to, writing, r.reading);
    } else {
        layout = convert_text(r, to, writing);
    }
    return {mapped_file(to), std::nullopt, layout};
}

/// The graph in a file that has no name, and a copy at `to` if that is given.
input scratch_copy(const request& r, io::write_options writing, destination* to = nullptr) {
    const scratch_file scratch;
    writing.sync = false;
    input result = write_as_mapped(r, scratch.path(), writing);
    if (to != nullptr)
        to->copy_from(scratch.path());
    return result;
}

// The BV format numbers its nodes from 0. By WebGraph's custom, other ids go into a file of their
// own.
bool has_own_ids(const mapped_ids& ids) {
    return ids.size() != 0 &&
           !(ids.are_increasing() && ids.number(ids.size() - 1) == ids.size() - 1);
}

webgraph convert_to_webgraph(const request& r) {
    io::write_options writing = r.writing;
    writing.compress = true;
    writing.in_edges = false;
    const mapped_file file = scratch_copy(r, writing).file.value();
    if (file.has_weights())
        throw std::runtime_error(
            r.name() +
            " has weights, which the BV format cannot hold; drop them with --no-weights");

    const mapped_ids ids = file.ids();
    std::optional<detail::temporary_file> list;
    if (has_own_ids(ids)) {
        list.emplace(*r.output + ".ids");
        std::string lines;
        for (std::uint64_t v = 0; v < ids.size(); ++v) {
            (lines += escaped(ids.text(v))) += '\n';
            if (lines.size() > 1 << 16 || v + 1 == ids.size()) {
                list->write(lines.data(), lines.size());
                lines.clear();
            }
        }
    }
    {
        const support::progress shown("writing " + *r.output);
        if (file.is_directed())
            io::write_webgraph(compressed_graph<>(file), *r.output);
        else
            io::write_webgraph(compressed_graph<boost::undirectedS>(file), *r.output);
    }
    if (list) {
        list->commit(true);
        std::cerr << "note: the BV format numbers its nodes from 0; line k + 1 of " << *r.output
                  << ".ids has the id of node k\n";
    } else {
        fs::remove(*r.output + ".ids"); // it was of the graph that is now replaced
    }
    return webgraph(*r.output);
}

} // namespace

std::optional<fs::path> tool::webgraph_basename(const request& r) {
    if (r.format != "detect" && r.format != "webgraph")
        return std::nullopt;
    fs::path basename = r.file;
    std::error_code ignored;
    const fs::path extension = basename.extension();
    const bool names_a_part =
        extension == ".graph" || extension == ".properties" || extension == ".offsets";
    if (names_a_part)
        basename.replace_extension();
    const bool is_bv = (names_a_part || !fs::is_regular_file(r.file, ignored)) &&
                       fs::exists(basename.string() + ".properties", ignored) &&
                       !mapped_file::is_mapped_file(r.file);
    return is_bv || r.format == "webgraph" ? std::optional(basename) : std::nullopt;
}

input tool::open_graph(const request& r) {
    io::write_options writing = r.writing;
    if (const std::optional<fs::path> basename = webgraph_basename(r)) {
        if (!changes(r, true, false) && !r.needs_in_edges())
            return {std::nullopt, webgraph(*basename)};
        writing.compress = true;
    } else if (is_mapped(r)) {
        const mapped_file file(r.file);
        if (!changes(r, file))
            return {open_mapped(r)};
        writing.compress |= file.is_compressed();
    }
    return scratch_copy(r, writing);
}

input tool::convert(const request& r) {
    if (r.to_webgraph)
        return {std::nullopt, convert_to_webgraph(r)};
    if (is_mapped(r))
        if (const mapped_file file(r.file);
            !changes(r, file) && !r.writing.compress && !file.is_compressed())
            throw std::runtime_error(
                r.name() +
                " is not text, and needs no conversion unless you give --compress or --webgraph");
    destination to(r.output.value_or(""));
    return to.is_replaced() ? write_as_mapped(r, to.name(), r.writing)
                            : scratch_copy(r, r.writing, &to);
}
