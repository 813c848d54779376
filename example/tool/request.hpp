// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_EXAMPLE_TOOL_REQUEST_HPP
#define BOOST_SUCCINCT_EXAMPLE_TOOL_REQUEST_HPP

#include "report.hpp"
#include "texts.hpp"

#include <boost_succinct/io/read_options.hpp>
#include <boost_succinct/io/write_options.hpp>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace tool {

struct command;

/// What --space names.
struct space_choice {
    enum class policy { fast, budget, ternary, minimal, loglog, logstar };

    bool has_labels() const { return kind == policy::loglog || kind == policy::logstar; }
    /// Outside the depth-first family, labels mean fast too.
    bool is_fast() const { return kind == policy::fast || has_labels(); }

    policy kind = policy::fast;
    double bits = 0; ///< of a budget
    unsigned t = 1;  ///< of loglog
    std::string text = "fast";
};

/// A command line, checked.
struct request {
    const command* what = nullptr;
    std::string file;
    std::vector<std::string> more_files; ///< further parts of the graph
    unpacking packing;
    std::vector<std::string> sources;
    std::optional<std::string> target;
    std::optional<std::string> pairs;
    std::optional<std::string> keep;
    std::optional<std::string> largest;
    std::optional<std::uint64_t> depth;
    std::optional<double> within;
    bool reverse = false;
    std::optional<int> threads;
    std::optional<std::string> output; ///< or the RESULT
    std::string format;
    boost_succinct::io::read_options reading;
    std::string text_option; ///< one that was given and is only for text
    bool verify = true;
    bool no_ids = false;
    boost_succinct::io::write_options writing;
    bool to_webgraph = false;
    bool to_text = false;
    bool horowitz_sahni = false;
    bool any_order = false;
    space_choice space;
    bool json = false;
    bool force = false;

    std::vector<std::string> files() const {
        std::vector<std::string> all = more_files;
        all.insert(all.begin(), file);
        return all;
    }

    /// Those that --threads gives; by default all cores, or one if more would `change_output`.
    int thread_count(bool change_output = false) const;

    /// The file, for messages.
    std::string name() const {
        return file == "-" ? "standard input" : escaped(file, escaping::message);
    }
};

class usage_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Returns nothing if it has answered by itself, as for --help. Throws usage_error.
std::optional<request> parse_arguments(int argc, const char* const* argv);

} // namespace tool

#endif
