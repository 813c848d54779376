// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "edge_list.hpp"
#include "passes.hpp"
#include "table.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/dynamic_bitset.hpp>

namespace {

// Without quotes, a reader would take it for a number, a comment, a missing value or the header.
bool passes_for_other(const std::string& name) {
    const std::string word = boost::algorithm::to_lower_copy(name, std::locale::classic());
    const auto special = {"inf",  "infinity", "nan",  "na",   "n/a",
                          "<na>", "\\n",      "null", "none", "source"};
    return name.find_first_of("0123456789.-#%/") == 0 ||
           std::find(special.begin(), special.end(), word) != special.end();
}

} // namespace

// The columns after the weight are there only if they are needed. `type` is Gephi's, and also tells
// a vertex without edges, whose row has no target, from a row that is cut short.
void tool::write_edge_list(const input& graph, const std::string& name, bool must_match) {
    const boost_succinct::mapped_ids ids = graph.ids();
    support::progress shown("writing the edges");
    boost::dynamic_bitset<> has_edge(ids.size());
    for_each_edge(graph, false, shown, [&](const any_edge& e) { has_edge.set(e.from).set(e.to); });
    // These are too slow to find out at every edge.
    boost::dynamic_bitset<> is_escaped(ids.size());
    boost::dynamic_bitset<> is_quoted(ids.size());
    for (vertex v = 0; v < ids.size() && ids.are_names(); ++v) {
        is_escaped[v] = needs_escapes(ids.text(v));
        is_quoted[v] = passes_for_other(ids.text(v));
    }
    const auto cell = [&](vertex v) {
        return in_quotes(is_escaped[v] ? escaped(ids.text(v), escaping::cell) : ids.text(v),
                         is_quoted[v]);
    };

    table rows(name, ids, must_match);
    const auto write =
        [&, by = separator_for(name), has_type = !graph.is_directed() || !has_edge.all(),
         has_escapes = is_escaped.any()](const std::string& source, const std::string& target,
                                         const std::string& weight, const std::string& type,
                                         const std::string& escapes) {
            rows.append(source + by + target + (graph.has_weights() ? by + weight : "") +
                        (has_type ? by + type : "") + (has_escapes ? by + escapes : "") + '\n');
        };
    write("source", "target", "weight", "type", "escaped");
    const std::string type = graph.is_directed() ? "Directed" : "Undirected";
    for_each_edge(graph, true, shown, [&](const any_edge& e) {
        write(cell(e.from), cell(e.to), graph.has_weights() ? decimal(e.weight) : "", type,
              is_escaped[e.to]     ? (is_escaped[e.from] ? "both" : "target")
              : is_escaped[e.from] ? "source"
                                   : "");
    });
    for (vertex v = 0; v < ids.size(); ++v)
        if (!has_edge[v])
            write(cell(v), "", "", type, is_escaped[v] ? "source" : "");
    rows.finish();
}
