// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_GRAPH_NEIGHBOUR_FUNCTIONS_HPP
#define BOOST_SUCCINCT_DETAIL_GRAPH_NEIGHBOUR_FUNCTIONS_HPP

// The two forms of an implicit graph's neighbour function, behind one interface.

#include <boost/iterator/advance.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/distance.hpp>
#include <boost/range/end.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost_succinct::detail {

/// Out-edge number `position` of `source`.
struct implicit_edge {
    std::uint64_t source = 0;
    std::uint64_t position = 0;

    friend bool operator==(const implicit_edge& a, const implicit_edge& b) noexcept {
        return a.source == b.source && a.position == b.position;
    }
    friend bool operator!=(const implicit_edge& a, const implicit_edge& b) noexcept {
        return !(a == b);
    }
    friend bool operator<(const implicit_edge& a, const implicit_edge& b) noexcept {
        return std::tie(a.source, a.position) < std::tie(b.source, b.position);
    }
};

/// degree(v), or a constant, and neighbour(v, k).
template <class Degree, class Neighbour>
struct indexed_neighbours {
    using edge = implicit_edge;

    class iterator
        : public boost::iterator_facade<iterator, edge, boost::random_access_traversal_tag, edge> {
    public:
        iterator() = default;
        explicit iterator(edge e) noexcept : e_(e) {}

    private:
        friend boost::iterator_core_access;
        edge dereference() const noexcept { return e_; }
        bool equal(const iterator& other) const noexcept {
            return e_.position == other.e_.position;
        }
        void increment() noexcept { ++e_.position; }
        void decrement() noexcept { --e_.position; }
        void advance(std::ptrdiff_t n) noexcept { e_.position += static_cast<std::uint64_t>(n); }
        std::ptrdiff_t distance_to(const iterator& other) const noexcept {
            return static_cast<std::ptrdiff_t>(other.e_.position - e_.position);
        }

        edge e_;
    };

    std::uint64_t out_degree([[maybe_unused]] std::uint64_t v) const {
        if constexpr (std::is_integral_v<Degree>)
            return static_cast<std::uint64_t>(degree);
        else
            return static_cast<std::uint64_t>(degree(v));
    }
    std::pair<iterator, iterator> out_edges(std::uint64_t v) const {
        return {iterator({v, 0}), iterator({v, out_degree(v)})};
    }
    std::uint64_t target(const edge& e) const {
        return static_cast<std::uint64_t>(neighbour(e.source, e.position));
    }

    Degree degree;
    Neighbour neighbour;
};

/// neighbours(v), a range. One returned by value is kept alive by its iterators.
template <class Neighbours>
struct listed_neighbours {
    using result = std::invoke_result_t<const Neighbours&, std::uint64_t>;
    using range = const std::remove_reference_t<result>;
    using holder =
        std::conditional_t<std::is_lvalue_reference_v<result>, range*, std::shared_ptr<range>>;

    struct edge : implicit_edge {
        std::uint64_t target = 0;
    };

    using range_iterator = decltype(boost::begin(std::declval<range&>()));

    class iterator
        : public boost::iterator_facade<
              iterator, edge, typename boost::iterator_traversal<range_iterator>::type, edge> {
    public:
        iterator() = default;
        iterator(implicit_edge e, holder list, range_iterator at)
            : e_(e), list_(std::move(list)), at_(at) {}

    private:
        friend boost::iterator_core_access;
        edge dereference() const { return {e_, static_cast<std::uint64_t>(*at_)}; }
        // By position, so that iterators from two calls of out_edges compare as they would on a
        // stored graph.
        bool equal(const iterator& other) const noexcept {
            return e_.position == other.e_.position;
        }
        std::ptrdiff_t distance_to(const iterator& other) const noexcept {
            return static_cast<std::ptrdiff_t>(other.e_.position - e_.position);
        }
        void increment() { advance(1); }
        void decrement() { advance(-1); }
        void advance(std::ptrdiff_t n) {
            boost::iterators::advance(at_, n);
            e_.position += static_cast<std::uint64_t>(n);
        }

        implicit_edge e_;
        holder list_{};
        range_iterator at_{};
    };

    std::uint64_t out_degree(std::uint64_t v) const {
        return static_cast<std::uint64_t>(boost::distance(neighbours(v)));
    }
    std::pair<iterator, iterator> out_edges(std::uint64_t v) const {
        holder list{};
        if constexpr (std::is_lvalue_reference_v<result>)
            list = std::addressof(neighbours(v));
        else
            list = std::make_shared<range>(neighbours(v));
        return {iterator({v, 0}, list, boost::begin(*list)),
                iterator({v, static_cast<std::uint64_t>(boost::distance(*list))}, list,
                         boost::end(*list))};
    }
    static std::uint64_t target(const edge& e) noexcept { return e.target; }

    Neighbours neighbours;
};

} // namespace boost_succinct::detail

#endif
