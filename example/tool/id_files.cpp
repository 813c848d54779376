// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "id_files.hpp"
#include "texts.hpp"

#include <boost_succinct/io/read_graph.hpp>

void tool::for_each_listed(const job& j, const std::string& file, bool pairs,
                           const std::function<void(vertex)>& f) {
    if (file == "-" && j.r.file == "-")
        throw usage_error("standard input cannot hold both the graph and the ids");
    boost_succinct::io::read_options options;
    options.names = j.graph.ids().are_names();
    options.directed = false; // so that no row gives two arcs
    const auto take = [&](std::string_view id) {
        const std::optional<vertex> v = find_vertex(j.graph, std::string(id));
        if (v)
            f(*v);
        return v.has_value();
    };
    for_each_text({file}, j.r.packing.for_other_file(),
                  [&](std::istream& in, const std::string& name, text_role role) {
                      if (holds_ids(role))
                          for (const std::string& note :
                               boost_succinct::io::for_each_id(in, name, options, pairs, take))
                              say(name + ": note: " + note);
                  });
}
