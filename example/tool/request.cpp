// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "request.hpp"
#include "commands.hpp"

#include <boost/lexical_cast/try_lexical_convert.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <iomanip>
#include <iostream>

namespace po = boost::program_options;

namespace {

constexpr const char* examples = R"(
Examples:
  succinct-graph bfs roads.graph --source 1
  succinct-graph components votes.txt --json
)";

}

std::optional<tool::request> tool::parse_arguments(int argc, const char* const* argv) {
    request r;
    std::string name;
    po::options_description options("Options");
    auto add = options.add_options();
    add("source", po::value<std::string>()->value_name("ID"),
        "the vertex to start from, as the file writes it");
    add("order", po::value(&r.order)->default_value("jiang")->value_name("NAME"),
        "for bds: jiang or horowitz-sahni");
    add("space", po::value(&r.space)->default_value("fast")->value_name("POLICY"),
        "fast, ternary, minimal, or a cap in bits per vertex");
    add("json", po::bool_switch(&r.json), "print the result as JSON");
    add("header", po::value<bool>()->value_name("yes|no"),
        "whether an edge list's first row names its columns");
    add("names", po::bool_switch(&r.reading.names), "take an edge list's ids as names");
    add("help,h", "print this text");
    po::options_description all;
    all.add(options).add_options()("command", po::value(&name))("file", po::value(&r.file));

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
        std::cout << "Usage: succinct-graph COMMAND FILE [OPTIONS]\n\nCommands:\n" << std::left;
        for (const command& c : commands)
            std::cout << "  " << std::setw(13) << c.name << c.summary << '\n';
        std::cout << '\n' << options << examples;
        return std::nullopt;
    }
    const auto known = std::find_if(commands.begin(), commands.end(),
                                    [&](const command& c) { return c.name == name; });
    if (known == commands.end())
        throw usage_error(name.empty() ? "a command is needed" : "unknown command '" + name + "'");
    r.what = &*known;
    if (r.file.empty())
        throw usage_error(name + " needs a file");
    if (given.count("source") != 0)
        r.source = given["source"].as<std::string>();
    if (known->source == (r.source ? source_use::none : source_use::required))
        throw usage_error(name + (r.source ? " takes no --source" : " needs --source"));
    if (r.order != "jiang" && r.order != "horowitz-sahni" && r.order != "horowitz_sahni")
        throw usage_error("--order is jiang or horowitz-sahni, not '" + r.order + "'");
    if (r.space != "fast" && r.space != "ternary" && r.space != "minimal") {
        double bits = 0;
        if (!boost::conversion::try_lexical_convert(r.space, bits) || !(bits >= 0))
            throw usage_error("--space is fast, ternary, minimal or a number of bits, not '" +
                              r.space + "'");
        r.budget = bits;
    }
    if (given.count("header") != 0)
        r.reading.header = given["header"].as<bool>();
    return r;
}
