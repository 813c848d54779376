// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../conversion.hpp"

namespace tool {
namespace {

void write_graph(const request& r) {
    const auto write = [&](const std::filesystem::path& to,
                           const boost_succinct::io::write_options& writing) {
        if (const auto file = as_it_is(r); file && !writing.compress && !file->is_compressed())
            throw std::runtime_error(r.name() + " is not text, and needs no conversion unless you "
                                                "give --compress, --webgraph or --text");
        return source_of(r)(to, writing);
    };
    write_result(r, write, [&] { return open_graph(r, use::one_pass); });
}

} // namespace

const command convert{
    "convert",
    "write a graph in another form: convert FILE RESULT",
    "weighted, in_edges, ids, max_out_degree, mapped_bytes, encoding; of text, layout",
    {},
    {&no_in_edges_option, &compress_option, &renumber_option, &webgraph_option, &text_option,
     &force_option},
    write_graph,
    true};

} // namespace tool
