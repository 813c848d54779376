// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "request.hpp"
#include "commands.hpp"

#include <boost_succinct/version.hpp>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <boost/lexical_cast/try_lexical_convert.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <filesystem>
#include <iomanip>
#include <iostream>
#include <limits>
#include <map>
#include <sstream>
#include <thread>

namespace po = boost::program_options;
using namespace tool;

namespace {

constexpr const char* examples = R"(
FILE is a mapped graph, plain or compressed; a graph in WebGraph's BV format; or
text (an edge or adjacency list, METIS, DIMACS or Matrix Market), which may be
packed with gzip, xz, bzip2 or zstd. - is standard input.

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
    add("target", po::value<std::string>()->value_name("ID"), "for path: the vertex to end at");
    add("space", po::value(&r.space)->default_value("fast")->value_name("POLICY"),
        "fast, ternary, minimal, loglog, loglog(T), logstar, or a cap in bits per vertex");
    add("order", po::value(&r.order)->default_value("jiang")->value_name("NAME"),
        "for bds: jiang or horowitz-sahni");
    add("output,o", po::value<std::string>()->value_name("FILE"),
        "write a row for each vertex as TSV; - is standard output");
    add("json", po::bool_switch(&r.json), "print the result as JSON");
    add("format", po::value(&r.format)->default_value("detect")->value_name("NAME"),
        "edges, adjacency, metis, dimacs, mtx, mapped or webgraph");
    add("directed", "take the graph as directed");
    add("undirected", "take the graph as undirected");
    add("header", po::value<bool>()->value_name("yes|no"),
        "whether an edge list's first row names its columns");
    add("names", po::bool_switch(&r.reading.names), "take an edge list's ids as names");
    add("columns", po::value<std::string>()->value_name("S,T[,W]"),
        "an edge list's source, target and weight, by name or by number from 1");
    add("separator", po::value<std::string>()->value_name("CHAR"),
        "between fields: one character, or tab, space, comma or semicolon");
    add("comment", po::value<std::string>()->value_name("MARK"), "what starts a comment, or none");
    add("no-weights", po::bool_switch(&r.reading.no_weights), "leave out the weights");
    add("vertices", po::value<std::string>()->value_name("FILE"),
        "further vertices, with an id at the start of each row");
    add("force", po::bool_switch(&r.force), "replace an output whatever it is");
    add("no-verify", "trust a mapped file instead of checking all of it");
    add("no-in-edges",
        "for convert: a smaller file, for bfs, dfs, bds, toposort, sssp and path only");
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

const command* find_command(const std::string& name) {
    const auto known = std::find_if(commands.begin(), commands.end(),
                                    [&](const command& c) { return c.name == name; });
    return known == commands.end() ? nullptr : &*known;
}

bool takes(const command& c, const std::string& option) {
    for (const char* own : {"no-in-edges", "compress", "renumber", "webgraph"})
        if (option == own)
            return c.name == "convert";
    if (option == "space" || option == "output")
        return c.run != info;
    if (option == "target")
        return c.source == source_use::with_target;
    return option == "source" ? c.source != source_use::none : option != "order" || c.name == "bds";
}

void print_help(const command& c, const po::options_description& options) {
    po::options_description own("Options");
    for (const auto& option : options.options())
        if (takes(c, option->long_name()))
            own.add(option);
    std::cout << "Usage: succinct-graph " << c.name << " FILE"
              << (c.name == "convert"                   ? " RESULT"
                  : c.source == source_use::required    ? " --source ID"
                  : c.source == source_use::with_target ? " --source ID --target ID"
                                                        : "")
              << " [OPTIONS]\n\n"
              << c.name << ": " << c.summary << "\nResults: " << c.results << "\n\n"
              << own;
}

void print_help(const po::options_description& options) {
    std::cout << "Usage: succinct-graph COMMAND FILE [OPTIONS]\n\nCommands:\n" << std::left;
    for (const command& c : commands)
        std::cout << "  " << std::setw(13) << c.name << c.summary << '\n';
    std::cout << '\n' << options << examples;
}

void choose_command(const std::string& name, request& r) {
    const command* const known = find_command(name);
    if (known == nullptr)
        throw usage_error(name.empty() ? "a command is needed" : "unknown command '" + name + "'");
    r.what = known;
    if (r.file.empty())
        throw usage_error(name + " needs a file");
    const bool has_ends = known->source == source_use::with_target;
    if (known->source == (r.source ? source_use::none : source_use::required) ||
        (has_ends && !r.source))
        throw usage_error(name + (r.source ? " takes no --source" : " needs --source"));
    if (has_ends != r.target.has_value())
        throw usage_error(name + (r.target ? " takes no --target" : " needs --target"));
    if (name == "convert" && r.output.value_or("-") == "-")
        throw usage_error("convert needs the name of a file to write");
    if (name == "info" && r.output)
        throw usage_error("info takes no --output");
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

// These were short for one option before others came to start the same way.
std::vector<po::option> expand_old_abbreviations(std::vector<std::string>& rest) {
    const std::map<std::string, std::string> meanings{
        {"--f", "--format"},  {"--fo", "--format"},  {"--for", "--format"},
        {"--v", "--version"}, {"--ve", "--version"}, {"--ver", "--version"}};
    const std::string name = rest[0].substr(0, rest[0].find('='));
    if (meanings.count(name) != 0)
        rest[0].replace(0, name.size(), meanings.at(name));
    return {};
}

char read_separator(const std::string& text) {
    const std::map<std::string, char> names{{"tab", '\t'},  {"\\t", '\t'},  {"space", ' '},
                                            {"blank", ' '}, {"comma", ','}, {"semicolon", ';'},
                                            {"bar", '|'}};
    if (names.count(text) != 0)
        return names.at(text);
    if (text.size() != 1 || text == "\"" || text == "\n")
        throw usage_error("--separator is one character other than a quote, or tab, space, comma "
                          "or semicolon, not '" +
                          text + "'");
    return text[0];
}

void read_text_options(const po::variables_map& given, boost_succinct::io::read_options& reading) {
    const auto has = [&](const char* option) { return given.count(option) != 0; };
    const auto text = [&](const char* option) { return given[option].as<std::string>(); };
    if (has("directed") && has("undirected"))
        throw usage_error("--directed and --undirected exclude each other");
    if (has("directed") || has("undirected"))
        reading.directed = has("directed");
    if (has("header"))
        reading.header = given["header"].as<bool>();
    if (has("separator"))
        reading.separator = read_separator(text("separator"));
    if (has("comment"))
        reading.comment = text("comment") == "none" ? "" : text("comment");
    if (has("vertices"))
        reading.vertices = text("vertices");
    if (has("columns")) {
        std::istringstream list(text("columns"));
        for (std::string column; std::getline(list, column, ',');)
            reading.columns.push_back(boost::algorithm::trim_copy(column));
        if (reading.columns.size() != 2 && reading.columns.size() != 3)
            throw usage_error(
                "--columns is a source, a target and perhaps a weight, such as 2,3 or from,to,km");
    }
    reading.spell = [](std::string_view member) {
        std::string flag = "--" + std::string(member);
        std::replace(flag.begin(), flag.end(), '_', '-');
        return flag;
    };
}

void read_values(request& r) {
    using boost_succinct::io::text_format;
    const std::map<std::string, text_format> formats{{"detect", text_format::detect},
                                                     {"mapped", text_format::detect},
                                                     {"webgraph", text_format::detect},
                                                     {"edges", text_format::edge_list},
                                                     {"edge-list", text_format::edge_list},
                                                     {"edgelist", text_format::edge_list},
                                                     {"adjacency", text_format::adjacency},
                                                     {"metis", text_format::metis},
                                                     {"dimacs", text_format::dimacs},
                                                     {"mtx", text_format::matrix_market},
                                                     {"matrix-market", text_format::matrix_market}};
    if (formats.count(r.format) == 0)
        throw usage_error(
            "--format is edges, adjacency, metis, dimacs, mtx, mapped or webgraph, not '" +
            r.format + "'");
    r.reading.format = formats.at(r.format);
    if (r.order != "jiang" && r.order != "horowitz-sahni" && r.order != "horowitz_sahni")
        throw usage_error("--order is jiang or horowitz-sahni, not '" + r.order + "'");
    if (r.space == "loglog") {
        r.loglog = 1;
    } else if (r.space.rfind("loglog(", 0) == 0 && r.space.back() == ')') {
        const std::string t = r.space.substr(7, r.space.size() - 8);
        if (t[0] == '-' || !boost::conversion::try_lexical_convert(t, r.loglog.emplace()) ||
            r.loglog == 0U)
            throw usage_error("--space loglog(T) needs a whole number from 1 up, not '" + t + "'");
    } else if (r.space != "fast" && r.space != "ternary" && r.space != "minimal" &&
               r.space != "logstar") {
        double bits = 0;
        if (!boost::conversion::try_lexical_convert(r.space, bits) || !(bits >= 0))
            throw usage_error("--space is fast, ternary, minimal, loglog, loglog(T), logstar or a "
                              "number of bits, not '" +
                              r.space + "'");
        r.budget = bits;
    }
}

} // namespace

bool request::needs_in_edges() const {
    return what->in_edges == in_edge_use::always ||
           (what->in_edges == in_edge_use::to_save_space && space != "fast" && !has_labels());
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
                      .extra_style_parser(expand_old_abbreviations)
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
    if (const command* c = find_command(name); has("help") && c != nullptr)
        print_help(*c, options);
    else if (has("help"))
        print_help(options);
    else if (has("version"))
        std::cout << "succinct-graph " BOOST_SUCCINCT_VERSION_STRING "\n";
    if (has("help") || has("version"))
        return std::nullopt;

    // A second file must never be taken for an output by mistake.
    if (has("mapped") && (name != "convert" || has("output")))
        throw usage_error("unexpected argument '" + given["mapped"].as<std::string>() + "'");
    read_text_options(given, r.reading);
    if (has("source"))
        r.source = given["source"].as<std::string>();
    if (has("target"))
        r.target = given["target"].as<std::string>();
    if (has("output") || has("mapped"))
        r.output = given[has("mapped") ? "mapped" : "output"].as<std::string>();
    r.verify = !has("no-verify");
    r.writing.in_edges = !has("no-in-edges");
    r.writing.threads = boost_succinct::threads(std::thread::hardware_concurrency() > 1 ? 2 : 1);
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
