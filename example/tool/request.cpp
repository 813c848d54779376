// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "request.hpp"
#include "command.hpp"

#include <boost_succinct/threads.hpp>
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
#include <sys/resource.h>
#include <thread>

namespace po = boost::program_options;
using namespace tool;

namespace {

constexpr const char* examples = R"(
FILE is a mapped graph, plain or compressed; a graph in WebGraph's BV format; a NumPy array; or
text (an edge or adjacency list, METIS, DIMACS or Matrix Market). The last two may be packed with
gzip, xz, bzip2 or zstd, or lie in a tar or zip archive. Several files, or a folder of parts, are
one graph. - is standard input.

Examples:
  succinct-graph convert votes.txt.gz votes.bsg --compress
  succinct-graph bfs votes.bsg --source 30 --json
  succinct-graph extract votes.bsg core.csv --largest strong
  succinct-graph sssp roads.gr --source 1 --output distances.tsv
  cut -f1,2 log.tsv | succinct-graph components - --space ternary
)";

constexpr const char* formats_text =
    "edges, adjacency, metis, dimacs, mtx, graph-txt, npy, tntp, sif, mapped or webgraph";

using boost_succinct::io::read_options;

struct question {
    const char* name;
    std::optional<bool> read_options::*answer;
    const char* help;
};

constexpr std::array<question, 5> questions{{
    {"header", &read_options::header, "whether an edge list's first row is no edge"},
    {"drop-missing", &read_options::drop_missing,
     "whether to leave out an edge with an end such as NA"},
    {"quotes", &read_options::quotes, "whether a field may stand in quotes"},
    {"decimal-comma", &read_options::decimal_comma,
     "whether a comma marks the decimals of a weight"},
    {"split-zones", &read_options::split_zones,
     "whether to keep routes from passing through TNTP's zones"},
}};

// Of one command, or of all if that is null.
std::vector<const option*> options_of(const command* only) {
    std::vector<const option*> all;
    for (const command* c : commands)
        for (const auto* list : {&c->needs, &c->takes})
            for (const option* o : *list)
                if ((only == nullptr || c == only) && std::count(all.begin(), all.end(), o) == 0)
                    all.push_back(o);
    return all;
}

std::string long_name(const option& o) {
    const std::string names = o.name;
    return names.substr(0, names.find(','));
}

po::options_description describe_options(const command* only, request& r) {
    po::options_description options("Options");
    auto add = options.add_options();
    for (const option* o : options_of(only)) {
        if (o->repeats)
            add(o->name, po::value<std::vector<std::string>>()->value_name(o->value), o->help);
        else if (o->value != nullptr)
            add(o->name, po::value<std::string>()->value_name(o->value), o->help);
        else
            add(o->name, o->help);
    }
    add("json", po::bool_switch(&r.json), "print the result as JSON");
    add("format", po::value(&r.format)->default_value("detect")->value_name("NAME"), formats_text);
    add("directed", "take the graph as directed");
    add("undirected", "take the graph as undirected");
    for (const auto& [name, member, help] : questions)
        add(name, po::value<std::string>()->value_name("yes|no"), help);
    add("encoding", po::value(&r.packing.encoding)->value_name("NAME"),
        "of text that is not UTF-8 and has no byte-order mark");
    add("names", po::bool_switch(&r.reading.names), "take an edge list's ids as names");
    add("columns", po::value<std::string>()->value_name("S,T[,W]"),
        "an edge list's source, target and weight, by name or by number from 1");
    add("separator", po::value<std::string>()->value_name("CHAR"),
        "between fields: one character, or tab, space, comma or semicolon");
    add("comment", po::value<std::string>()->value_name("MARK"), "what starts a comment, or none");
    add("two-mode", po::bool_switch(&r.reading.two_mode),
        "keep sources and targets apart, as two kinds of id");
    add("one-mode", po::bool_switch(&r.reading.one_mode),
        "take them for one kind, whatever their titles");
    add("no-weights", po::bool_switch(&r.reading.no_weights), "leave out the weights");
    add("simple", po::bool_switch(&r.reading.simple),
        "drop loops, and of repeated edges all but the lightest");
    add("member", po::value<std::string>()->value_name("NAME"),
        "the file, or the folder of parts, to read in an archive or a folder");
    add("expansion", po::value(&r.packing.expansion)->value_name("FACTOR"),
        "how far packed input may expand beyond 256 MB (500)");
    add("vertices", po::value<std::string>()->value_name("FILE"),
        "further vertices, with an id at the start of each row");
    add("no-ids", po::bool_switch(&r.no_ids), "take a WebGraph file's node numbers for its ids");
    add("no-verify", "trust a mapped or WebGraph file instead of checking all of it");
    add("memory", po::value<std::string>()->value_name("SIZE"),
        "what a conversion may hold, in MB or with K, M or G (160M)");
    add("threads", po::value<int>()->value_name("N"),
        "how many to use; by default all cores, where that changes no output");
    add("help,h", "print this text");
    add("version", "print the version");
    return options;
}

