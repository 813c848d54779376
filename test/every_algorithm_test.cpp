// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// What holds for every algorithm: it survives any failure, and stays within the memory that it
// announces.

#include <boost_succinct/all.hpp>

#include "support/probing.hpp"
#include "support/weight_oracle.hpp"

#include <example/support/heap_meter.hpp>

#include <boost/iterator/function_output_iterator.hpp>

#include <functional>
#include <memory_resource>

using namespace boost_succinct;
using namespace test;

namespace {

/// Counts live bytes and allocations, and can refuse one.
class watched_resource : public std::pmr::memory_resource {
public:
    std::size_t held = 0;
    std::size_t peak = 0;
    std::size_t allocations = 0;
    std::size_t fail_at = none;

private:
    void* do_allocate(std::size_t bytes, std::size_t alignment) override {
        if (allocations++ == fail_at)
            throw std::bad_alloc();
        peak = std::max(peak, held += bytes);
        return std::pmr::new_delete_resource()->allocate(bytes, alignment);
    }
    void do_deallocate(void* p, std::size_t bytes, std::size_t alignment) override {
        held -= bytes;
        std::pmr::new_delete_resource()->deallocate(p, bytes, alignment);
    }
    bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }
};

/// `call(asks)` runs an algorithm, or with `asks` returns its working_memory. Each event, sink call
/// and output calls the tick.
struct algorithm {
    std::string name;
    std::function<std::size_t(bool)> call;
    bool is_default = false; ///< it has no allocator of its own, and is watched by the meter
};

struct algorithm_inputs {
    explicit algorithm_inputs(const sample& s) : directed(s), dag(acyclic(s)), undirected(s) {
        settings.least_swept = 1;
    }

    built<csr_bidirectional> directed;
    built<csr_bidirectional> dag;
    built<symmetric_csr> undirected;
    watched_resource memory;
    memory_meter meter;
    probe settings;
    double budget = 1000;
    std::function<void()> tick;
};

struct ticker {
    const std::function<void()>* tick;

    template <class... Arguments>
    void operator()(const Arguments&...) const {
        (*tick)();
    }
};

template <class Filter>
struct ticks_on : ticker {
    using event_filter = Filter;
};

template <class Filter, class... Rest>
auto ticking(ticker t) {
    if constexpr (sizeof...(Rest) == 0)
        return ticks_on<Filter>{t};
    else
        return std::pair(ticks_on<Filter>{t}, ticking<Rest...>(t));
}

auto all_events(ticker t) {
    using namespace boost;
    return ticking<on_initialize_vertex, on_start_vertex, on_discover_vertex, on_examine_vertex,
                   on_examine_edge, on_tree_edge, on_non_tree_edge, on_gray_target, on_black_target,
                   on_back_edge, on_forward_or_cross_edge, on_finish_edge, on_edge_relaxed,
                   on_edge_not_relaxed, on_finish_vertex>(t);
}

