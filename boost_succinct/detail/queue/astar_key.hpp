// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUEUE_ASTAR_KEY_HPP
#define BOOST_SUCCINCT_DETAIL_QUEUE_ASTAR_KEY_HPP

#include <boost/config.hpp>

#include <type_traits>

namespace boost_succinct::detail {

template <class Cost, class Distance>
struct astar_key {
    Cost estimate; ///< of the whole way: `travelled`, and what the heuristic says is left
    Distance travelled;
};

/// The order of A*'s queue. Of two equal estimates, the one that has come further is nearer to the
/// goal. Without this a search on a grid would cover the whole plateau between its ends.
template <class Compare>
struct astar_order {
    template <class Cost, class Distance>
    BOOST_FORCEINLINE bool operator()(const astar_key<Cost, Distance>& a,
                                      const astar_key<Cost, Distance>& b) {
        if constexpr (std::is_arithmetic_v<Cost> && std::is_arithmetic_v<Distance>) // no branches
            return (int{less(a.estimate, b.estimate)} | (int{!less(b.estimate, a.estimate)} &
                                                         int{less(b.travelled, a.travelled)})) != 0;
        else
            return less(a.estimate, b.estimate) ||
                   (!less(b.estimate, a.estimate) && less(b.travelled, a.travelled));
    }

    template <class T>
    BOOST_FORCEINLINE bool less(const T& a, const T& b) {
        return static_cast<bool>(compare(a, b));
    }

    Compare compare;
};

} // namespace boost_succinct::detail

#endif
