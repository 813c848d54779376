// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "text_input.hpp"
#include "../support/progress.hpp"
#include "byte_stream.hpp"
#include "report.hpp"
#include "side_files.hpp"
#include "texts.hpp"

#include <boost_succinct/io/convert.hpp>

#include <iostream>
#include <set>

namespace fs = std::filesystem;
using namespace tool;

namespace {

/// Hands the texts of a request to a converter, with what their side files say.
class text_graph {
public:
    text_graph(const request& r, fs::path to, boost_succinct::io::write_options writing)
        : r_(r), to_(std::move(to)), writing_(std::move(writing)), reading_(r.reading) {}

    void read(std::istream& text, const std::string& name, text_role role) {
        if (role == text_role::properties) {
            take_direction(read_direction(text), name);
        } else if (role == text_role::vertex_count) {
            vertex_count_ = std::max(vertex_count_, read_count(text, name));
        } else if (role == text_role::edge_count) {
            edge_count_ = edge_count_.value_or(0) + read_count(text, name);
        } else if (role == text_role::vertices) {
            graph().read_vertices(text, name);
            has_vertices_ = true;
        } else {
            graph().read(text, name, role == text_role::part);
            part_count_ += 1;
        }
    }

    /// Writes the graph, and returns the notes.
    std::vector<std::string> finish() {
        apply_counts();
        const fs::path vertices = fs::path(r_.file).replace_extension(".v");
        if (std::error_code ignored; fs::path(r_.file).extension() == ".e" && !has_vertices_ &&
                                     fs::exists(vertices, ignored))
            notes_.push_back("for the vertices without edges, give --vertices " +
                             vertices.string());
        for (std::string& note : graph().finish())
            notes_.push_back(std::move(note));
        return std::move(notes_);
    }

    boost_succinct::io::converter& graph() {
        return graph_ ? *graph_ : graph_.emplace(to_, reading_, writing_);
    }

private:
    void take_direction(std::optional<bool> is_directed, const std::string& name) {
        if (!is_directed || r_.reading.directed || *is_directed == reading_.directed.value_or(true))
            return;
        if (graph_ || *is_directed)
            throw std::runtime_error(
                name +
                " and an earlier part differ in their direction; set --directed or --undirected");
        reading_.directed = false;
        notes_.push_back("the graph is undirected, as " + fs::path(name).filename().string() +
                         " says");
    }

    void apply_counts() {
        const std::uint64_t edges = graph().edge_count();
        if (edge_count_ && part_count_ == 1 && *edge_count_ != edges)
            throw std::runtime_error(r_.name() + " has " + std::to_string(edges) +
                                     " edges, not the " + std::to_string(*edge_count_) +
                                     " that the count beside them gives");
        if (vertex_count_ == 0 || graph().layout().two_sides)
            return;
        if (vertex_count_ > (std::uint64_t{1} << 24) + 64 * edges)
            throw std::runtime_error(r_.name() +
                                     " claims more than 2^24 vertices and 64 for each edge");
        std::uint64_t next = 0;
        std::string pending;
        byte_stream ids([&](char* to, std::size_t count) {
            while (pending.size() < count && next < vertex_count_)
                (pending += std::to_string(next++)) += '\n';
            const std::size_t size = pending.copy(to, count);
            pending.erase(0, size);
            return size;
        });
        std::istream text(&ids);
        graph().read_vertices(text, "the count of vertices");
        if (!r_.reading.directed)
            notes_.emplace_back("the Open Graph Benchmark's files do not say whether a graph is "
                                "directed; if it is not, set --undirected");
    }

    const request& r_;
    fs::path to_;
    boost_succinct::io::write_options writing_;
    boost_succinct::io::read_options reading_;
    std::optional<boost_succinct::io::converter> graph_; // from the first edge on
    std::vector<std::string> notes_;
    std::uint64_t vertex_count_ = 0;
    std::optional<std::uint64_t> edge_count_;
    std::size_t part_count_ = 0;
    bool has_vertices_ = false;
};

} // namespace

std::string tool::convert_text(const request& r, const fs::path& to,
                               const boost_succinct::io::write_options& writing) {
    text_graph whole(r, to, writing);
    std::vector<std::string> notes;
    {
        const support::progress shown("reading " + r.name());
        for_each_text(r.files(), r.packing,
                      [&](std::istream& text, const std::string& name, text_role role) {
                          whole.read(text, name, role);
                      });
        if (!r.reading.vertices.empty())
            for_each_text({r.reading.vertices.string()}, {std::nullopt, r.packing.expansion},
                          [&](std::istream& text, const std::string& name, text_role role) {
                              if (holds_ids(role))
                                  whole.read(text, name, text_role::vertices);
                          });
        notes = whole.finish();
    }
    std::set<std::string> shown; // parts repeat one another
    for (const std::string& note : notes)
        if (shown.insert(note).second)
            std::cerr << r.name() << ": note: " << printable(note) << '\n';
    return whole.graph().layout().describe();
}
