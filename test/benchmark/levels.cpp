// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "harness.hpp"
#include "level_counter.hpp"

#include <boost_succinct/breadth_first_levels.hpp>
#include <boost_succinct/graph/symmetric_view.hpp>

namespace {

using namespace boost_succinct;

void run(bench::harness& h) {
    for (const std::string& family : h.among()) {
        const bench::graph& g = bench::make_graph(family, h.scale);
        std::vector<std::uint64_t> sizes;
        sizes.reserve(h.vertices() + 1);
        const auto bgl = [&] {
            boost::breadth_first_search(g, 0, boost::visitor(bench::level_counter(sizes)));
            std::uint64_t sum = 0;
            for (std::size_t level = 0; level < sizes.size(); ++level)
                sum += level * sizes[level];
            return sum;
        };
        const auto with_threads = [&](int k) {
            return [&g, k] {
                std::uint64_t sum = 0;
                succinct_breadth_first_levels(
                    make_symmetric_view(g), 0,
                    [&](std::size_t level, const auto& frontier) {
                        sum += level * frontier.size();
                    },
                    threads(k));
                return sum;
            };
        };
        std::vector<bench::contender> all{{"BGL", bgl}, {"1 thread", with_threads(1)}};
        if (has_threads)
            all.push_back({"2 threads", with_threads(2)});
        h.compare("BFS levels", family, all);
    }
}

const bench::suite registered("levels", run);

} // namespace
