// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The memory of succinct_adjacency_list against that of BGL's class, and its work at two sizes.

#include <boost_succinct/adjacency_list.hpp>

#include "support/samples.hpp"

#include <array>
#include <deque>
#include <example/support/heap_meter.hpp>

#include <boost/mp11/algorithm.hpp>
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

template <class List>
double share_of(const test::sample& s) {
    return (bytes_of<typename List::ours>(s) + sizeof(typename List::ours)) /
           (bytes_of<typename List::bgl>(s) + sizeof(typename List::bgl));
}

test::sample parallel_edges(std::size_t m) {
    return {"parallel edges", 2, {m, {0, 1}}};
}

template <class Job>
double steps_of(Job job) {
    const std::uint64_t before = boost_succinct::detail::graph_steps;
    job();
    return static_cast<double>(boost_succinct::detail::graph_steps - before);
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

BOOST_AUTO_TEST_CASE(the_leaves_of_a_directed_star_take_nothing) {
    BOOST_CHECK_LE(
        bytes_of<boost_succinct::succinct_adjacency_list<>>(test::shuffled(test::star(50000), 1)),
        4.4 * 50000);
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
        BOOST_CHECK_LE(share_of<List>(s), 1);
}

using tiny_lists = boost::mp11::mp_push_back<
    bounded_lists,
    bounded_list<0, boost::vecS, boost::vecS, boost::undirectedS, std::array<float, 4>, int>,
    bounded_list<0, boost::vecS, boost::vecS, boost::bidirectionalS, std::array<float, 4>, int>,
    bounded_list<0, boost::vecS, boost::vecS, boost::directedS, int, int>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(tiny_graphs_are_smaller_than_those_of_bgl, List, tiny_lists) {
    for (std::size_t n = 3; n < 70; ++n) {
        BOOST_TEST_CONTEXT(n << " vertices") {
            BOOST_CHECK_LE(share_of<List>({"two edges", n, {{0, 1}, {1, 2}}}), 1);
            BOOST_CHECK_LE(share_of<List>(test::path(n)), n != 25 ? 1 : 0.5);
        }
    }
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

/// Checks that job(m), which returns its steps, takes at most so many for each of m edges or calls,
/// at two sizes.
template <class Job>
void check_constant_steps(double most, Job job) {
    for (const std::size_t m : {20000U, 200000U}) {
        const double steps = job(m) / static_cast<double>(m);
        BOOST_CHECK_MESSAGE(steps > 0 && steps <= most, steps << " steps at " << m);
    }
}

// As in a std::list, an edge leaves a long list without moving the rest.
BOOST_AUTO_TEST_CASE(an_iterator_removes_in_constant_time) {
    using graph = boost_succinct::succinct_adjacency_list<boost::listS>;
    for (const int order : {0, 1, 2}) {
        check_constant_steps(order < 2 ? 3 : 64, [order](std::size_t m) {
            const test::sample s = test::star(m);
            graph g(s.edges.begin(), s.edges.end(), s.n);
            std::vector<graph::out_edge_iterator> all;
            for (auto [e, last] = out_edges(0, g); e != last; ++e)
                all.push_back(e);
            if (order == 1)
                std::reverse(all.begin(), all.end());
            if (order == 2)
                std::shuffle(all.begin(), all.end(), std::mt19937(1));
            const double steps = steps_of([&] {
                for (const auto& e : all)
                    remove_edge(e, g);
            });
            BOOST_CHECK_EQUAL(num_edges(g), 0U);
            return steps;
        });
    }
}

BOOST_AUTO_TEST_CASE(a_descriptor_removes_a_parallel_edge_without_a_search) {
    check_constant_steps(8, [](std::size_t m) {
        boost_succinct::succinct_adjacency_list<> g(2);
        std::vector<decltype(g)::edge_descriptor> added;
        while (added.size() < m)
            added.push_back(add_edge(0, 1, g).first);
        remove_edge(added[0], g);
        remove_edge(added[0], g); // which is gone
        const double steps = steps_of([&] {
            for (; added.size() > 2; added.pop_back())
                remove_edge(added.back(), g);
        });
        BOOST_CHECK(num_edges(g) == 1 && *out_edges(0, g).first == added[1]);
        return steps;
    });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_graph_that_has_shrunk_costs_by_what_is_left, List, bounded_lists) {
    using graph = typename List::ours;
    std::vector<std::pair<double, std::size_t>> costs;
    for (const std::size_t n : {2000U, 20000U}) {
        graph g(n);
        while (num_vertices(g) > 10)
            remove_vertex(*std::prev(vertices(g).second, 2), g);
        const double steps = steps_of([&] {
            add_edge(vertex(0, g), vertex(1, g), g);
            clear_vertex(vertex(1, g), g);
            remove_vertex(vertex(1, g), g);
            remove_edge_if([](const auto&) { return true; }, g);
        });
        const heap_meter meter;
        const graph copy(g); // NOLINT(performance-unnecessary-copy-initialization)
        costs.emplace_back(steps, meter.peak_bytes());
    }
    BOOST_CHECK(costs[0].first > 0 && costs[0] == costs[1]);
}

BOOST_AUTO_TEST_CASE(the_few_edges_that_outlive_others_at_a_hub_are_packed) {
    const auto bytes = [](auto g) {
        const heap_meter meter(heap_meter::counting::with_overhead);
        std::deque<typename decltype(g)::out_edge_iterator> recent;
        for (std::size_t k = 1; k <= 150000; ++k) {
            add_edge(0, k % 1000, g);
            recent.push_back(--out_edges(0, g).second);
            if (recent.size() > 300 && k % 300 != 0)
                remove_edge(recent.front(), g);
            if (recent.size() > 300)
                recent.pop_front();
        }
        recent = {};
        return meter.held_bytes();
    };
    BOOST_CHECK_LE(bytes(boost_succinct::succinct_adjacency_list<boost::listS>(1000)),
                   bytes(boost::adjacency_list<boost::listS>(1000)));
}