/// Under every policy that each takes. `in` must outlive the result.
std::vector<algorithm> every_algorithm(algorithm_inputs& in) {
    std::vector<algorithm> all;
    const auto add_under = [&](const std::string& name, auto make_policy, auto call) {
        all.push_back(
            {name, [&in, make_policy, call](bool asks) {
                 const auto policy = probed(make_policy().with_allocator(
                                                std::pmr::polymorphic_allocator<char>(&in.memory)),
                                            in.settings);
                 return asks ? working_memory(policy, call) : (call(policy), std::size_t{0});
             }});
    };
    const auto add_unbudgeted = [&](const std::string& name, auto call) {
        all.push_back(
            {name + " by default",
             [&in, call](bool asks) {
                 const auto policy = probed(space::fast.with_meter(in.meter), in.settings);
                 return asks ? working_memory(policy, call) : (call(policy), std::size_t{0});
             },
             true});
        add_under(
            name, [] { return space::fast; }, call);
    };
    const auto add = [&](const std::string& name, auto call) {
        add_unbudgeted(name, call);
        add_under(
            name + " under a budget", [&in] { return space::budget(in.budget); }, call);
    };

    const ticker t{&in.tick};
    const auto* const g = &*in.directed;
    const auto* const dag = &*in.dag;
    const auto* const u = &*in.undirected;
    const std::size_t n = num_vertices(*g);
    const auto bfs = boost::visitor(boost::make_bfs_visitor(all_events(t)));
    const auto dfs = boost::visitor(boost::make_dfs_visitor(all_events(t)));
    const auto nearest = boost::visitor(boost::make_dijkstra_visitor(all_events(t)));
    const auto out = boost::make_function_output_iterator(t);
    const auto g_weights = weightings[3].over(*g);
    const auto u_weights = weightings[3].over(*u);

    add("BFS", [=](auto policy) { succinct_breadth_first_search(policy, *g, 0, bfs); });
    add_under(
        "ternary BFS", [] { return space::ternary; },
        [=](auto policy) { succinct_breadth_first_search(policy, *g, 0, bfs); });
    add_under(
        "ternary BFS visit", [] { return space::ternary; },
        [=](auto policy) {
            succinct_breadth_first_visit(policy, *g, 0, bfs.color_map(std::vector<int>(n).data()));
        });
    add_under(
        "minimal forest", [] { return space::minimal; },
        [=](auto policy) { succinct_breadth_first_forest(policy, *u, vertices(*u), t); });
    add_unbudgeted("BFS with a buffer", [=](auto policy) {
        boost::queue<std::size_t> buffer;
        succinct_breadth_first_search(policy, *g, 0, bfs.buffer(buffer));
    });
    add("levels", [=](auto policy) { succinct_breadth_first_levels(policy, *u, 0, t); });
    add("components", [=](auto policy) { succinct_for_each_component(policy, *u, t); });
    add_unbudgeted("bipartite", [=](auto policy) { succinct_is_bipartite(policy, *u); });
    add_unbudgeted("reachable", [=](auto policy) { succinct_reachable(policy, *u, 0); });
    add("DFS", [=](auto policy) { succinct_depth_first_search(policy, *g, dfs); });
    add("DFS visit", [=](auto policy) {
        succinct_depth_first_visit(policy, *g, 0, dfs.m_value, std::vector<int>(n).data());
    });
    add("undirected DFS", [=](auto policy) { succinct_undirected_dfs(policy, *u, dfs); });
    add("Jiang", [=](auto policy) { breadth_depth_search(policy, *g, jiang, dfs); });
    add("Horowitz-Sahni",
        [=](auto policy) { breadth_depth_search(policy, *g, horowitz_sahni, dfs); });
    add("reverse DFS", [=](auto policy) { succinct_reverse_depth_first_search(policy, *g, dfs); });
    const auto add_labelled = [&](const std::string& name, auto call) {
        add_under(
            name + " with loglog", [] { return space::loglog; }, call);
        add_under(
            name + " with logstar", [] { return space::logstar; }, call);
    };
    add_labelled("Horowitz-Sahni",
                 [=](auto policy) { breadth_depth_search(policy, *g, horowitz_sahni, dfs); });
    add_labelled("reverse DFS",
                 [=](auto policy) { succinct_reverse_depth_first_search(policy, *g, dfs); });
    add_under(
        "DFS with loglog(2)", [] { return space::loglog(2); },
        [=](auto policy) { succinct_depth_first_search(policy, *g, dfs); });
    add("topological sort", [=](auto policy) { succinct_topological_sort(policy, *dag, out); });
    add("topological order", [=](auto policy) { succinct_topological_order(policy, *dag, out); });
    add("strong components",
        [=](auto policy) { succinct_strong_components(policy, *g, indices(n).data()); });
    add("streamed strong components",
        [=](auto policy) { succinct_for_each_strong_component(policy, *g, t); });
    add("strong partition", [=](auto policy) { succinct_strong_partition(policy, *g, t); });
    add("distances by sweeps", [=](auto policy) {
        succinct_dijkstra_shortest_paths(policy, *g, 0,
                                         boost::weight_map(boost::static_property_map<int>(1)));
    });
    add("Dijkstra", [=](auto policy) {
        succinct_dijkstra_shortest_paths(policy, *g, 0, nearest.weight_map(g_weights));
    });
    add("Prim", [=](auto policy) {
        succinct_prim_minimum_spanning_tree(
            policy, *u, boost::dummy_property_map(),
            nearest.weight_map(u_weights).distance_map(std::vector<double>(n).data()));
    });
    add("Prim without keys", [=](auto policy) {
        succinct_prim_minimum_spanning_tree(policy, *u, boost::dummy_property_map(),
                                            boost::weight_map(u_weights));
    });
    add("spanning forest", [=](auto policy) {
        succinct_minimum_spanning_forest(policy, *u, out, boost::weight_map(u_weights));
    });
    add("shortest-path tree", [=](auto policy) {
        succinct_shortest_path_tree(policy, *g, 0, t, boost::weight_map(g_weights));
    });
    add("articulation points",
        [=](auto policy) { succinct_articulation_points(policy, *u, out, dfs); });
    add("biconnected components",
        [=](auto policy) { succinct_for_each_biconnected_component(policy, *u, t); });
    add("odd cycle", [=](auto policy) { succinct_find_odd_cycle(policy, *u, out); });
    add("A*", [=](auto policy) {
        std::vector<double> distance(n, unreached);
        distance[0] = 0;
        succinct_astar_search_no_init(
            policy, *g, 0, [](std::size_t v) { return static_cast<double>(v % 5); },
            boost::visitor(boost::make_astar_visitor(all_events(t)))
                .weight_map(g_weights)
                .distance_map(distance.data()));
    });
    add("A* in a tree", [=](auto policy) {
        succinct_astar_search_tree(
            policy, *dag, 0, [](std::size_t) { return 0.0; },
            boost::visitor(boost::make_astar_visitor(all_events(t)))
                .weight_map(g_weights)
                .distance_map(std::vector<double>(n).data()));
    });
    add("Kruskal", [=](auto policy) {
        succinct_kruskal_minimum_spanning_tree(policy, *g, out, boost::weight_map(g_weights));
    });
    add("DAG paths", [=](auto policy) {
        succinct_dag_shortest_paths(
            policy, *dag, 0,
            nearest.weight_map(g_weights).distance_map(std::vector<double>(n).data()));
    });
    add("path", [=](auto policy) { succinct_find_path(policy, *g, 0, n - 1); });
    add("cycle", [=](auto policy) { succinct_find_cycle(policy, *u); });
    add("pruned BFS", [=](auto policy) {
        succinct_breadth_first_search(
            policy, *g, 0, boost::visitor(make_visitor().on_discover_vertex([t](std::size_t v) {
                return t(), v % 4 == 3 ? search_control::prune : search_control::proceed;
            })));
    });
    const auto walk = [t](const auto& range) { std::for_each(range.begin(), range.end(), t); };
    add("BFS range", [=](auto policy) { walk(breadth_first_range(policy, *g, 0)); });
    add("DFS range", [=](auto policy) { walk(depth_first_range(policy, *g, 0)); });
    const auto small_weights = boost::weight_map(boost::static_property_map<int>(1));
    add_unbudgeted("nearest-first range",
                   [=](auto policy) { walk(nearest_first_range(policy, *g, 0, small_weights)); });
    const auto ask = [=](auto finder) {
        finder(0, n / 2);
        finder.until(0, [=](std::size_t v) { return t(), v == n - 1; });
    };
    add("finder", [=](auto policy) { ask(make_path_finder(policy, *g)); });
    add("finder by weight", [=](auto policy) { ask(make_path_finder(policy, *g, small_weights)); });
    add("distance table", [=](auto policy) { make_distance_table(policy, *u, 0); });
    add("diameter", [=](auto policy) {
        succinct_diameter(policy, *u,
                          boost::visitor([t](const auto& r) { return t(), r.searches < 30; }));
    });
    return all;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_allocation_may_fail_and_each_event_may_throw) {
    algorithm_inputs in(random_graph(48, 130, 1));
    in.settings.capacity = 2;
    in.settings.coded_bytes = 1;
    struct thrown {};
    std::size_t events = 0;
    std::size_t throw_at = none;
    in.tick = [&] {
        if (events++ == throw_at)
            throw thrown();
    };
    for (const algorithm& a : every_algorithm(in)) {
        BOOST_TEST_CONTEXT(a.name) {
            const auto run = [&](std::size_t allocation, std::size_t event) {
                events = in.memory.allocations = 0;
                in.memory.fail_at = allocation;
                throw_at = event;
                const support::heap_meter heap;
                try {
                    a.call(false);
                } catch (const thrown&) {
                    BOOST_CHECK_EQUAL(heap.held_bytes(), 0U);
                    throw;
                }
            };
            run(none, none);
            const std::size_t all_allocations = in.memory.allocations;
            const std::size_t all_events = events;
            BOOST_CHECK_GT(a.is_default ? in.meter.peak() : all_allocations, 0U);
            for (std::size_t k = 0; k < all_allocations; ++k)
                BOOST_CHECK_THROW(run(k, none), std::bad_alloc);
            for (std::size_t k = 0; k < all_events; ++k)
                BOOST_CHECK_THROW(run(none, k), thrown);
            BOOST_CHECK_EQUAL(in.memory.held, 0U);
        }
    }
    BOOST_CHECK(in.settings.widenings > 0 && in.settings.restorations > 0 &&
                in.settings.refills > 0);
}

