// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "request.hpp"

#include <boost/program_options.hpp>

#include <iostream>

namespace po = boost::program_options;
namespace io = boost_succinct::io;

namespace {

constexpr const char* usage = R"(Usage: succinct-graph COMMAND FILE [OPTIONS]

Commands:
  bfs          level sizes of a breadth-first search from --source
  components   connected components; of a directed graph, the weak ones

Examples:
  succinct-graph bfs roads.graph --source 1
  succinct-graph components votes.txt --json
)";

}

std::optional<tool::request> tool::parse_arguments(int argc, const char* const* argv) {
    request r;
    po::options_description options("Options");
    auto add = options.add_options();
    add("source", po::value<std::string>()->value_name("ID"),
        "the vertex to start from, as the file writes it");
    add("json", po::bool_switch(&r.json), "print the result as JSON");
    add("header", po::value<bool>()->value_name("yes|no"),
        "whether an edge list's first row names its columns");
    add("names", po::bool_switch(&r.reading.names), "take an edge list's ids as names");
    add("help,h", "print this text");
    po::options_description all;
    all.add(options).add_options()("command", po::value(&r.command))("file", po::value(&r.file));

    po::variables_map given;
    try {
        po::store(
            po::command_line_parser(argc, argv)
                .options(all)
                .positional(po::positional_options_description().add("command", 1).add("file", 1))
                .run(),
            given);
        po::notify(given);
    } catch (const po::error& e) {
        throw usage_error(e.what());
    }
    if (given.count("help") != 0) {
        std::cout << usage << '\n' << options;
        return std::nullopt;
    }
    if (r.command != "bfs" && r.command != "components")
        throw usage_error("unknown command '" + r.command + "'");
    if (r.file.empty())
        throw usage_error(r.command + " needs a file");
    if (given.count("source") != 0)
        r.source = given["source"].as<std::string>();
    else if (r.command == "bfs")
        throw usage_error("bfs needs --source");
    if (given.count("header") != 0)
        r.reading.header = given["header"].as<bool>();
    return r;
}
