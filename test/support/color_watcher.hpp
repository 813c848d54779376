// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_COLOR_WATCHER_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_COLOR_WATCHER_HPP

#include "trace.hpp"

#include <boost/test/unit_test.hpp>

namespace test {

/// A recorder that also checks, at each event that implies a colour, that the map shows it.
template <class ColorMap>
class color_watcher : public recorder {
    using color = boost::color_traits<typename boost::property_traits<ColorMap>::value_type>;

public:
    color_watcher(trace& events, ColorMap map) : recorder(events), map_(map) {}

#define TEST_IMPLIES(name, vertex, shade)                                                          \
    template <class Subject, class Graph>                                                          \
    void name(Subject x, const Graph& g) {                                                         \
        if (get(map_, vertex) != color::shade())                                                   \
            BOOST_FAIL(#name " finds a vertex that is not " #shade);                               \
        recorder::name(x, g);                                                                      \
    }

    TEST_IMPLIES(discover_vertex, x, gray)
    TEST_IMPLIES(examine_vertex, x, gray)
    TEST_IMPLIES(finish_vertex, x, black)
    TEST_IMPLIES(examine_edge, source(x, g), gray)
    TEST_IMPLIES(tree_edge, target(x, g), white)
    TEST_IMPLIES(gray_target, target(x, g), gray)
    TEST_IMPLIES(black_target, target(x, g), black)
    TEST_IMPLIES(back_edge, target(x, g), gray)
    TEST_IMPLIES(forward_or_cross_edge, target(x, g), black)

#undef TEST_IMPLIES

private:
    ColorMap map_;
};

} // namespace test

#endif
