// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/detail/storage/write/list_encoder.ipp>
#include <boost_succinct/detail/storage/write/scratch.hpp>
#include <boost_succinct/graph/compressed_graph.hpp>
#include <boost_succinct/io/write_mapped_graph.hpp>

#include <boost/graph/kruskal_min_spanning_tree.hpp>

#include "support/bfs_oracle.hpp"
#include "support/probing.hpp"
#include "support/weight_oracle.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <random>
#include <set>

using namespace boost_succinct;
using namespace test;

namespace {

using directions = boost::mp11::mp_list<boost::directedS, boost::bidirectionalS, boost::undirectedS,
                                        ignore_directionS>;

// Lists of several blocks, with parallel edges and loops across their borders.
std::vector<sample> samples_with_hubs() {
    std::vector<sample> all = small_samples();
    for (const std::size_t n : {48U, 49U, 50U, 97U, 98U, 700U})
        all.push_back(star(n));
    all.push_back(random_graph(2, 400, 1));
    all.push_back(random_graph(9, 1500, 2));
    return all;
}

template <class Iterator>
void check_jumps(std::pair<Iterator, Iterator> list) {
    const std::vector<detail::compressed_edge> stepped(list.first, list.second);
    for (std::size_t k = 0; k < stepped.size(); ++k) {
        const auto ahead = static_cast<std::int64_t>(k);
        const detail::compressed_edge e = *(list.first + ahead);
        BOOST_REQUIRE(e == stepped[k] && e.weight_at == stepped[k].weight_at &&
                      *(list.second - (static_cast<std::int64_t>(stepped.size()) - ahead)) == e);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(is_the_graph_that_was_compressed, Direction, directions) {
    using graph = compressed_graph<Direction>;
    using edge = typename graph::edge_descriptor;
    constexpr bool two_way = !std::is_same_v<Direction, boost::directedS>;
    BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<graph>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<graph>));
    BOOST_CONCEPT_ASSERT((std::conditional_t<two_way, boost::BidirectionalGraphConcept<graph>,
                                             boost::IncidenceGraphConcept<graph>>));
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<graph, edge, boost::edge_weight_t>));

    using original = std::conditional_t<std::is_same_v<Direction, boost::undirectedS>,
                                        vec_undirected, vec_directed>;
    using shown =
        std::conditional_t<boost::is_undirected_graph<graph>::value, vec_undirected, vec_directed>;
    const weighting weigh = weightings[3];
    for (const sample& s : samples_with_hubs()) {
        const built<original> written(s);
        const graph g(*written, boost::weight_map(weigh.over(*written)));
        g.verify();
        plain_graph plain = flatten(g);
        plain_graph expected = built<shown>(s).plain;
        for (std::size_t v = 0; v < s.n; ++v) {
            std::sort(expected.out[v].begin(), expected.out[v].end());
            if (std::is_same_v<Direction, ignore_directionS>)
                std::sort(plain.out[v].begin(), plain.out[v].end());
        }
        BOOST_REQUIRE(plain.out == expected.out);

        const std::vector<edge> all(edges(g).first, edges(g).second);
        BOOST_REQUIRE(all.size() == s.edges.size() && num_edges(g) == all.size() &&
                      std::set<edge>(all.begin(), all.end()).size() == all.size());
        indices seen(all.size());
        const auto visit = [&](const edge& e) {
            const auto index = static_cast<std::size_t>(get(boost::edge_index, g, e));
            ++seen.at(index);
            BOOST_REQUIRE(all[index] == e && get(boost::edge_weight, g, e) == weigh.over(g)[e]);
        };
        for (std::uint64_t v = 0; v < s.n; ++v) {
            BOOST_REQUIRE_EQUAL(out_degree(v, g), plain.out[static_cast<std::size_t>(v)].size());
            std::for_each(out_edges(v, g).first, out_edges(v, g).second, visit);
            check_jumps(out_edges(v, g));
            if constexpr (two_way)
                for (const edge e : boost::make_iterator_range(in_edges(v, g))) {
                    BOOST_REQUIRE_EQUAL(target(e, g), v);
                    visit(e);
                }
        }
        BOOST_REQUIRE(seen == indices(all.size(), boost::is_undirected_graph<graph>::value ? 4
                                                  : two_way                                ? 2
                                                                                           : 1));
    }
}

BOOST_AUTO_TEST_CASE(bgl_searches_it) {
    const built<vec_undirected> written(random_graph(3000, 4000, 1));
    const weighting weigh = weightings[3];
    const compressed_undirected g(*written, boost::weight_map(weigh.over(*written)));
    std::vector<double> distance(3000);
    boost::dijkstra_shortest_paths(g, 0, boost::distance_map(map_over(distance, g)));
    BOOST_CHECK(distance == bgl_distances(written.plain, weigh, {0}));
    std::vector<compressed_undirected::edge_descriptor> forest;
    boost::kruskal_minimum_spanning_tree(g, std::back_inserter(forest));
    indices component(3000);
    BOOST_CHECK_EQUAL(boost::connected_components(g, component.data()), 3000 - forest.size());
    BOOST_CHECK(component == bgl_components(written.plain));
}

