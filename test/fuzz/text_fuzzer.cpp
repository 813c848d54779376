// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Any bytes must give a consistent table or a parse_error. The first byte picks the options.

#include <boost_succinct/detail/storage/write/scratch.hpp>
#include <boost_succinct/io/read_graph.hpp>

#include <cstdlib>
#include <sstream>

namespace {

namespace detail = boost_succinct::detail;
namespace io = boost_succinct::io;

/// Ends a parser as soon as its edges outgrow the buffer of their spool.
struct no_room final : detail::scratch_space {
    struct full_store final : detail::byte_store {
        void write_at(std::uint64_t, const void*, std::size_t) override {
            throw io::parse_error("-", 1, "enough");
        }
        void read_at(std::uint64_t, void*, std::size_t) override { std::abort(); }
    };

    std::unique_ptr<detail::byte_store> make_store(detail::store_use) override {
        return std::make_unique<full_store>();
    }
    std::shared_ptr<void> make_buffer(std::size_t) override { std::abort(); }
};

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0)
        return 0;
    io::read_options options;
    options.format = static_cast<io::text_format>(data[0] & 7);
    options.no_weights = (data[0] & 0x18) == 0x08;
    if ((data[0] & 0x18) == 0x10)
        options.columns = {"2", "from", "weight"};
    if ((data[0] & 0x18) == 0x18) {
        options.separator = ';';
        options.comment = "--";
    }
    options.names = (data[0] & 0x80) != 0;
    if (options.format == io::text_format::edge_list && size % 3 == 0)
        options.format = io::text_format::sif;
    options.two_mode = size % 11 == 0;
    options.simple = size % 4 == 0;
    if ((data[0] & 0x40) != 0)
        options.header = options.directed = (data[0] & 0x20) != 0;
    const std::string text(data + 1, data + size);
    try {
        // Multiplicities let a short text stand for millions of edges, which need not be stored.
        std::istringstream trial(text);
        detail::text_facts facts;
        detail::paged_store store;
        no_room scratch;
        detail::edge_spool edges(scratch);
        detail::graph_parser(options, facts).read(trial, "-", false, store, edges);
        std::istringstream in(text);
        const io::edge_table table = io::read_graph(in, "-", options);
        if (!table.weights.empty() && table.weights.size() != table.edges.size())
            std::abort();
        for (const auto& [u, v] : table.edges)
            if (u >= table.ids.size() || v >= table.ids.size() ||
                table.ids.find(table.ids.text(u)) != u)
                std::abort();
    } catch (const io::parse_error&) {
    }
    return 0;
}
