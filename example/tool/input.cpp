// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "input.hpp"

#include "../support/progress.hpp"
#include "destination.hpp"
#include "scratch.hpp"
#include "text_input.hpp"

#include <boost_succinct/io/rewrite.hpp>

namespace fs = std::filesystem;
using namespace boost_succinct;
using namespace tool;

namespace {

bool is_mapped(const request& r) {
    return r.more_files.empty() &&
           (r.format == "mapped" || (r.format == "detect" && mapped_file::is_mapped_file(r.file)));
}

/// Whether the options ask for another graph than a file that is not text holds.
bool changes(const request& r, bool is_directed, bool has_weights) {
    if (!r.text_option.empty())
        throw usage_error("--" + r.text_option + " is for text, which " + r.file + " is not");
    return r.reading.simple || r.reading.directed.value_or(is_directed) != is_directed ||
           (r.reading.no_weights && has_weights);
}

template <class File>
File verified(const request& r, File file) {
    if (r.verify) {
        const support::progress shown("verifying " + r.name());
        file.verify();
        file.drop_pages();
    }
    return file;
}

webgraph open_web(const request& r, const fs::path& basename) {
    const webgraph g = [&] {
        const support::progress shown("opening " + r.name());
        return r.no_ids ? webgraph(basename, without_ids, unchecked)
                        : webgraph(basename, unchecked);
    }();
    if (!g.note_on_ids().empty())
        say("note: " + g.note_on_ids());
    return verified(r, g);
}

std::optional<webgraph> open_transposed(const request& r, const webgraph& g,
                                        const fs::path& basename) try {
    if (std::error_code ignored; !fs::exists(basename.string() + "-t.properties", ignored))
        return std::nullopt;
    const webgraph transposed = [&] {
        const support::progress shown("opening the transpose of " + r.name());
        return webgraph(basename.string() + "-t", without_ids, unchecked);
    }();
    verified(r, bidirectional_webgraph(g, transposed, unchecked));
    return transposed;
} catch (const std::runtime_error& e) {
    say("note: " + std::string(e.what()) + "; it is not used");
    return std::nullopt;
}

template <class File>
input rewritten(const request& r, const File& file, const fs::path& to,
                const io::write_options& writing) {
    const support::progress shown("converting " + r.name());
    io::rewrite(file, to, writing, r.reading);
    return {mapped_file(to, unchecked)};
}

input write_as_mapped(const request& r, const fs::path& to, const io::write_options& writing) {
    if (const std::optional<fs::path> basename = webgraph_basename(r)) {
        changes(r, true, false);
        return rewritten(r, open_web(r, *basename), to, writing);
    }
    if (is_mapped(r)) {
        changes(r, true, false);
        return rewritten(r, verified(r, mapped_file(r.file, unchecked)), to, writing);
    }
    const std::string layout = convert_text(r, to, writing);
    return {mapped_file(to, unchecked), std::nullopt, std::nullopt, layout};
}

} // namespace

graph_source tool::source_of(const request& r) {
    return [&r](const fs::path& to, const io::write_options& writing) {
        return write_as_mapped(r, to, writing);
    };
}

input tool::scratch_copy(const graph_source& write, io::write_options writing, destination* to) {
    const scratch_file scratch;
    writing.sync = false;
    input result = write(scratch.path(), writing);
    if (to != nullptr)
        to->copy_from(scratch.path());
    return result;
}

std::optional<fs::path> tool::webgraph_basename(const request& r) {
    if ((r.format != "detect" && r.format != "webgraph") || !r.more_files.empty())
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
    if (r.no_ids && !is_bv)
        throw usage_error("--no-ids is for a WebGraph file, which " + r.file + " is not");
    return is_bv || r.format == "webgraph" ? std::optional(basename) : std::nullopt;
}

std::optional<mapped_file> tool::as_it_is(const request& r) {
    if (is_mapped(r))
        if (mapped_file file(r.file, unchecked);
            !changes(r, file.is_directed(), file.has_weights()))
            return file;
    return std::nullopt;
}

input tool::open_graph(const request& r, use needs) {
    io::write_options writing = r.writing;
    if (const std::optional<fs::path> basename = webgraph_basename(r)) {
        // Beyond this, a search would decode more for its jumps than a conversion does in all.
        constexpr std::uint64_t longest_searched_chain = 100;
        const bool is_changed = changes(r, true, false);
        input graph{std::nullopt, open_web(r, *basename)};
        const bool suits = !is_changed && (needs == use::one_pass ||
                                           graph.web->longest_chain() <= longest_searched_chain);
        if (suits && needs != use::out_edges)
            graph.transposed = open_transposed(r, *graph.web, *basename);
        if (suits && (needs != use::in_edges || graph.transposed))
            return graph;
        writing.compress = true;
        writing.sync = false;
        return rewritten(r, *graph.web, scratch_file().path(), writing);
    }
    if (const std::optional<mapped_file> file = as_it_is(r))
        return {verified(r, *file)};
    if (is_mapped(r))
        writing.compress |= mapped_file(r.file, unchecked).is_compressed();
    return scratch_copy(source_of(r), writing);
}