BOOST_AUTO_TEST_CASE(weights_take_the_narrowest_form_that_loses_nothing) {
    constexpr std::size_t m = 6400;
    const built<csr> g(path(m + 1));
    const auto bits_with = [&](const std::vector<double>& values) {
        std::vector<double> weights;
        for (std::size_t e = 0; e < m; ++e)
            weights.push_back(values[e % values.size()]);
        const compressed_graph<> small(*g, boost::weight_map(boost::make_iterator_property_map(
                                               weights.data(), get(boost::edge_index, *g))));
        for (const auto e : boost::make_iterator_range(edges(small)))
            BOOST_REQUIRE_EQUAL(detail::bits_of(get(boost::edge_weight, small, e)),
                                detail::bits_of(weights[static_cast<std::size_t>(e.source)]));
        return static_cast<double>(small.bytes()) * 8 / m;
    };
    const double none = bits_with({7});
    const double infinity = std::numeric_limits<double>::infinity();
    for (const auto& [values, bits] : {std::pair<std::vector<double>, int>{{1, 256}, 8},
                                       {{-3, 4}, 3},
                                       {{0.01, 10.24, 3.3}, 10},
                                       {{0.1F, -1e30F, infinity}, 32},
                                       {{0.0, -0.0}, 32},
                                       {{1.0 / 3, -1e300, 5e-324}, 64}}) {
        // Longer lists also lengthen their offsets.
        BOOST_CHECK_GE(bits_with(values) - none, bits - 1);
        BOOST_CHECK_LE(bits_with(values) - none, bits + 5);
    }
}

BOOST_AUTO_TEST_CASE(targets_and_offsets_beyond_32_bits) {
    std::vector<std::uint64_t> targets{0, 1, 1};
    for (unsigned bit = 2; bit < 55; ++bit)
        targets.push_back((std::uint64_t{1} << bit) + bit);
    std::sort(targets.begin(), targets.end());
    detail::paged_store store;
    store.write_at(4095, "", 1);
    detail::section_writer section(store, 0);
    detail::list_encoder encoder(section, 0);
    const std::array orders{static_cast<unsigned char>(encoder.orders().degree_order),
                            static_cast<unsigned char>(encoder.orders().first_order)};
    for (const std::uint64_t target : targets)
        encoder.add(target, 0);
    encoder.end_list();
    const std::uint64_t end = encoder.size();
    encoder.finish();
    const auto bytes = store.release();

    const detail::elias_fano_shape shape(2, std::uint64_t{1} << 50);
    std::vector<unsigned char> starts(static_cast<std::size_t>(shape.bytes()));
    detail::elias_fano_writer<detail::words_in_memory> writer(
        shape, [&](std::uint64_t at) { return detail::words_in_memory{starts.data() + at}; });
    writer.add(0);
    writer.add(end);
    writer.finish();
    const detail::compressed_lists lists{bytes.get(), orders.data(), {shape, starts.data()}};
    BOOST_REQUIRE_EQUAL(lists.degree(0), targets.size());
    for (std::size_t k = 0; k < targets.size(); ++k)
        BOOST_CHECK_EQUAL(lists.seek(0, k).neighbour, targets[k]);
}

BOOST_AUTO_TEST_CASE(an_undirected_graph_costs_no_more_per_arc) {
    const sample s = random_graph(20000, 100000, 1);
    BOOST_CHECK_LE(
        static_cast<double>((*built<compressed_undirected>(s)).bytes()),
        1.005 * static_cast<double>(compressed_graph<>(*built<csr>(with_both_arcs(s))).bytes()));
}

BOOST_AUTO_TEST_CASE(the_order_of_a_code_is_the_shortest) {
    std::mt19937_64 random(1);
    detail::order_learner learner;
    for (unsigned round = 0; round < 300; ++round) {
        std::vector<detail::word> numbers(1 + random() % 256);
        for (detail::word& x : numbers)
            learner.note(x = random() >> (9 + round % 55 + random() % (55 - round % 55)));
        const auto bits = [&](unsigned order) {
            std::uint64_t sum = 0;
            for (const detail::word x : numbers)
                sum += detail::golomb_bits(x, order);
            return sum;
        };
        unsigned chosen = 99;
        learner.update(chosen);
        for (unsigned order = 0; order < 56; ++order)
            BOOST_REQUIRE_LE(bits(chosen), bits(order));
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(an_empty_graph_has_the_writers_bytes, Direction, directions) {
    const compressed_graph<Direction> empty;
    const compressed_graph<Direction> written(0);
    BOOST_CHECK(std::equal(empty.data(), empty.data() + empty.bytes(), written.data(),
                           written.data() + written.bytes()));
}
