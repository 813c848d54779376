// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "request.hpp"
#include "commands.hpp"

#include <boost_succinct/version.hpp>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/lexical_cast/try_lexical_convert.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <filesystem>
#include <iomanip>
#include <iostream>
#include <limits>
#include <map>

namespace po = boost::program_options;
using namespace tool;

namespace {

constexpr const char* examples = R"(
FILE is a mapped graph, plain or compressed; a graph in WebGraph's BV format; or
text (an edge list, METIS, DIMACS or Matrix Market), which may be gzipped.
- is standard input.

Examples:
  succinct-graph convert votes.txt.gz votes.bsg --compress
  succinct-graph bfs votes.bsg --source 30 --json
  succinct-graph sssp roads.gr --source 1 --output distances.tsv
  cut -f1,2 log.tsv | succinct-graph components - --space ternary
)";

po::options_description describe_options(request& r) {
    po::options_description options("Options");
    auto add = options.add_options();
    add("source", po::value<std::string>()->value_name("ID"),
        "the vertex to start from, as the file writes it");
    add("space", po::value(&r.space)->default_value("fast")->value_name("POLICY"),
        "fast, ternary, minimal, or a cap in bits per vertex");
    add("order", po::value(&r.order)->default_value("jiang")->value_name("NAME"),
        "for bds: jiang or horowitz-sahni");
    add("output,o", po::value<std::string>()->value_name("FILE"),
        "write a row for each vertex as TSV; - is standard output");
    add("json", po::bool_switch(&r.json), "print the result as JSON");
    add("format", po::value(&r.format)->default_value("detect")->value_name("NAME"),
        "edges, metis, dimacs, mtx, mapped or webgraph");
    add("directed", "read the text as directed");
    add("undirected", "read the text as undirected");
    add("header", po::value<bool>()->value_name("yes|no"),
        "whether an edge list's first row names its columns");
    add("names", po::bool_switch(&r.reading.names), "take an edge list's ids as names");
    add("no-verify", "trust a mapped file instead of checking all of it");
    add("no-in-edges", "for convert: a smaller file, for bfs, dfs, bds, toposort and sssp only");
    add("compress", po::bool_switch(&r.writing.compress),
        "for convert: write the compressed encoding");
    add("renumber", po::bool_switch(&r.writing.renumber),
        "for convert: compress with the vertices in breadth-first order");
    add("webgraph", po::bool_switch(&r.to_webgraph),
        "for convert: write the BV format, under the basename given");
    add("memory", po::value<std::string>()->value_name("SIZE"),
        "what a conversion may hold, in MB or with K, M or G (160M)");
    add("help,h", "print this text");
    add("version", "print the version");
    return options;
}

void print_help(const po::options_description& options) {
    std::cout << "Usage: succinct-graph COMMAND FILE [OPTIONS]\n\nCommands:\n" << std::left;
    for (const command& c : commands)
        std::cout << "  " << std::setw(13) << c.name << c.summary << '\n';
    std::cout << '\n' << options << examples;
}

void choose_command(const std::string& name, request& r) {
    const auto known = std::find_if(commands.begin(), commands.end(),
                                    [&](const command& c) { return c.name == name; });
    if (known == commands.end())
        throw usage_error(name.empty() ? "a command is needed" : "unknown command '" + name + "'");
    r.what = &*known;
    if (r.file.empty())
        throw usage_error(name + " needs a file");
    if (known->source == (r.source ? source_use::none : source_use::required))
        throw usage_error(name + (r.source ? " takes no --source" : " needs --source"));
    if (name == "convert" && r.output.value_or("-") == "-")
        throw usage_error("convert needs the name of a file to write");
    if (name == "info" && r.output)
        throw usage_error("info takes no --output");
    if (std::error_code ignored;
        r.output && std::filesystem::equivalent(r.file, *r.output, ignored))
        throw usage_error(*r.output + " is the input, and would be overwritten");
}

