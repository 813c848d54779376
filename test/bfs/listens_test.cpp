// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/breadth_first_search.hpp>

#include "support/graph_matrix.hpp"
#include "support/trace.hpp"

namespace {

using graph = test::vec_directed;
using edge = boost::graph_traits<graph>::edge_descriptor;
using base = boost::default_bfs_visitor;

template <class Visitor>
constexpr bool hears = boost_succinct::detail::tells_gray_from_black<Visitor, graph>;

struct other_event : base {
    void tree_edge(edge, const graph&) {}
};
struct plain_member : base {
    void gray_target(edge, const graph&) const {}
};
struct same_return_type : base {
    template <class Edge, class Graph>
    auto black_target(Edge e, Graph& g) {
        return base::black_target(e, g);
    }
};
struct overload_beside : base {
    using base::gray_target;
    void gray_target(const edge&, const graph&) {}
};
using gray_filter = test::record_one<boost::on_gray_target, test::on::gray_target>;
using tree_filter = test::record_one<boost::on_tree_edge, test::on::tree_edge>;

} // namespace

BOOST_AUTO_TEST_CASE(only_provable_silence_counts) {
    BOOST_CHECK(!hears<base>);
    BOOST_CHECK(!hears<other_event>);
    BOOST_CHECK(!hears<boost::bfs_visitor<tree_filter>>);
    BOOST_CHECK(hears<boost::bfs_visitor<gray_filter>>);
    BOOST_CHECK(
        (hears<boost::bfs_visitor<std::pair<tree_filter, std::pair<tree_filter, gray_filter>>>>));
    BOOST_CHECK(hears<plain_member>);
    BOOST_CHECK(hears<same_return_type>);
    BOOST_CHECK(hears<overload_beside>);
    BOOST_CHECK(hears<test::recorder>);
}
