// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_FOUR_ARY_HEAP_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_FOUR_ARY_HEAP_HPP

// std::push_heap and its kin for a heap with four children to a node and the least item first.
// The standard's binary heap has twice the levels and mispredicts a branch on each; Boost.Heap's
// d_ary_heap does not let its owner filter the items in place.

#include <boost_succinct/detail/bits/config.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <utility>

namespace boost_succinct::detail {

/// Puts `item` into the hole at `at`, or above it.
template <class T, class Less>
BOOST_FORCEINLINE void sift_up(T* heap, std::size_t at, T item, Less less) {
    for (std::size_t parent = 0; at > 0 && less(item, heap[parent = (at - 1) / 4]); at = parent)
        heap[at] = std::move(heap[parent]);
    heap[at] = std::move(item);
}

/// Puts `item` into the hole at `at`, or below it.
template <class T, class Less>
BOOST_FORCEINLINE void sift_down(T* heap, std::size_t size, std::size_t at, T item, Less less) {
    for (std::size_t first = 0; (first = 4 * at + 1) < size;) {
        std::size_t least = first;
        if (BOOST_LIKELY(first + 4 <= size)) {
            const std::size_t left = first + (less(heap[first + 1], heap[first]) ? 1 : 0);
            const std::size_t right = first + 2 + (less(heap[first + 3], heap[first + 2]) ? 1 : 0);
            least = left + (right - left) * static_cast<std::size_t>(less(heap[right], heap[left]));
        } else {
            for (std::size_t child = first + 1; child < size; ++child)
                least = less(heap[child], heap[least]) ? child : least;
        }
        if (!less(heap[least], item))
            break;
        heap[at] = std::move(heap[least]);
        at = least;
    }
    heap[at] = std::move(item);
}

template <class T, class Less>
void heapify(T* heap, std::size_t size, Less less) {
    for (std::size_t at = (size + 2) / 4; at-- > 0;)
        detail::sift_down(heap, size, at, std::move(heap[at]), less);
}

} // namespace boost_succinct::detail

#endif
