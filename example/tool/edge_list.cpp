// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "edge_list.hpp"
#include "passes.hpp"
#include "report.hpp"
#include "table.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <boost/dynamic_bitset.hpp>

#include <algorithm>

using boost_succinct::io::escaped_byte;
using namespace tool;

namespace {

// As a spreadsheet or a reader would take it: for a number, a date, a truth value, a formula, a
// comment or the header.
bool passes_for_other(const std::string& name) {
    const std::string word = boost::algorithm::to_lower_copy(name, std::locale::classic());
    const auto special = {"inf", "infinity", "nan", "true", "false", "source"};
    return name.find_first_of("\"'=+-@#%") == 0 || name.rfind("//", 0) == 0 ||
           std::find(special.begin(), special.end(), word) != special.end() ||
           (name.find_first_of("0123456789.") == 0 &&
            word.find_first_not_of("0123456789.,+-/:e% ") == std::string::npos);
}

// With `in_comment` it has no separators, since it cannot be quoted.
std::string spelled(const std::string& name, bool in_comment) {
    const bool hides_pads = is_padded(name);
    std::string text;
    for (const char& c : name) {
        const bool is_hidden =
            (&c == name.data() && passes_for_other(name)) ||
            (hides_pads && (c == ' ' || (c & 0x80) != 0)) ||
            (in_comment && std::string_view(",;|\"").find(c) != std::string_view::npos);
        text += is_hidden ? escaped_byte(c) : escaped({&c, 1});
    }
    return text;
}

std::string cell(const std::string& id, bool is_escaped) {
    const std::string text = is_escaped ? spelled(id, false) : id;
    return text.find_first_of(",;|\"") == std::string::npos
               ? text
               : '"' + boost::algorithm::replace_all_copy(text, "\"", "\"\"") + '"';
}

char separator_for(const std::string& name) {
    return boost::algorithm::iends_with(name, ".csv") ? ',' : '\t';
}

} // namespace

bool tool::is_own_edge_list(const std::string& file) {
    const std::vector<std::string> lines = first_lines(file);
    const std::string top = boost::algorithm::replace_all_copy(
        lines[lines[0] == "# Undirected graph" ? 1 : 0], ":escaped", "");
    const std::string ends = "source" + std::string(1, separator_for(file)) + "target";
    return top == ends || top == ends + separator_for(file) + "weight";
}

void tool::write_edge_list(const input& graph, const std::string& name, const std::string& file) {
    const boost_succinct::mapped_ids ids = graph.ids();
    support::progress shown("writing " + name);
    boost::dynamic_bitset<> has_edge(ids.size());
    for_each_edge(graph, false, shown, [&](const any_edge& e) { has_edge.set(e.from).set(e.to); });
    boost::dynamic_bitset<> is_escaped(ids.size()); // too slow to find out at every edge
    for (vertex v = 0; v < ids.size() && ids.are_names(); ++v)
        is_escaped[v] = spelled(ids.text(v), false) != ids.name(v);
    const bool escapes = is_escaped.any() || (ids.are_names() && !has_edge.all());
    const auto cell_of = [&](vertex v) { return cell(ids.text(v), is_escaped[v]); };

    const char separator = separator_for(name);
    const std::string type = escapes ? ":escaped" : "";
    table rows(file, ids);
    rows.append(graph.is_directed() ? "" : "# Undirected graph\n");
    rows.append("source" + type + separator + "target" + type +
                (graph.has_weights() ? separator + std::string("weight\n") : "\n"));
    for_each_edge(graph, true, shown, [&](const any_edge& e) {
        rows.append(cell_of(e.from) + separator + cell_of(e.to) +
                    (graph.has_weights() ? separator + decimal(e.weight) : "") + '\n');
    });
    for (vertex v = 0; v < ids.size(); ++v)
        if (!has_edge[v])
            rows.append("# isolated vertex: " +
                        (ids.are_names() ? spelled(ids.text(v), true) : ids.text(v)) + '\n');
    rows.finish();
}
