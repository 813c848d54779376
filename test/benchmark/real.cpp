// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// The everyday calls on real graphs, and on thin ones that are numbered in order. It uses nothing
// that a released version lacks, since test/benchmark/against builds it on those too.

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dag_shortest_paths.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/strong_components.hpp>

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/connected_components.hpp>
#include <boost_succinct/dag_shortest_paths.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/dijkstra_shortest_paths.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>
#include <boost_succinct/search_ranges.hpp>
#include <boost_succinct/strong_components.hpp>

#include "harness.hpp"
#include "real_graphs.hpp"

#include <boost/graph/filtered_graph.hpp>

#include <numeric>

namespace {

using namespace boost_succinct;
using bench::vertex;

struct turn_counter : boost::default_dijkstra_visitor {
    template <class Graph>
    void examine_vertex(vertex, const Graph&) {
        ++*turns;
    }

    std::uint64_t* turns;
};

struct shows_all {
    bool operator()(vertex v) const { return v < n; }

    vertex n = 0;
};

class cells {
public:
    cells(bench::harness& h, std::string family, unsigned scale)
        : h_(h), family_(std::move(family)), graphs_(bench::load_graph(family_, scale)),
          g_(graphs_.out), s_(graphs_.source), values_(num_vertices(g_)) {}

    void breadth_first() {
        const auto record = boost::visitor(boost::make_bfs_visitor(
            boost::record_distances(values_.data(), boost::on_tree_edge())));
        const compressed_graph<> small(g_);
        compare("BFS distances",
                {{"BGL", summed([&] { boost::breadth_first_search(g_, s_, record); })},
                 {"the twin", summed([&] { succinct_breadth_first_search(g_, s_, record); })},
                 {"the range", summed([&] {
                      for (const auto& step : breadth_first_range(g_, s_))
                          values_[step.vertex] = static_cast<vertex>(step.depth);
                  })},
                 {"levels, two threads", summed([&] {
                      succinct_breadth_first_levels(
                          g_, s_, [](std::size_t, const auto&) {},
                          threads(2).distance_map(values_.data()));
                  })},
                 {"compressed_graph",
                  summed([&] { succinct_breadth_first_search(small, s_, record); })}});
    }

    void depth_first() {
        const auto record = boost::visitor(boost::make_dfs_visitor(
            boost::record_predecessors(values_.data(), boost::on_tree_edge())));
        compare("DFS predecessors",
                {{"BGL", summed([&] { boost::depth_first_search(g_, record); })},
                 {"the twin", summed([&] { succinct_depth_first_search(g_, record); })},
                 {"budget(2)",
                  summed([&] { succinct_depth_first_search(space::budget(2.0), g_, record); })}});
    }

    void components() {
        const auto view = make_symmetric_view(g_);
        const auto filtered =
            boost::make_filtered_graph(view, boost::keep_all(), shows_all{num_vertices(g_)});
        compare("components",
                {{"BGL", summed([&] { boost::connected_components(g_, values_.data()); })},
                 {"the twin", summed([&] { succinct_connected_components(view, values_.data()); })},
                 {"under a filter",
                  summed([&] { succinct_connected_components(filtered, values_.data()); })}});
    }

    void strong_components() {
        const auto note = [&](vertex v, std::size_t k) { values_[v] = static_cast<vertex>(k); };
        compare(
            "strong components",
            {{"BGL", [&] { return boost::strong_components(g_, map()); }},
             {"the twin", [&] { return succinct_strong_components(g_, map()); }},
             {"partition", [&] { return succinct_strong_partition(graphs_.both_ways, note); }}});
    }

    /// Each contender makes so many searches.
    void dijkstra(std::size_t times = 1) {
        const auto params = boost::weight_map(get(&bench::arc::weight, g_)).distance_map(map());
        std::uint64_t turns = 0;
        const auto watched = params.visitor(turn_counter{{}, &turns});
        const auto often = [&](auto search) {
            return summed([=] {
                for (std::size_t k = 0; k < times; ++k)
                    search();
            });
        };
        compare("Dijkstra",
                {{"BGL", often([&] { boost::dijkstra_shortest_paths(g_, s_, params); })},
                 {"the twin", often([&] { succinct_dijkstra_shortest_paths(g_, s_, params); })},
                 {"with a visitor",
                  often([&] { succinct_dijkstra_shortest_paths(g_, s_, watched); })}});
    }

    void acyclic() {
        std::vector<vertex> parents(values_.size());
        const auto params = boost::weight_map(get(&bench::arc::weight, g_)).distance_map(map());
        const auto tree = params.predecessor_map(parents.data());
        compare(
            "acyclic paths",
            {{"BGL", summed([&] { boost::dag_shortest_paths(g_, s_, params); })},
             {"the twin", summed([&] { succinct_dag_shortest_paths(g_, s_, params); })},
             {"with predecessors", summed([&] { succinct_dag_shortest_paths(g_, s_, tree); })}});
    }

    void rename(std::string family) { family_ = std::move(family); }

private:
    using vertex_map =
        boost::iterator_property_map<vertex*, boost::typed_identity_property_map<vertex>>;

    vertex_map map() { return {values_.data(), {}}; }

    // A sample of the values serves as the checksum, since adding up all would show in the times.
    template <class Search>
    bench::job summed(Search search) {
        return [this, search] {
            constexpr std::size_t step = 61;
            for (std::size_t v = 0; v < values_.size(); v += step)
                values_[v] = 0;
            values_[s_] = 0;
            search();
            std::uint64_t sum = 0;
            for (std::size_t v = 0; v < values_.size(); v += step)
                sum += values_[v];
            return sum;
        };
    }

    void compare(const char* name, const std::vector<bench::contender>& all) {
        h_.compare(name, family_, all, values_.size());
    }

    bench::harness& h_;
    std::string family_;
    bench::real_graph graphs_;
    const bench::graph& g_;
    vertex s_;
    std::vector<vertex> values_;
};

void run(bench::harness& h) {
    std::vector<std::string> families = bench::real_families();
    families.insert(families.end(), {"mesh", "line", "broom", "strip", "chain", "uniform"});
    const unsigned repeats = std::exchange(h.repeats, 2 * h.repeats); // each run is short
    for (const std::string& family : h.among(families)) {
        cells each(h, family, (std::min)(h.scale, family == "uniform" ? 18U : 20U));
        each.breadth_first();
        each.depth_first();
        if (family != "cnr-2000" && family != "circuit" && family != "chain")
            each.components();
        each.strong_components();
        each.dijkstra();
        if (family == "circuit")
            each.acyclic();
    }
    h.repeats = repeats;
}

void run_small(bench::harness& h) {
    const unsigned repeats = std::exchange(h.repeats, 3 * h.repeats);
    for (const unsigned scale : {4U, 6U, 8U, 10U, 12U}) {
        cells each(h, "grid", scale);
        each.rename(std::to_string(1U << scale));
        each.dijkstra(std::size_t{1} << (17 - scale));
    }
    h.repeats = repeats;
}

const bench::suite real("real", run);
const bench::suite small_grids("small-grids", run_small);

} // namespace
