// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_REQUEST_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_REQUEST_HPP

#include <boost_succinct/io/read_options.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <optional>
#include <stdexcept>
#include <string>

namespace tool {

struct command;

/// A command line, checked.
struct request {
    const command* what = nullptr;
    std::string file;
    std::optional<std::string> source;
    std::optional<std::string> target;
    std::optional<std::string> output;
    std::string format;
    boost_succinct::io::read_options reading;
    bool verify = true;
    boost_succinct::io::write_options writing;
    bool to_webgraph = false; ///< `output` is then a basename
    std::string order;
    std::string space;
    std::optional<unsigned> loglog; ///< its t, if `space` is loglog
    std::optional<double> budget;   ///< if `space` is a number
    bool json = false;
    bool force = false;

    bool has_labels() const { return loglog || space == "logstar"; }
    bool needs_in_edges() const;

    /// The file, for messages.
    std::string name() const { return file == "-" ? "standard input" : file; }
};

class usage_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Returns nothing if it has answered by itself, as for --help. Throws usage_error.
std::optional<request> parse_arguments(int argc, const char* const* argv);

} // namespace tool

#endif
