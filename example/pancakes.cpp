// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// How many flips sort a stack of pancakes? Usage: pancakes [PANCAKES [THREADS]]
//
// Without arguments, searches all 3,628,800 stacks of 10 with BGL and with boost_succinct. With
// them, runs only the level search, which reaches sizes that BGL's queue does not.

#include "support/measure.hpp"
#include "support/pancake_graph.hpp"
#include "support/progress.hpp"
#include "support/table_row.hpp"

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/breadth_first_search.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

#include <boost/lexical_cast.hpp>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

namespace {

using support::row;

template <class... Costs>
void print_costs(std::size_t n, const Costs&... costs) {
    std::cout << '\n';
    row("seconds", costs.seconds...);
    row("working memory, bytes", costs.bytes...);
    row("bits per vertex", costs.bits_per(n)...);
}

void compare_with_bgl() {
    // A flip undoes itself, which the view tells both searches.
    const auto flips = support::make_pancake_graph(10);
    const auto g = boost_succinct::make_symmetric_view(flips);
    using distances = std::vector<std::uint8_t>;
    const auto recording = [](distances& into) {
        return boost::visitor(
            boost::make_bfs_visitor(boost::record_distances(into.data(), boost::on_tree_edge())));
    };
    distances theirs(static_cast<std::size_t>(num_vertices(g)));
    distances ours = theirs;
    const support::cost bgl =
        support::measure([&] { boost::breadth_first_search(g, 0, recording(theirs)); });
    const support::cost succinct = support::measure(
        [&] { boost_succinct::succinct_breadth_first_search(g, 0, recording(ours)); });
    if (ours != theirs)
        throw std::logic_error("the two searches disagree");

    std::cout << "All " << num_vertices(g) << " stacks of 10 pancakes\n\n";
    row("flips to sort", "BGL", "boost_succinct");
    for (int level = 0; level <= *std::max_element(ours.begin(), ours.end()); ++level)
        row(level, std::count(theirs.begin(), theirs.end(), level),
            std::count(ours.begin(), ours.end(), level));
    print_costs(static_cast<std::size_t>(num_vertices(g)), bgl, succinct);
}

void search_levels(int pancakes, int threads) {
    const auto flips = support::make_pancake_graph(pancakes);
    std::vector<std::size_t> sizes;
    const support::cost cost = support::measure([&] {
        support::progress progress("searching", num_vertices(flips));
        const auto sink = [&](std::size_t, const auto& frontier) {
            progress.advance(sizes.emplace_back(frontier.size()));
        };
        // A flip undoes itself, so the view gives in-edges, and with them bottom-up steps.
        boost_succinct::succinct_breadth_first_levels(boost_succinct::make_symmetric_view(flips), 0,
                                                      sink, boost_succinct::threads(threads));
    });

    std::cout << "All " << num_vertices(flips) << " stacks of " << pancakes << " pancakes\n\n";
    row("flips to sort", "stacks");
    for (std::size_t level = 0; level < sizes.size(); ++level)
        row(level, sizes[level]);
    print_costs(static_cast<std::size_t>(num_vertices(flips)), cost);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc > 1)
        search_levels(boost::lexical_cast<int>(argv[1]),
                      argc > 2
                          ? boost::lexical_cast<int>(argv[2])
                          : static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U)));
    else
        compare_with_bgl();
} catch (const std::exception& e) {
    std::cerr << "pancakes: " << e.what() << "\nUsage: pancakes [PANCAKES [THREADS]]\n";
    return 1;
}