// The graph outgrows the bytes that a default call has on its own stack.
BOOST_AUTO_TEST_CASE(each_allocation_of_a_default_call_may_fail) {
    algorithm_inputs in(random_graph(700, 2000, 1));
    in.tick = [] {};
    std::size_t refusals = 0;
    for (const algorithm& a : every_algorithm(in)) {
        for (std::size_t k = 0; a.is_default; ++k, ++refusals) {
            bool threw = false;
            const auto [refused, held] = [&] {
                const support::heap_meter heap;
                heap.refuse_after(k);
                try {
                    a.call(false);
                } catch (const std::bad_alloc&) {
                    threw = true;
                }
                return std::pair(heap.has_refused(), heap.held_bytes());
            }();
            BOOST_CHECK_MESSAGE(threw == refused && held == 0, a.name << ", allocation " << k);
            if (!refused)
                break;
        }
    }
    BOOST_CHECK_GT(refusals, 50U);
}

BOOST_AUTO_TEST_CASE(the_announced_memory_is_never_exceeded) {
    for (const sample& s : {path(1), clique(60), star(12000), shuffled(path(12000), 1),
                            random_graph(6000, 24000, 2)}) {
        algorithm_inputs in(s);
        in.budget = 80;
        std::size_t events = 0;
        in.tick = [&] { ++events; };
        for (const algorithm& a : every_algorithm(in)) {
            BOOST_TEST_CONTEXT(a.name << " on " << s.name) {
                events = in.memory.peak = 0;
                const std::size_t announced = a.call(true);
                // A range or a finder is an object of some kilobytes, even if it is never to run.
                const bool is_object =
                    a.name.find("range") != std::string::npos || a.name.find("finder") == 0;
                BOOST_CHECK(events == 0 && in.memory.peak <= (is_object ? 5000U : 0U));
                a.call(false);
                BOOST_CHECK_LE(a.is_default ? in.meter.peak() : in.memory.peak, announced);
                // And it is of some use. The default has its allowance, and distances of its own.
                BOOST_CHECK_LE(announced, (a.name.find("nearest") == 0 ? 16 : 12) * s.n + 40000 +
                                              (a.is_default ? 768 * 1024 : 0));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_budget_is_refused_before_anything_is_allocated) {
    algorithm_inputs in(path(300000));
    in.budget = 0.5;
    in.tick = [] { BOOST_FAIL("an event came first"); };
    std::size_t refused = 0;
    for (const algorithm& a : every_algorithm(in)) {
        if (a.name.find("budget") != std::string::npos) {
            BOOST_CHECK_THROW(a.call(false), budget_too_small);
            ++refused;
        }
    }
    BOOST_CHECK(refused > 15 && in.memory.peak < 5000 &&
                in.memory.allocations == 4); // the objects of ranges and finders
}

BOOST_AUTO_TEST_CASE(hubs_in_lists_are_announced_too) {
    sample s = path(2000);
    for (std::size_t hub = 0; hub < s.n; hub += 100)
        s.edges.insert(s.edges.end(), 400, {hub, hub});
    const built<list_directed> g(s);
    watched_resource memory;
    probe small;
    small.capacity = 8;
    const auto policy =
        probed(space::fast.with_allocator(std::pmr::polymorphic_allocator<char>(&memory)), small);
    const auto search = [&](auto p) { breadth_depth_search(p, *g, jiang); };
    search(policy);
    BOOST_CHECK_GT(small.kept_frames, 0U);
    BOOST_CHECK_LE(memory.peak, working_memory(policy, search));
}
