// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "text_input.hpp"
#include "../support/progress.hpp"
#include "byte_stream.hpp"
#include "report.hpp"
#include "texts.hpp"

#include <boost_succinct/io/convert.hpp>
#include <boost_succinct/io/read_graph.hpp>

#include <boost/algorithm/string/predicate.hpp>

#include <set>
#include <sstream>

namespace fs = std::filesystem;
namespace io = boost_succinct::io;
using namespace tool;

namespace {

/// Hands the texts of a request to a converter, with what their side files say.
class text_graph {
public:
    text_graph(const request& r, fs::path to, io::write_options writing)
        : r_(r), to_(std::move(to)), writing_(std::move(writing)), reading_(r.reading) {}

    void read(std::istream& text, const std::string& name, text_role role) {
        if (role == text_role::properties) {
            read_properties(text, name);
        } else if (role == text_role::vertex_count) {
            weigh(doubt::unstated, reading_, name, 0, "the Open Graph Benchmark");
            vertex_count_ = {io::read_count(text, name), name};
            is_numbered_ = true;
        } else if (role == text_role::edge_count) {
            edge_count_ = io::read_count(text, name);
        } else if (role == text_role::weights) {
            weigh(doubt::weight_file, reading_, name, 0, "this file");
        } else if (role == text_role::vertices) {
            graph().read_vertices(text, name);

        } else {
            graph().read(text, name, role == text_role::part);
            part_count_ += 1;
        }
    }

    /// Writes the graph, and returns the notes.
    std::vector<std::string> finish() {
        apply_counts();
        return graph().finish();
    }

    io::converter& graph() { return graph_ ? *graph_ : graph_.emplace(to_, reading_, writing_); }

private:
    // LDBC's keys are graph.NAME.directed, graph.NAME.meta.edges and so on.
    void read_properties(std::istream& text, const std::string& name) {
        for (const auto& [key, value] : io::read_properties(text)) {
            std::istringstream number(value);
            if (boost::algorithm::ends_with(key, "meta.vertices"))
                vertex_count_ = {io::read_count(number, name), name};
            if (boost::algorithm::ends_with(key, "meta.edges"))
                edge_count_ = io::read_count(number, name);
            if (!boost::algorithm::ends_with('.' + key, ".directed") || r_.reading.directed)
                continue;
            const bool is_directed = !boost::algorithm::istarts_with(value, "false");
            if (is_directed != reading_.directed.value_or(graph_ || is_directed))
                throw std::runtime_error(name + " and an earlier part differ in their direction; "
                                                "set --directed or --undirected");
            reading_.directed = is_directed;
        }
    }

    void apply_counts() {
        const std::uint64_t edges = graph().edge_count();
        if (edge_count_ && part_count_ == 1 && *edge_count_ != edges)
            throw std::runtime_error(r_.name() + " has " + std::to_string(edges) +
                                     " edges, not the " + std::to_string(*edge_count_) +
                                     " that the count beside them gives");
        if (!vertex_count_ || graph().layout().two_sides || part_count_ != 1)
            return;
        const std::uint64_t n = vertex_count_->first;
        if (r_.reading.vertices.empty())
            graph().expect_vertices(n, vertex_count_->second);
        if (!is_numbered_)
            return;
        if (n > (std::uint64_t{1} << 24) + 64 * edges)
            throw std::runtime_error(r_.name() +
                                     " claims more than 2^24 vertices and 64 for each edge");
        std::uint64_t next = 0;
        std::string pending;
        byte_stream ids([&](char* to, std::size_t count) {
            while (pending.size() < count && next < n)
                (pending += std::to_string(next++)) += '\n';
            const std::size_t size = pending.copy(to, count);
            pending.erase(0, size);
            return size;
        });
        std::istream text(&ids);
        graph().read_vertices(text, "the count of vertices");
    }

    const request& r_;
    fs::path to_;
    io::write_options writing_;
    io::read_options reading_;
    std::optional<io::converter> graph_;                                // from the first edge on
    std::optional<std::pair<std::uint64_t, std::string>> vertex_count_; // and who gives it
    std::optional<std::uint64_t> edge_count_;
    std::size_t part_count_ = 0;
    bool is_numbered_ = false; // the vertices are all numbers below their count
};

} // namespace

std::string tool::convert_text(const request& r, const fs::path& to,
                               const io::write_options& writing) {
    text_graph whole(r, to, writing);
    std::vector<std::string> notes;
    {
        const support::progress shown("reading " + r.name());
        for_each_text(r.files(), r.packing,
                      [&](std::istream& text, const std::string& name, text_role role) {
                          whole.read(text, name, role);
                      });
        if (!r.reading.vertices.empty())
            for_each_text({r.reading.vertices.string()}, r.packing.for_other_file(),
                          [&](std::istream& text, const std::string& name, text_role role) {
                              if (holds_ids(role))
                                  whole.read(text, name, text_role::vertices);
                          });
        notes = whole.finish();
    }
    std::set<std::string> shown; // parts repeat one another
    for (const std::string& note : notes)
        if (shown.insert(note).second)
            say(r.name() + ": note: " + note);
    return whole.graph().layout().describe();
}