const command* find_command(const std::string& name) {
    const auto known = std::find_if(commands.begin(), commands.end(),
                                    [&](const command* c) { return c->name == name; });
    return known == commands.end() ? nullptr : *known;
}

void print_help(const command* c) {
    request unused;
    if (c == nullptr) {
        std::cout << "Usage: succinct-graph COMMAND FILE [OPTIONS]\n\nCommands:\n" << std::left;
        for (const command* each : commands)
            std::cout << "  " << std::setw(13) << each->name << each->summary << '\n';
        std::cout << '\n' << describe_options(nullptr, unused) << examples;
        return;
    }
    std::cout << "Usage: succinct-graph " << c->name
              << (c->takes_result ? " FILE RESULT" : " FILE");
    for (const option* o : c->needs)
        std::cout << " --" << long_name(*o) << ' ' << o->value;
    std::cout << " [OPTIONS]\n\n"
              << c->name << ": " << c->summary << "\nResults: " << c->results << "\n\n"
              << describe_options(c, unused);
}

void read_own_options(const po::variables_map& given, request& r) {
    const std::string name(r.what->name);
    const std::vector<const option*> own = options_of(r.what);
    for (const option* o : options_of(nullptr)) {
        const std::string key = long_name(*o);
        if (given.count(key) == 0 && std::count(r.what->needs.begin(), r.what->needs.end(), o) != 0)
            throw usage_error(name + " needs --" + key);
        if (given.count(key) == 0)
            continue;
        if (std::count(own.begin(), own.end(), o) == 0)
            throw usage_error(name + " takes no --" + key);
        if (o->repeats)
            for (const std::string& value : given[key].as<std::vector<std::string>>())
                o->store(r, value);
        else
            o->store(r, o->value != nullptr ? given[key].as<std::string>() : "");
    }
}

std::size_t read_size(const std::string& text) {
    const std::map<std::string, double> units{{"", 1e6}, {"K", 1e3}, {"M", 1e6}, {"G", 1e9}};
    const std::size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
    const auto unit = units.find(boost::algorithm::to_upper_copy(text.substr(digits)));
    double count = 0;
    if (unit == units.end() ||
        !boost::conversion::try_lexical_convert(text.substr(0, digits), count) || count == 0)
        throw usage_error("--memory is a size such as 500M, not '" + text + "'");
    constexpr std::size_t largest = std::numeric_limits<std::size_t>::max() / 2;
    return static_cast<std::size_t>(std::min(count * unit->second, static_cast<double>(largest)));
}

char read_separator(const std::string& text) {
    const std::map<std::string, char> names{
        {"tab", '\t'}, {"space", ' '}, {"comma", ','}, {"semicolon", ';'}};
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
    if (reading.one_mode && reading.two_mode)
        throw usage_error("--one-mode and --two-mode exclude each other");
    for (const question& q : questions)
        if (has(q.name) && !*(reading.*q.answer = text(q.name) == "yes") && text(q.name) != "no")
            throw usage_error("--" + std::string(q.name) + " is yes or no, not '" + text(q.name) +
                              "'");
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
    reading.spell = flag_of;
}

void read_format(request& r) {
    using boost_succinct::io::text_format;
    const std::map<std::string, text_format> formats{
        {"detect", text_format::detect},       {"mapped", text_format::detect},
        {"webgraph", text_format::detect},     {"edges", text_format::edge_list},

        {"adjacency", text_format::adjacency}, {"metis", text_format::metis},
        {"graph-txt", text_format::graph_txt}, {"npy", text_format::numpy},
        {"tntp", text_format::tntp},           {"sif", text_format::sif},
        {"dimacs", text_format::dimacs},       {"mtx", text_format::matrix_market}};
    if (formats.count(r.format) == 0)
        throw usage_error(std::string("--format is ") + formats_text + ", not '" + r.format + "'");
    r.reading.format = formats.at(r.format);
}

space_choice read_space(const std::string& text) {
    using policy = space_choice::policy;
    const std::map<std::string, policy> names{{"fast", policy::fast},
                                              {"ternary", policy::ternary},
                                              {"minimal", policy::minimal},
                                              {"loglog", policy::loglog},
                                              {"logstar", policy::logstar}};
    space_choice space;
    space.text = text;
    if (names.count(text) != 0) {
        space.kind = names.at(text);
    } else if (text.rfind("loglog(", 0) == 0 && text.back() == ')') {
        space.kind = policy::loglog;
        const std::string t = text.substr(7, text.size() - 8);
        if (t[0] == '-' || !boost::conversion::try_lexical_convert(t, space.t) || space.t == 0)
            throw usage_error("--space loglog(T) needs a whole number from 1 up, not '" + t + "'");
    } else {
        space.kind = policy::budget;
        if (!boost::conversion::try_lexical_convert(text, space.bits) || !(space.bits >= 0))
            throw usage_error("--space is fast, ternary, minimal, loglog, loglog(T), logstar or a "
                              "number of bits, not '" +
                              text + "'");
    }
    return space;
}

} // namespace

