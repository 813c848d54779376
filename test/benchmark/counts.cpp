// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "../support/dense_family.hpp"
#include "harness.hpp"

#include <boost_succinct/breadth_depth_search.hpp>
#include <boost_succinct/depth_first_search.hpp>
#include <boost_succinct/reverse_depth_first_search.hpp>

namespace {

using namespace boost_succinct;

// The ratio column holds the edges read for each arc.
template <class Search>
void count(bench::harness& h, const char* algorithm, Search search) {
    for (const auto& [scale, degree] :
         {std::pair(18U, 4U), {21U, 4U}, {18U, 64U}, {18U, 1024U}, {17U, 4096U}}) {
        std::uint64_t reads = 0;
        const test::inflated_path family{std::uint64_t{1} << scale, degree, &reads};
        const auto n = static_cast<std::size_t>(family.n);
        const auto row = [&](const char* name, const auto& policy) {
            reads = 0;
            const support::cost cost = support::measure([&] { search(policy, family.graph()); });
            h.record(algorithm,
                     "2^" + std::to_string(detail::bit_width(n) - 1) + "^ × " +
                         std::to_string(family.degree),
                     name, cost,
                     static_cast<double>(reads) / static_cast<double>(family.n * family.degree), n);
            return cost.bits_per(n);
        };
        row("fast", space::fast);
        row("budget as loglog", space::budget(row("loglog", space::loglog)));
        row("loglog(4)", space::loglog(4));
        row("budget as logstar", space::budget(row("logstar", space::logstar)));
    }
}

struct finish_counter : boost::default_dfs_visitor {
    template <class Graph>
    void finish_vertex(std::uint64_t, const Graph&) const {
        ++*finished;
    }
    std::uint64_t* finished;
};

void run_counts(bench::harness& h) {
    std::uint64_t finished = 0;
    const auto params = boost::visitor(finish_counter{{}, &finished});
    count(h, "DFS", [&](const auto& policy, const auto& g) {
        succinct_depth_first_search(policy, g, params);
    });
    count(h, "Horowitz-Sahni", [&](const auto& policy, const auto& g) {
        breadth_depth_search(policy, g, horowitz_sahni, params);
    });
    count(h, "reverse DFS", [&](const auto& policy, const auto& g) {
        succinct_reverse_depth_first_search(policy, g, params);
    });
}

const bench::suite counts("counts", run_counts);

} // namespace
