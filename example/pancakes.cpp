// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// How many flips sort a stack of 10 pancakes? Searches all 3,628,800 stacks with BGL and with
// boost_succinct.

#include "support/level_counter.hpp"
#include "support/measure.hpp"
#include "support/pancake_graph.hpp"

#include <boost_succinct/breadth_first_search.hpp>

#include <cstdint>
#include <iomanip>
#include <iostream>
#include <vector>

int main() {
    const auto g = support::make_pancake_graph<10>();
    std::vector<std::uint64_t> theirs;
    std::vector<std::uint64_t> ours;

    const support::cost bgl = support::measure(
        [&] { boost::breadth_first_search(g, 0, boost::visitor(support::level_counter(theirs))); });
    const support::cost succinct = support::measure([&] {
        boost_succinct::succinct_breadth_first_search(g, 0,
                                                      boost::visitor(support::level_counter(ours)));
    });
    if (ours != theirs) {
        std::cerr << "the two searches disagree\n";
        return 1;
    }

    const auto row = [](const auto& label, const auto& left, const auto& right) {
        std::cout << std::left << std::setw(24) << label << std::right << std::setw(12) << left
                  << std::setw(16) << right << '\n';
    };
    const auto n = static_cast<std::size_t>(num_vertices(g));
    std::cout << "All " << n << " stacks of 10 pancakes\n\n" << std::fixed << std::setprecision(2);
    row("flips to sort", "BGL", "boost_succinct");
    for (std::size_t level = 0; level < ours.size(); ++level)
        row(level, theirs[level], ours[level]);
    std::cout << '\n';
    row("seconds", bgl.seconds, succinct.seconds);
    row("working memory, bytes", bgl.bytes, succinct.bytes);
    row("bits per vertex", bgl.bits_per(n), succinct.bits_per(n));
}
