// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/reachable.hpp>

#include "support/bfs_oracle.hpp"
#include "support/color_watcher.hpp"
#include "support/graph_matrix.hpp"
#include "support/probing.hpp"

#include <map>
#include <sstream>
#include <stack>

using namespace boost_succinct;
using namespace test;

using colors = std::vector<boost::default_color_type>;

BOOST_AUTO_TEST_CASE(a_buffer_gives_bgls_exact_order) {
    const built<vec_directed> g(random_graph(100, 300, 1));
    const indices sources{4, 9};
    colors color(100);
    std::stack<std::size_t> buffer;
    trace expected;
    trace found;
#define BOTH(function, ...)                                                                        \
    {                                                                                              \
        recorder vis(expected);                                                                    \
        boost::function(__VA_ARGS__);                                                              \
        color.assign(100, boost::white_color);                                                     \
    }                                                                                              \
    {                                                                                              \
        recorder vis(found);                                                                       \
        succinct_##function(__VA_ARGS__);                                                          \
        color.assign(100, boost::white_color);                                                     \
    }
    BOTH(breadth_first_search, *g, 4, buffer, vis, color.data())
    BOTH(breadth_first_search, *g, sources.begin(), sources.end(), buffer, vis, color.data())
    BOTH(breadth_first_search, *g, 4, boost::visitor(vis).buffer(buffer))
    BOTH(breadth_first_visit, *g, 4, buffer, vis, color.data())
    BOTH(breadth_first_visit, *g, sources.begin(), sources.end(), buffer, vis, color.data())
    BOTH(breadth_first_visit, *g, 4, boost::color_map(color.data()).buffer(buffer).visitor(vis))
#undef BOTH
    BOOST_CHECK_EQUAL(difference(found, expected), "");
}

using two_graphs = boost::mp11::mp_list<vec_directed, list_directed>;

BOOST_AUTO_TEST_CASE_TEMPLATE(the_callers_colors_are_current_and_respected, Graph, two_graphs) {
    probe p;
    p.capacity = 4;
    for_each_sample<Graph>([&](const built<Graph>& g) {
        const std::size_t n = g.plain.order.size();
        if (n == 0)
            return;
        const std::size_t s = g.plain.order[0];
        colors color(n, boost::gray_color);
        const auto map = map_over(color, *g);
        trace events;
        const auto params = boost::visitor(color_watcher(events, map))
                                .color_map(map)
                                .vertex_index_map(get(boost::vertex_index, *g));
        succinct_breadth_first_search(probed(space::fast, p), *g, g.by_index[s], params);
        BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, {s}, events), "");

        bfs_rules rules{false};
        color.assign(n, boost::white_color);
        for (std::size_t v = 0; v < n; v += 6) {
            color[v] = v % 4 == 0 ? boost::black_color : boost::gray_color;
            (v % 4 == 0 ? rules.blocked : rules.gray).push_back(v);
        }
        events.clear();
        const std::array twice{g.by_index[s], g.by_index[s]};
        succinct_breadth_first_visit(probed(space::fast, p), *g, twice.begin(), twice.end(),
                                     params);
        BOOST_REQUIRE_EQUAL(bfs_fault(g.plain, {s}, events, rules), "");
    });
    BOOST_CHECK_GT(p.widenings, 0U);
}

BOOST_AUTO_TEST_CASE(a_color_map_stands_in_for_the_index) {
    using graph =
        boost::adjacency_list<boost::listS, boost::listS, boost::directedS,
                              boost::property<boost::vertex_color_t, boost::default_color_type>>;
    const sample s = star(3000);
    const graph g(s.edges.begin(), s.edges.end(), s.n);
    std::map<void*, boost::default_color_type> color;
    succinct_breadth_first_search(g, *vertices(g).first,
                                  boost::color_map(boost::make_assoc_property_map(color)));
    succinct_breadth_first_visit(g, *vertices(g).first,
                                 boost::visitor(boost::default_bfs_visitor()));
    for (auto [v, end] = vertices(g); v != end; ++v)
        BOOST_REQUIRE(color.at(*v) == boost::black_color &&
                      get(boost::vertex_color, g, *v) == boost::black_color);
}

BOOST_AUTO_TEST_CASE(the_index_map_may_be_a_permutation) {
    const built<vec_directed> g(random_graph(200, 900, 2));
    indices permutation(200);
    std::iota(permutation.rbegin(), permutation.rend(), 0);
    probe p;
    p.capacity = 2;
    trace events;
    succinct_breadth_first_search(
        probed(space::fast, p), *g, 0,
        boost::visitor(recorder(events)).vertex_index_map(permutation.data()));
    BOOST_CHECK_EQUAL(bfs_fault(g.plain, {0}, events), "");
    BOOST_CHECK_GT(p.widenings, 0U);
}

BOOST_AUTO_TEST_CASE(sources_may_be_read_only_once) {
    const built<vec_directed> g(path(9));
    std::istringstream text("2 6");
    trace events;
    succinct_breadth_first_search(*g, std::istream_iterator<std::size_t>(text),
                                  std::istream_iterator<std::size_t>(),
                                  boost::visitor(recorder(events)));
    BOOST_CHECK_EQUAL(bfs_fault(g.plain, {2, 6}, events), "");
}

BOOST_AUTO_TEST_CASE(a_source_outside_the_graph_throws_before_any_event) {
    trace events;
    const auto params = boost::visitor(recorder(events));
    BOOST_CHECK_EXCEPTION(succinct_breadth_first_search(*built<vec_directed>(path(3)), 3, params),
                          bad_vertex, says("source 3 is not a vertex of the graph: there are 3"));
    BOOST_CHECK_THROW(succinct_breadth_first_search(*built<vec_directed>(path(0)), 0, params),
                      bad_vertex);
    BOOST_CHECK_EXCEPTION(succinct_reachable(*built<filtered>(path(9)), 3), bad_vertex,
                          says("filter"));
    BOOST_CHECK_EXCEPTION(succinct_breadth_first_search(*built<grid_2d>(path(0)), {{0, 3}}, params),
                          bad_vertex, says("coordinate 1"));
    const built<list_directed> g(path(3));
    const built<list_directed> other(path(3));
    BOOST_CHECK_THROW(succinct_breadth_first_search(*g, nullptr, params), bad_vertex);
    BOOST_CHECK_THROW(succinct_breadth_first_search(*g, other.by_index[0], params), bad_vertex);
    BOOST_CHECK(events.empty());
}
