// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Threads that edit the out-edges of vertices of their own, as BGL's directedS class allows.

#include <boost_succinct/adjacency_list.hpp>

#include <boost/mp11/list.hpp>
#include <boost/test/unit_test.hpp>

#include <thread>
#include <vector>

namespace list_threads {

using boost::directedS, boost::no_property;

template <class Edges, class Vertices, class Bundle>
struct kind {
    using ours =
        boost_succinct::succinct_adjacency_list<Edges, Vertices, directedS, std::size_t, Bundle>;
    using bgl = boost::adjacency_list<Edges, Vertices, directedS, std::size_t, Bundle>;
};

using kinds = boost::mp11::mp_list<kind<boost::vecS, boost::vecS, no_property>,
                                   kind<boost::listS, boost::listS, std::size_t>,
                                   kind<boost::setS, boost::vecS, std::size_t>>;

/// Neighbouring vertices, whose lists share their memory, belong to different threads.
template <class Graph>
std::vector<std::size_t> edited_by(std::size_t threads) {
    constexpr std::size_t n = 1500;
    constexpr bool has_bundles = std::is_same_v<typename Graph::edge_bundled, std::size_t>;
    Graph g;
    std::vector<typename Graph::vertex_descriptor> all;
    while (all.size() < n)
        all.push_back(add_vertex(all.size(), g));
    const auto edit = [&](std::size_t u) {
        std::vector<typename Graph::edge_descriptor> added;
        for (std::size_t k = 0; k < (u % 100 == 0 ? 400 : 12); ++k) {
            added.push_back(add_edge(all[u], all[(u + k) % n], g).first);
            if constexpr (has_bundles)
                g[added.back()] = u * k;
        }
        remove_edge(added[3], g);
        remove_edge(all[u], all[(u + 5) % n], g);
        remove_out_edge_if(
            all[u], [&](const auto& e) { return g[target(e, g)] % 3 == 0; }, g);
        if (u % 7 == 0)
            clear_out_edges(all[u], g);
    };
    std::vector<std::thread> team;
    for (std::size_t t = 0; t < threads; ++t)
        team.emplace_back([&, t] {
            for (std::size_t u = t; u < n; u += threads)
                edit(u);
        });
    for (std::thread& thread : team)
        thread.join();

    std::vector<std::size_t> shown{num_edges(g)};
    for (const auto e : boost::make_iterator_range(edges(g))) {
        shown.insert(shown.end(), {g[source(e, g)], g[target(e, g)]});
        if constexpr (has_bundles)
            shown.push_back(g[e]);
    }
    return shown;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(threads_edit_their_own_sources, Kind, kinds) {
    BOOST_CHECK(edited_by<typename Kind::ours>(4) == edited_by<typename Kind::bgl>(1));
}

} // namespace list_threads
