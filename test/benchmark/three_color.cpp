// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "peers.hpp"

#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

#include <numeric>

namespace {

using namespace boost_succinct;

void compare(bench::harness& h, const std::string& family,
             std::initializer_list<unsigned> tradeoffs) {
    const bench::graph& g = bench::make_graph(family, h.scale);
    const auto view = make_symmetric_view(g);
    std::vector<std::uint32_t> distance(h.vertices());
    const auto params = boost::visitor(
        boost::make_bfs_visitor(boost::record_distances(distance.data(), boost::on_tree_edge())));
    const auto summed = [&](auto search) {
        return [&distance, search] {
            std::fill(distance.begin(), distance.end(), 0);
            search();
            return std::accumulate(distance.begin(), distance.end(), std::uint64_t{0});
        };
    };
    std::vector<bench::contender> all{
        {"BGL", summed([&] { boost::breadth_first_search(g, 0, params); })},
        {"fast", summed([&] { succinct_breadth_first_search(view, 0, params); })},
        {"ternary",
         summed([&] { succinct_breadth_first_search(space::ternary, view, 0, params); })}};
    for (const unsigned t : tradeoffs)
        all.push_back({"minimal(" + std::to_string(t) + ')', summed([&, t] {
                           succinct_breadth_first_search(space::minimal(t), view, 0, params);
                       })});
    h.compare("BFS distances", family, with_peers(h, bench::task::distances, g, all));
}

void run(bench::harness& h) {
    for (const std::string& family : h.among())
        compare(h, family, {1});
}

void run_tradeoff(bench::harness& h) {
    for (const std::string& family : h.among({"uniform"}))
        compare(h, family, {1, 2, 4, 64});
}

const bench::suite policies("three-color", run);
const bench::suite tradeoff("minimal-tradeoff", run_tradeoff);

} // namespace
