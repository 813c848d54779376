// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

// Every range and iterator under the concepts of C++20: those that it must meet, and those that it
// must not.

#include <boost_succinct/all.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>
#include <list>
#include <ranges>
#include <vector>

namespace {

using namespace boost_succinct;

enum strength { single_pass, forward, bidirectional, random_access };

template <class Iterator>
constexpr strength strength_of = std::random_access_iterator<Iterator>   ? random_access
                                 : std::bidirectional_iterator<Iterator> ? bidirectional
                                 : std::forward_iterator<Iterator>       ? forward
                                                                         : single_pass;

template <class Iterator, strength Strength>
constexpr bool is_just = std::input_iterator<Iterator>&& std::sentinel_for<Iterator, Iterator>&&
                             strength_of<Iterator> ==
                         Strength&& std::sized_sentinel_for<Iterator, Iterator> ==
                         (Strength == random_access);

template <class Range, strength Strength, bool Sized>
constexpr bool is_range =
    std::ranges::input_range<Range>&& std::ranges::input_range<const Range>&&
            is_just<std::ranges::iterator_t<Range>, Strength>&& std::ranges::sized_range<Range> ==
        Sized&& std::ranges::sized_range<const Range> == Sized &&
    !std::ranges::borrowed_range<Range>;

template <class Graph, strength Vertices, strength Lists, strength Edges>
constexpr bool has_iterators = is_just<typename Graph::vertex_iterator, Vertices>&& is_just<
    typename Graph::out_edge_iterator, Lists>&& is_just<typename Graph::edge_iterator, Edges>&&
    is_just<typename Graph::adjacency_iterator, Lists>;

static_assert(is_range<choice_dictionary, forward, true>);
static_assert(is_range<ragged_dictionary, forward, true>);
static_assert(is_range<elias_fano, random_access, true>);

using two_way = compressed_graph<boost::bidirectionalS>;
static_assert(has_iterators<mapped_graph<>, random_access, random_access, bidirectional>);
static_assert(has_iterators<webgraph, random_access, random_access, bidirectional>);
static_assert(has_iterators<two_way, random_access, random_access, bidirectional>);
static_assert(is_just<two_way::in_edge_iterator, random_access>);
static_assert(is_just<two_way::inv_adjacency_iterator, random_access>);
static_assert(has_iterators<symmetric_view<two_way>, random_access, random_access, bidirectional>);
static_assert(has_iterators<undirected_view<two_way>, random_access, forward, bidirectional>);

using counted = decltype(make_implicit_graph(1, 1, std::plus<std::uint64_t>()));
using listed = decltype(make_implicit_graph(1, std::declval<std::list<int> (*)(std::uint64_t)>()));
static_assert(has_iterators<counted, random_access, random_access, bidirectional>);
static_assert(has_iterators<listed, random_access, bidirectional, bidirectional>);

// The iterator of vecS vertices is BGL's own.
static_assert(has_iterators<succinct_adjacency_list<boost::vecS, boost::listS>, bidirectional,
                            random_access, forward>);
static_assert(has_iterators<succinct_adjacency_list<boost::listS, boost::listS, boost::undirectedS>,
                            bidirectional, bidirectional, bidirectional>);

using graph =
    succinct_adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                            boost::property<boost::edge_weight_t, int>>;
using numbers = std::vector<std::size_t>;

graph path() {
    graph g;
    for (std::size_t v = 0; v < 9; ++v)
        add_edge(v, v + 1, 1, g);
    return g;
}

template <class Range>
numbers collect(Range&& range) {
#ifdef __cpp_lib_ranges_to_container
    return std::ranges::to<numbers>(std::forward<Range>(range));
#else
    numbers all;
    std::ranges::copy(range, std::back_inserter(all));
    return all;
#endif
}

} // namespace

BOOST_AUTO_TEST_CASE(a_search_is_a_single_pass_without_a_size) {
    const graph g = path();
    const auto check = [](auto make) {
        static_assert(is_range<decltype(make()), single_pass, false>);
        const auto vertex = [](const auto& step) { return step.vertex; };
        BOOST_CHECK(collect(std::views::transform(std::views::take(make(), 3), vertex)) ==
                    (numbers{0, 1, 2}));
        BOOST_CHECK_EQUAL(collect(std::views::transform(make(), vertex)).size(), 10U);
    };
    check([&] { return breadth_first_range(g, 0); });
    check([&] { return depth_first_range(g, 0); });
    check([&] { return nearest_first_range(g, 0); });
}

BOOST_AUTO_TEST_CASE(a_frontier_can_be_passed_twice) {
    std::size_t levels = 0;
    succinct_breadth_first_levels(path(), 0, [&](std::size_t level, const auto& frontier) {
        static_assert(is_range<std::decay_t<decltype(frontier)>, forward, true>);
        BOOST_CHECK(collect(frontier) == numbers{level} && collect(frontier) == numbers{level});
        ++levels;
    });
    BOOST_CHECK_EQUAL(levels, 10U);
}

BOOST_AUTO_TEST_CASE(vertices_and_edges_can_be_reversed) {
    const compressed_graph<> g(path());
    const auto [first, last] = vertices(g);
    BOOST_CHECK(numbers(std::reverse_iterator(first + 3), std::reverse_iterator(first)) ==
                (numbers{2, 1, 0}));
    BOOST_CHECK_EQUAL(*std::prev(last), 9U);
    BOOST_CHECK_EQUAL(target(*std::prev(out_edges(4, g).second), g), 5U);
}
