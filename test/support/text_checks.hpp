// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_TEXT_CHECKS_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_TEXT_CHECKS_HPP

#include <boost_succinct/io/read_graph.hpp>

#include <sstream>
#include <string>

namespace test {

/// What a reader makes of a file, such as "1>2 2>7:0.5" or "a-b", or its error message.
inline std::string reading(const std::string& name, const std::string& text,
                           const boost_succinct::io::read_options& options = {}) {
    std::istringstream in(text);
    try {
        const boost_succinct::io::edge_table table =
            boost_succinct::io::read_graph(in, name, options);
        std::ostringstream out;
        out << table.ids.size() << " vertices:";
        for (std::size_t e = 0; e < table.edges.size(); ++e) {
            out << ' ' << table.ids.text(table.edges[e].first) << (table.directed ? '>' : '-')
                << table.ids.text(table.edges[e].second);
            if (!table.weights.empty())
                out << ':' << table.weights[e];
        }
        return out.str();
    } catch (const boost_succinct::io::parse_error& e) {
        return e.what();
    }
}

} // namespace test

/// The file is refused with a message that starts like this.
#define CHECK_REFUSED(name, text, start)                                                           \
    BOOST_CHECK_EQUAL(test::reading(name, text).substr(0, std::string(start).size()), start)

#endif
