// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_IO_PARSE_TEXT_HPP
#define BOOST_SUCCINCT_DETAIL_IO_PARSE_TEXT_HPP

#include <boost_succinct/detail/io/detect_format.hpp>
#include <boost_succinct/detail/io/dimacs.hpp>
#include <boost_succinct/detail/io/edge_list.hpp>
#include <boost_succinct/detail/io/matrix_market.hpp>
#include <boost_succinct/detail/io/metis.hpp>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

namespace boost_succinct::detail {

/// One pass over a text file of any format. Calls sink(u, v, weight) under the file's ids.
template <class Sink>
void parse_text(std::istream& in, const std::string& name, const io::read_options& options,
                text_facts& facts, Sink sink) {
    line_reader lines(in, name);
    const auto oriented = [&](std::uint64_t u, std::uint64_t v, double weight) {
        sink(u, v, weight);
        if (facts.declared_undirected && options.directed == true && u != v)
            sink(v, u, weight);
    };
    const io::text_format format =
        options.format == io::text_format::detect ? detect_format(lines) : options.format;
    if (format == io::text_format::metis)
        metis_parser(lines, facts).parse(oriented);
    else if (format == io::text_format::dimacs)
        detail::parse_dimacs(lines, facts, oriented);
    else if (format == io::text_format::matrix_market)
        matrix_market_parser(lines, facts).parse(oriented);
    else
        edge_list_parser(lines, options, facts).parse(oriented);
    facts.directed = options.directed.value_or(!facts.declared_undirected);
}

inline std::ifstream open_input(const std::filesystem::path& path) {
    std::error_code ignored;
    const bool is_folder = std::filesystem::is_directory(path, ignored);
    std::ifstream in(path, std::ios::binary);
    if (is_folder || !in)
        boost::throw_exception(
            std::system_error(is_folder ? EISDIR : errno, std::generic_category(), path.string()));
    return in;
}

} // namespace boost_succinct::detail

#endif
