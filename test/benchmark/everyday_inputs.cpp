// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include "everyday_inputs.hpp"

#include "real_graphs.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <cmath>
#include <random>

std::vector<bench::edge_list> bench::everyday_inputs(const std::string& family) {
    std::mt19937_64 random(1);
    std::vector<edge_list> all;
    const auto add = [&](std::size_t u, std::size_t v) {
        if (u != v)
            all.back().edges.push_back({u, v, 1 + static_cast<double>(random() % 1000000) / 10000});
    };
    if (family.find(' ') == std::string::npos) {
        for (const std::string& name : real_families({family})) {
            const real_graph real = load_graph(name, 0);
            const bool is_two_way = name != "cnr-2000" && name != "circuit";
            all.push_back({num_vertices(real.out), real.source, {}, is_two_way});
            for (const auto e : boost::make_iterator_range(edges(real.out)))
                if (!is_two_way || source(e, real.out) < target(e, real.out))
                    add(source(e, real.out), target(e, real.out));
        }
        return all;
    }

    constexpr std::size_t least_total = 1 << 15;
    const std::size_t n = std::stoul(family.substr(family.find(' ')));
    const std::size_t dimensions = family[0] == 'r' ? 0 : family[0] == 's' ? 2 : 3;
    for (std::size_t total = 0; total < least_total; total += n) {
        all.push_back({n, 0, {}, dimensions != 0});
        for (std::size_t e = 0; dimensions == 0 && e < 3 * n; ++e) {
            const std::size_t u = random() % n;
            add(u, random() % n);
        }
        const auto side =
            static_cast<std::size_t>(std::lround(dimensions == 2 ? std::sqrt(n) : std::cbrt(n)));
        for (std::size_t v = 0; v < n; ++v)
            for (std::size_t d = 0, step = 1; d < dimensions; ++d, step *= side)
                if (v / step % side + 1 < side && (dimensions == 3 || random() % 10 != 0))
                    add(v, v + step);
    }
    // The source must not be a vertex that reaches nothing.
    for (edge_list& list : all)
        list.source = list.edges[list.edges.size() / 2].u;
    return all;
}
