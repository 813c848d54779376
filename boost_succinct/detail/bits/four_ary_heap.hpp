// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_FOUR_ARY_HEAP_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_FOUR_ARY_HEAP_HPP

// std::push_heap and its kin for a heap with four children to a node and the item with the least
// `key` first. The standard's binary heap has twice the levels and mispredicts a branch on each;
// Boost.Heap's d_ary_heap does not let its owner filter the items in place.

#include <boost_succinct/detail/bits/config.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost_succinct::detail {

struct ignores_moves {
    template <class T>
    constexpr void operator()(std::size_t, const T&) const noexcept {}
};

/// Puts `item` into the hole at `at`, or above it, and calls filled(place, item) for each write.
/// This and sift_down break ties as BGL's d_ary_heap_indirect does.
template <class T, class Less, class Filled = ignores_moves>
BOOST_FORCEINLINE void sift_up(T* heap, std::size_t at, T item, Less& less, Filled filled = {}) {
    for (std::size_t parent = 0; at > 0 && less(item.key, heap[parent = (at - 1) / 4].key);
         at = parent) {
        filled(at, heap[parent]);
        heap[at] = std::move(heap[parent]);
    }
    filled(at, item);
    heap[at] = std::move(item);
}

/// Puts `item` into the hole at `at`, or below it.
template <class T, class Less, class Filled = ignores_moves>
BOOST_FORCEINLINE void sift_down(T* heap, std::size_t size, std::size_t at, T item, Less less,
                                 Filled filled = {}) {
    for (std::size_t first = 0; (first = 4 * at + 1) < size;) {
        std::size_t least = first;
        if (BOOST_LIKELY(first + 4 <= size)) {
            if constexpr (std::is_scalar_v<decltype(T::key)>) { // in registers, the winners need
                                                                // not be read again
                const auto a = heap[first].key, b = heap[first + 1].key, c = heap[first + 2].key,
                           d = heap[first + 3].key;
                const bool second = less(b, a);
                const bool fourth = less(d, c);
                const bool right = less(fourth ? d : c, second ? b : a);
                const std::size_t side = right ? 1 : 0; // arithmetic, as a branch would be a toss
                least = first + 2 * side +
                        ((side & std::size_t{fourth}) | (~side & std::size_t{second}));
            } else {
                const std::size_t left =
                    first + (less(heap[first + 1].key, heap[first].key) ? 1 : 0);
                const std::size_t right =
                    first + 2 + (less(heap[first + 3].key, heap[first + 2].key) ? 1 : 0);
                least = left + (right - left) *
                                   static_cast<std::size_t>(less(heap[right].key, heap[left].key));
            }
        } else {
            // The last child stands in for the missing ones, so that their number needs no branch.
            for (std::size_t k = 1; k < 3; ++k) {
                const std::size_t child = (std::min)(first + k, size - 1);
                least += (child - least) *
                         static_cast<std::size_t>(less(heap[child].key, heap[least].key));
            }
        }
        if (!less(heap[least].key, item.key))
            break;
        filled(at, heap[least]);
        heap[at] = std::move(heap[least]);
        at = least;
    }
    filled(at, item);
    heap[at] = std::move(item);
}

template <class T, class Less>
void heapify(T* heap, std::size_t size, Less& less) {
    for (std::size_t at = (size + 2) / 4; at-- > 0;)
        detail::sift_down(heap, size, at, std::move(heap[at]), less);
}

} // namespace boost_succinct::detail

#endif