const option tool::source_option{
    "source", "ID",
    "the vertex to start from, as the file writes it; bfs, dfs, sssp and extract take several",
    [](request& r, const std::string& id) { r.sources.push_back(id); }, true};

const option tool::reverse_option{"reverse", nullptr, "follow the edges backwards",
                                  [](request& r, const std::string&) { r.reverse = true; }};

const option tool::depth_option{
    "depth", "K", "go no more than K edges deep", [](request& r, const std::string& text) {
        if (text[0] == '-' || !boost::conversion::try_lexical_convert(text, r.depth.emplace()))
            throw usage_error("--depth is a whole number from 0 up, not '" + text + "'");
    }};

int request::thread_count(bool change_output) const {
    // Under a limit on memory, the threads' stacks might not fit.
    const auto is_limited = [](auto resource) {
        rlimit limit{};
        return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    };
    const bool only_one = change_output || is_limited(RLIMIT_DATA) || is_limited(RLIMIT_AS);
    return threads.value_or(
        only_one ? 1 : static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U)));
}

const option tool::space_option{
    "space", "POLICY",
    "fast (the default), ternary, minimal, loglog, loglog(T), logstar, or a cap in bits per vertex",
    [](request& r, const std::string& text) { r.space = read_space(text); }};

const option tool::output_option{
    "output,o", "FILE",
    "write rows, as CSV if FILE ends in .csv and else as TSV; - is standard output",
    [](request& r, const std::string& name) { r.output = name; }};

const option tool::force_option{"force", nullptr, "replace an output whatever it is",
                                [](request& r, const std::string&) { r.force = true; }};

std::optional<request> tool::parse_arguments(int argc, const char* const* argv) {
    request r;
    po::variables_map given;
    try {
        const po::options_description all = describe_options(nullptr, r);
        namespace style = po::command_line_style;
        const po::parsed_options parsed = po::command_line_parser(argc, argv)
                                              .options(all)
                                              .style(style::default_style & ~style::allow_guessing)
                                              .run();
        r.more_files = po::collect_unrecognized(parsed.options, po::include_positional);
        po::store(parsed, given);
        po::notify(given);
    } catch (const po::error& e) {
        throw usage_error(e.what());
    }
    const auto has = [&](const char* option) { return given.count(option) != 0; };
    const auto take_word = [&words = r.more_files] {
        std::string word = words.empty() ? "" : words[0];
        words.erase(words.begin(), words.begin() + (words.empty() ? 0 : 1));
        return word;
    };
    const std::string name = take_word();
    r.file = take_word();
    r.what = find_command(name);
    if (has("help"))
        print_help(r.what);
    else if (has("version"))
        std::cout << "succinct-graph " BOOST_SUCCINCT_VERSION_STRING "\n";
    if (has("help") || has("version"))
        return std::nullopt;

    if (r.what == nullptr)
        throw usage_error(name.empty() ? "a command is needed" : "unknown command '" + name + "'");
    if (r.file.empty())
        throw usage_error(name + " needs a file");
    if (r.what->takes_result && !r.more_files.empty()) {
        r.output = r.more_files.back();
        r.more_files.pop_back();
    }
    // Such a name is likelier meant for an output than for a part.
    for (const std::string& part : r.more_files)
        if (std::error_code ignored; part != "-" && !std::filesystem::exists(part, ignored))
            throw usage_error("unexpected argument '" + part + "': there is no such file");
    if (has("member"))
        r.packing.member = given["member"].as<std::string>();
    if (!(r.packing.expansion > 0))
        throw usage_error("--expansion is a positive number");
    read_own_options(given, r);
    read_text_options(given, r.reading);
    read_format(r);
    for (const char* key : {"header", "drop-missing", "quotes", "decimal-comma", "split-zones",
                            "encoding", "names", "columns", "separator", "comment", "two-mode",
                            "one-mode", "vertices", "member", "expansion"})
        if (has(key) && !given[key].defaulted())
            r.text_option = key;
    r.verify = !has("no-verify");
    if (has("threads"))
        if (r.threads = given["threads"].as<int>(); r.threads < 1 || r.threads > 1024)
            throw usage_error("--threads is a number from 1 to 1024");
    r.writing.threads = boost_succinct::threads(std::min(r.thread_count(), 2));
    if (has("memory"))
        r.writing.memory = read_size(given["memory"].as<std::string>());
    return r;
}
