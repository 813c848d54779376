// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The memory of succinct_adjacency_list against that of BGL's class, and its work at two sizes.

#include <boost_succinct/adjacency_list.hpp>

#include "support/samples.hpp"

#include <example/support/heap_meter.hpp>

#include <boost/mp11/list.hpp>
#include <boost/test/unit_test.hpp>

#include <random>

namespace {

using support::heap_meter;

/// Percent is the most that it may take of the memory of BGL's class.
template <int Percent, class... Arguments>
struct bounded_list {
    using ours = boost_succinct::succinct_adjacency_list<Arguments...>;
    using bgl = boost::adjacency_list<Arguments...>;
    static constexpr double share = Percent / 100.0;
};

using four_bytes = boost::property<boost::edge_weight_t, int>;
using bounded_lists = boost::mp11::mp_list<
    bounded_list<14, boost::vecS, boost::vecS, boost::directedS>,
    bounded_list<37, boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, four_bytes>,
    bounded_list<33, boost::listS, boost::listS, boost::directedS>,
    bounded_list<33, boost::setS, boost::vecS, boost::bidirectionalS, boost::no_property,
                 four_bytes>>;

template <class Graph>
double bytes_of(const test::sample& s) {
    const heap_meter meter(heap_meter::counting::with_overhead);
    const Graph g(s.edges.begin(), s.edges.end(), s.n);
    return static_cast<double>(meter.held_bytes());
}

test::sample parallel_edges(std::size_t m) {
    return {"parallel edges", 2, {m, {0, 1}}};
}

template <class Job>
double steps_of(Job job) {
    const std::uint64_t before = boost_succinct::detail::adjacency::list_steps;
    job();
    return static_cast<double>(boost_succinct::detail::adjacency::list_steps - before);
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(takes_its_share_of_bgl_and_little_more_while_it_grows, List,
                              bounded_lists) {
    test::sample sorted = test::random_graph(5000, 40000, 2);
    std::sort(sorted.edges.begin(), sorted.edges.end());
    for (const test::sample& s : {test::random_graph(5000, 40000, 1), sorted, test::grid(70, 70),
                                  test::path(20000), test::shuffled(test::star(20000), 3)}) {
        BOOST_TEST_CONTEXT(s.name) {
            const double theirs = bytes_of<typename List::bgl>(s);
            const heap_meter meter(heap_meter::counting::with_overhead);
            const typename List::ours g(s.edges.begin(), s.edges.end(), s.n);
            const auto held = static_cast<double>(meter.held_bytes());
            const auto peak = static_cast<double>(meter.peak_bytes());
            BOOST_CHECK_LE(held / theirs, List::share);
            BOOST_CHECK_LE(peak / held, 1.3);
        }
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(small_graphs_are_small, List, bounded_lists) {
    std::size_t peak = 0;
    {
        const heap_meter meter;
        typename List::ours empty;
        typename List::ours copy(empty);
        copy = std::move(empty);
        peak = meter.peak_bytes();
    }
    BOOST_CHECK_EQUAL(peak, 0U);
    for (const test::sample& s :
         {test::sample{"no edges", 10, {}}, test::path(10), test::clique(10)})
        BOOST_CHECK_LE(bytes_of<typename List::ours>(s) + sizeof(typename List::ours),
                       bytes_of<typename List::bgl>(s) + sizeof(typename List::bgl));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(removed_edges_leave_little_behind, List, bounded_lists) {
    const test::sample s = test::random_graph(1000, 8000, 4);
    std::mt19937 random(4);
    const heap_meter meter(heap_meter::counting::with_overhead);
    typename List::ours g(s.edges.begin(), s.edges.end(), s.n);
    for (std::size_t round = 0; round < 10; ++round) {
        remove_edge_if([&random](const auto&) { return random() % 2 == 0; }, g);
        // The edges wander, so that a list which kept its room would waste it.
        while (num_edges(g) < s.edges.size())
            add_edge(vertex(100 * round + random() % 100, g), vertex(random() % s.n, g), g);
    }
    const std::size_t used = meter.held_bytes();
    const typename List::ours fresh(g);
    BOOST_CHECK_LE(static_cast<double>(used) / static_cast<double>(meter.held_bytes() - used), 2.5);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(work_grows_with_the_edges, List, bounded_lists) {
    using graph = typename List::ours;
    const auto check = [](auto make) {
        std::vector<double> for_each_edge;
        for (const std::size_t m : {4000U, 40000U}) {
            const test::sample s = make(m);
            const double steps = steps_of([&] {
                graph g(s.edges.begin(), s.edges.end(), s.n);
                graph copy(g);
                remove_edge(vertex(0, copy), vertex(1, copy), copy);
                clear_vertex(vertex(0, copy), copy);
                remove_out_edge_if(
                    vertex(0, g), [&g](const auto& e) { return target(e, g) != vertex(1, g); }, g);
            });
            for_each_edge.push_back(1 + steps / static_cast<double>(m));
        }
        BOOST_TEST_CONTEXT(make(4).name) {
            BOOST_CHECK_LE(for_each_edge[1], 1.3 * for_each_edge[0]);
            BOOST_CHECK_LE(for_each_edge[1], 400);
        }
    };
    check([](std::size_t m) { return test::random_graph(m / 4, m, 1); });
    check([](std::size_t m) { return test::star(m); });
    check([](std::size_t m) { return test::shuffled(test::star(m), 1); });
    check(parallel_edges);
}

// As in a std::list, an edge leaves a long list without moving the rest.
BOOST_AUTO_TEST_CASE(an_iterator_removes_in_constant_time) {
    for (const std::size_t m : {4000U, 40000U}) {
        const test::sample s = test::star(m);
        boost_succinct::succinct_adjacency_list<boost::listS, boost::listS> g(s.edges.begin(),
                                                                              s.edges.end(), s.n);
        const double steps = steps_of([&] {
            for (auto [e, last] = out_edges(vertex(0, g), g); e != last;)
                remove_edge(e++, g);
        });
        BOOST_CHECK_EQUAL(num_edges(g), 0U);
        BOOST_CHECK(steps >= static_cast<double>(m) && steps <= 256.0 * static_cast<double>(m));
    }
}