std::size_t read_size(const std::string& text) {
    const std::map<std::string, double> units{{"", 1e6},   {"K", 1e3}, {"KB", 1e3}, {"M", 1e6},
                                              {"MB", 1e6}, {"G", 1e9}, {"GB", 1e9}};
    const std::size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
    const auto unit = units.find(boost::algorithm::to_upper_copy(text.substr(digits)));
    double count = 0;
    if (unit == units.end() ||
        !boost::conversion::try_lexical_convert(text.substr(0, digits), count) || count == 0)
        throw usage_error("--memory is a size such as 500M, not '" + text + "'");
    constexpr std::size_t largest = std::numeric_limits<std::size_t>::max() / 2;
    return static_cast<std::size_t>(std::min(count * unit->second, static_cast<double>(largest)));
}

void read_values(request& r) {
    using boost_succinct::io::text_format;
    const std::map<std::string, text_format> formats{
        {"detect", text_format::detect},       {"mapped", text_format::detect},
        {"webgraph", text_format::detect},     {"edges", text_format::edge_list},
        {"edge-list", text_format::edge_list}, {"edgelist", text_format::edge_list},
        {"metis", text_format::metis},         {"dimacs", text_format::dimacs},
        {"mtx", text_format::matrix_market},   {"matrix-market", text_format::matrix_market}};
    if (formats.count(r.format) == 0)
        throw usage_error("--format is edges, metis, dimacs, mtx, mapped or webgraph, not '" +
                          r.format + "'");
    r.reading.format = formats.at(r.format);
    if (r.order != "jiang" && r.order != "horowitz-sahni" && r.order != "horowitz_sahni")
        throw usage_error("--order is jiang or horowitz-sahni, not '" + r.order + "'");
    if (r.space != "fast" && r.space != "ternary" && r.space != "minimal") {
        double bits = 0;
        if (!boost::conversion::try_lexical_convert(r.space, bits) || !(bits >= 0))
            throw usage_error("--space is fast, ternary, minimal or a number of bits, not '" +
                              r.space + "'");
        r.budget = bits;
    }
}

} // namespace

bool request::needs_in_edges() const {
    return what->in_edges == in_edge_use::always ||
           (what->in_edges == in_edge_use::to_save_space && space != "fast");
}

std::optional<request> tool::parse_arguments(int argc, const char* const* argv) {
    request r;
    std::string name;
    const po::options_description options = describe_options(r);
    po::options_description all;
    all.add(options).add_options()("command", po::value(&name))("file", po::value(&r.file))(
        "mapped", po::value<std::string>());
    po::variables_map given;
    try {
        po::store(po::command_line_parser(argc, argv)
                      .options(all)
                      .positional(po::positional_options_description()
                                      .add("command", 1)
                                      .add("file", 1)
                                      .add("mapped", 1))
                      .run(),
                  given);
        po::notify(given);
    } catch (const po::error& e) {
        throw usage_error(e.what());
    }
    const auto has = [&](const char* option) { return given.count(option) != 0; };
    if (has("help"))
        print_help(options);
    else if (has("version"))
        std::cout << "succinct-graph " BOOST_SUCCINCT_VERSION_STRING "\n";
    if (has("help") || has("version"))
        return std::nullopt;

    // A second file must never be taken for an output by mistake.
    if (has("mapped") && (name != "convert" || has("output")))
        throw usage_error("unexpected argument '" + given["mapped"].as<std::string>() + "'");
    if (has("directed") && has("undirected"))
        throw usage_error("--directed and --undirected exclude each other");
    if (has("directed") || has("undirected"))
        r.reading.directed = has("directed");
    if (has("header"))
        r.reading.header = given["header"].as<bool>();
    if (has("source"))
        r.source = given["source"].as<std::string>();
    if (has("output") || has("mapped"))
        r.output = given[has("mapped") ? "mapped" : "output"].as<std::string>();
    r.verify = !has("no-verify");
    r.writing.in_edges = !has("no-in-edges");
    r.writing.compress |= r.writing.renumber;
    if (has("memory"))
        r.writing.memory = read_size(given["memory"].as<std::string>());
    if (const std::filesystem::path to = r.output.value_or("");
        name == "convert" &&
        (to.extension() == ".properties" || (r.to_webgraph && to.extension() == ".graph"))) {
        r.to_webgraph = true;
        r.output = std::filesystem::path(to).replace_extension().string();
    }
    choose_command(name, r);
    read_values(r);
    return r;
}
