// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Shapes on which a short cut of some engine could cost far more than it saves.

#include "samples.hpp"

#include <algorithm>
#include <cmath>

namespace test {

sample broom(std::size_t n) {
    sample s{"broom", n, {}};
    for (std::size_t v = 1; v < n; ++v)
        s.edges.emplace_back(std::min(v - 1, n / 2), v);
    return s;
}

sample comb(std::size_t n, std::size_t tooth) {
    sample s{"comb " + std::to_string(tooth), n, {}};
    for (std::size_t v = 1; v < n; ++v)
        s.edges.emplace_back(v % (tooth + 1) == 0 ? v - tooth - 1 : v - 1, v);
    return s;
}

sample chains_off_a_hub(std::size_t n, std::size_t length) {
    sample s = star(n);
    s.name = "chains off a hub";
    for (std::size_t v = 1; v + 1 < n; ++v)
        if (v % length != 0)
            s.edges.emplace_back(v, v + 1);
    return s;
}

namespace {

sample levels_and_clique(const char* name, std::size_t n, std::size_t clique, bool attached) {
    sample s{name, n, {}};
    std::size_t first = 0;
    std::size_t next = 1;
    for (bool wide = true; next + clique + n / 10 < n; wide = !wide) {
        const std::size_t size = (n - clique - next) / (wide ? 3 : 12) + 1;
        for (std::size_t k = 0; k < size; ++k)
            s.edges.emplace_back(first + k % (next - first), next + k);
        first = next;
        next += size;
    }
    for (; next < n - clique + (attached ? 1 : 0); ++next)
        s.edges.emplace_back(next - 1, next);
    for (std::size_t u = n - clique; u < n; ++u)
        for (std::size_t v = u + 1; v < n; ++v)
            s.edges.emplace_back(u, v);
    return s;
}

std::size_t root_of(std::size_t x) {
    return static_cast<std::size_t>(std::sqrt(static_cast<double>(x)));
}

} // namespace

sample lollipop(std::size_t n) {
    return levels_and_clique("lollipop", n, root_of(4 * n), true);
}

sample detached_lollipop(std::size_t n) {
    return levels_and_clique("detached lollipop", n, root_of(16 * n), false);
}

std::vector<sample> families(std::size_t n, std::uint64_t seed) {
    return {star(n),
            broom(n),
            comb(n, 3),
            comb(n, 250),
            chains_off_a_hub(n, 400),
            lollipop(n),
            detached_lollipop(n),
            clique(root_of(2 * n)),
            grid(root_of(n), root_of(n)),
            shuffled(path(n), seed),
            random_graph(n, 3 * n, seed)};
}

} // namespace test
