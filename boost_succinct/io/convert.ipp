// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_CONVERT_IPP
#define BOOST_SUCCINCT_IO_CONVERT_IPP

#include <boost_succinct/detail/storage/text/graph_parser.ipp>
#include <boost_succinct/detail/storage/text/spooled_graph.hpp>
#include <boost_succinct/detail/storage/write/edge_intake.hpp>
#include <boost_succinct/io/convert.hpp>

namespace boost_succinct::io {

struct converter::state {
    state(const std::filesystem::path& path, const read_options& reading,
          const write_options& writing)
        : graph(path, writing), parser(reading, graph.facts) {}

    detail::spooled_graph graph;
    detail::graph_parser parser;
    detail::edge_intake intake;
};

converter::converter(const std::filesystem::path& path, const read_options& reading,
                     const write_options& writing) {
    read_options from = reading;
    write_options to = writing;
    from.simple = to.simple = reading.simple || writing.simple;
    state_ = std::make_unique<state>(path, from, to);
}

converter::~converter() = default;

void converter::read(std::istream& in, const std::string& name, bool is_part) {
    detail::spooled_graph& graph = state_->graph;

    state_->intake.guard([&] {
        state_->parser.read(in, name, is_part, *graph.scratch->make_store(detail::store_use::other),
                            graph.edges);
    });
}

void converter::read_vertices(std::istream& in, const std::string& name) {
    state_->intake.guard([&] { state_->parser.read_vertices(in, name); });
}

void converter::expect_vertices(std::uint64_t count, const std::string& name) {
    state_->graph.facts.counted = {count, name};
}

std::vector<std::string> converter::finish() {
    state_->intake.close();
    state_->parser.finish();
    state_->graph.write();
    return std::move(state_->graph.facts.notes);
}

std::uint64_t converter::edge_count() const noexcept {
    return state_->parser.edge_count();
}

const text_layout& converter::layout() const noexcept {
    return state_->graph.facts.layout;
}

std::vector<std::string> convert(std::istream& in, const std::string& name,
                                 const std::filesystem::path& path, const read_options& reading,
                                 const write_options& writing, text_layout* layout) {
    converter whole(path, reading, writing);
    whole.read(in, name, false);
    std::vector<std::string> notes = whole.finish();
    if (layout != nullptr)
        *layout = whole.layout();
    return notes;
}

std::vector<std::string> convert(const std::filesystem::path& text,
                                 const std::filesystem::path& path, const read_options& reading,
                                 const write_options& writing, text_layout* layout) {
    std::ifstream in = io::open_input(text);
    return convert(in, detail::name_of(text), path, reading, writing, layout);
}

} // namespace boost_succinct::io

#endif
