// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The same edits on succinct_adjacency_list and on BGL's class, for every selector and direction.

#include <boost_succinct/adjacency_list.hpp>

#include "support/edited_graph.hpp"

#include <example/support/heap_meter.hpp>

#include <boost/mp11/algorithm.hpp>
#include <boost/test/unit_test.hpp>

#include <random>

namespace {

using boost::bidirectionalS, boost::directedS, boost::undirectedS;
using boost::hash_setS, boost::listS, boost::multisetS, boost::setS, boost::vecS;
using boost::mp11::mp_list;

template <class Out, class Vertices, class Direction, class Label = test::label>
struct kind_of_list {
    using ours =
        boost_succinct::succinct_adjacency_list<Out, Vertices, Direction, test::label, Label>;
    // BGL's setS vertices are in the order of their addresses, and ours in that of its listS.
    using bgl =
        boost::adjacency_list<Out,
                              std::conditional_t<std::is_same_v<Vertices, setS>, listS, Vertices>,
                              Direction, test::label, Label>;

    static constexpr bool is_array = std::is_same_v<Out, vecS>;
    static constexpr bool any_order =
        std::is_same_v<Out, hash_setS> ||
        (!std::is_same_v<Vertices, vecS> && !is_array && !std::is_same_v<Out, listS>);
};

#ifdef BOOST_SUCCINCT_TEST_ALL_SELECTORS
using labelled_lists =
    boost::mp11::mp_product<kind_of_list, mp_list<vecS, listS, setS, multisetS, hash_setS>,
                            mp_list<vecS, listS, setS>,
                            mp_list<directedS, undirectedS, bidirectionalS>>;
#else
// Each kind of list in each direction, and with each kind of vertex store. All 45 run as shipped.
using labelled_lists =
    mp_list<kind_of_list<vecS, vecS, directedS>, kind_of_list<vecS, vecS, undirectedS>,
            kind_of_list<vecS, listS, bidirectionalS>, kind_of_list<listS, setS, directedS>,
            kind_of_list<listS, listS, undirectedS>, kind_of_list<listS, vecS, bidirectionalS>,
            kind_of_list<setS, vecS, directedS>, kind_of_list<setS, vecS, undirectedS>,
            kind_of_list<hash_setS, setS, bidirectionalS>,
            kind_of_list<multisetS, listS, directedS>, kind_of_list<multisetS, vecS, undirectedS>,
            kind_of_list<multisetS, vecS, bidirectionalS>>;
#endif

// These have no records of their edges.
using lists = boost::mp11::mp_push_back<labelled_lists,
                                        kind_of_list<vecS, vecS, directedS, boost::no_property>,
                                        kind_of_list<vecS, listS, directedS, boost::no_property>>;

const support::heap_meter* meter = nullptr;

void refuse_after(int calls) {
    meter->refuse_after(calls < 0 ? ~std::size_t{0} : static_cast<std::size_t>(calls));
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(shows_what_bgl_shows_after_any_edit, Kind, lists) {
    test::edited<typename Kind::ours> ours;
    test::edited<typename Kind::bgl, true> bgl;
    test::compare_edits(ours, bgl, Kind::any_order, 7);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(an_edit_that_throws_changes_nothing, Kind, lists) {
    const support::heap_meter refusing;
    meter = &refusing;
    {
        test::edited<typename Kind::ours> ours;
        test::edited<typename Kind::bgl, true> bgl;
        test::compare_failed_edits(ours, bgl, Kind::any_order, refuse_after);
    }
    BOOST_CHECK_EQUAL(test::label::alive, 0);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_predicate_that_throws_leaves_a_whole_graph, Kind, lists) {
    test::edited<typename Kind::ours> edited;
    for (int k = 0; k < 6; ++k)
        edited.apply({test::edit_kind::add_vertex, 0, 0, k});
    for (std::size_t v = 0; v < 6; ++v)
        edited.apply({test::edit_kind::add_edge, 0, v, static_cast<int>(v)});
    auto& g = edited.g;
    const auto picks_until_four = [&g](const auto& e) {
        return g[target(e, g)].value != 4 ? g[target(e, g)].value % 2 == 0
                                          : throw std::runtime_error("four");
    };
    BOOST_CHECK_THROW(remove_out_edge_if(vertex(0, g), picks_until_four, g), std::runtime_error);
    BOOST_CHECK_GE(num_edges(g), 4U);
    // A copy is built anew from the edges that are left.
    const test::shown_lists left = edited.look();
    edited.apply({test::edit_kind::assign});
    BOOST_CHECK(edited.look() == left);
}

// BGL promises the iterators only for lists of nodes, and for vectors that have not changed.
BOOST_AUTO_TEST_CASE_TEMPLATE(what_is_held_stays_valid, Kind, lists) {
    using graph = typename Kind::ours;
    struct held_edge {
        typename graph::edge_descriptor descriptor;
        typename graph::out_edge_iterator iterator;
        int value;
    };
    test::edited<graph> edited;
    graph& g = edited.g;
    const auto values = get(&test::label::value, g);
    const auto hub = add_vertex(test::label(-1), g);
    const auto quiet = add_vertex(test::label(-2), g);
    const test::label& hub_label = g[hub];
    edited.apply({test::edit_kind::add_edge, 1, 1, -3});
    const auto [quiet_first, quiet_last] = out_edges(quiet, g);

    std::mt19937 random(3);
    std::vector<held_edge> held;
    const auto check_all = [&] {
        for (const held_edge& h : held) {
            const auto [first, last] = out_edges(hub, g);
            const auto found = std::find(first, last, h.descriptor);
            BOOST_REQUIRE(found != last && target(*found, g) == target(h.descriptor, g));
            BOOST_REQUIRE_EQUAL(edited.value_of(h.descriptor), h.value);
            if (!Kind::is_array)
                BOOST_REQUIRE(*h.iterator == h.descriptor &&
                              std::next(h.iterator) == std::next(found) &&
                              (found == first || std::prev(h.iterator) == std::prev(found)));
        }
    };
    for (int k = 1; k <= 500; ++k) {
        add_vertex(test::label(k), g);
        // A sorted list gains edges in its middle too.
        if (edited.apply({test::edit_kind::add_edge, 0, 2 + random() % (num_vertices(g) - 2), k}) <
            0)
            edited.apply({test::edit_kind::add_edge, 0, num_vertices(g) - 1, k});
        if (k % 10 == 0) {
            const auto it =
                std::next(out_edges(hub, g).first, static_cast<int>(random() % out_degree(hub, g)));
            if (k % 30 != 0)
                held.push_back({*it, it, edited.value_of(*it)});
            else if (std::none_of(held.begin(), held.end(),
                                  [&](const held_edge& h) { return h.descriptor == *it; }))
                remove_edge(it, g);
        }
        if (k % 125 == 0)
            check_all();
    }
    BOOST_CHECK_GT(out_degree(hub, g), 256U);
    BOOST_CHECK(&hub_label == &g[hub] && values[quiet] == -2);
    BOOST_CHECK(std::pair(quiet_first, quiet_last) == out_edges(quiet, g) &&
                target(*quiet_first, g) == quiet);
}
