// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_CONVERT_HPP
#define BOOST_SUCCINCT_IO_CONVERT_HPP

#include <boost_succinct/detail/io/parse_text.hpp>
#include <boost_succinct/detail/write/edge_spool.hpp>
#include <boost_succinct/detail/write/write_file.hpp>
#include <boost_succinct/io/parse_error.hpp>
#include <boost_succinct/io/read_options.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <algorithm>

namespace boost_succinct::io {

/// Turns a text graph into a mapped graph file, in memory that does not grow with the edges, and
/// returns the reader's notes. On any error the file that was at `path` stays as it was.
inline std::vector<std::string> convert(std::istream& in, const std::string& name,
                                        const std::filesystem::path& path,
                                        const read_options& reading = {},
                                        const write_options& writing = {}) {
    detail::file_scratch scratch(path);
    detail::edge_spool spool(scratch);
    detail::text_facts facts;
    detail::id_ranker ranker;
    detail::parse_text(in, name, reading, facts,
                       [&](std::uint64_t u, std::uint64_t v, double weight) {
                           spool.add(u, v, weight, facts.weighted);
                           if (!facts.vertices && facts.names.names().empty()) {
                               ranker.insert(u);
                               ranker.insert(v);
                           }
                       });

    detail::graph_outline outline{facts.vertices.value_or(facts.names.names().size()), spool.size(),
                                  facts.directed, facts.weighted};
    if (facts.vertices)
        outline.first_id = 1;
    else if (!facts.names.names().empty())
        outline.names = [&](const auto& f) {
            std::for_each(facts.names.names().begin(), facts.names.names().end(), f);
        };
    else
        outline.number_by(ranker);
    outline.set_edges([&](auto f) { spool.for_each(f); });
    detail::write_file(outline, path, writing);
    return std::move(facts.notes);
}

inline std::vector<std::string> convert(const std::filesystem::path& text,
                                        const std::filesystem::path& path,
                                        const read_options& reading = {},
                                        const write_options& writing = {}) {
    std::ifstream in = detail::open_input(text);
    return convert(in, text.string(), path, reading, writing);
}

} // namespace boost_succinct::io

#endif
