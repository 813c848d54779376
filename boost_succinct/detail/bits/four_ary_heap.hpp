// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_FOUR_ARY_HEAP_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_FOUR_ARY_HEAP_HPP

// std::push_heap and its kin for a heap with four children to a node and the item with the least
// `key` first. The standard's binary heap has twice the levels and mispredicts a branch on each;
// Boost.Heap's d_ary_heap does not let its owner filter the items in place.

#include <boost_succinct/detail/bits/intrinsics.hpp>

namespace boost_succinct::detail {

struct ignores_moves {
    template <class T>
    constexpr void operator()(std::size_t, const T&) const noexcept {}
};

template <class T, class Filled>
BOOST_FORCEINLINE void fill_hole(T* heap, std::size_t at, T& item, Filled& filled) {
    T moved = std::move(item); // read before any store, or the loads would wait for those
    filled(at, moved);
    heap[at] = std::move(moved);
}

/// Puts `item` into the hole at `at`, or above it, and calls filled(place, item) for each write.
/// This and sift_down break ties as BGL's d_ary_heap_indirect does.
template <class T, class Less, class Filled = ignores_moves>
BOOST_FORCEINLINE void sift_up(T* heap, std::size_t at, T item, Less& less, Filled filled = {}) {
    for (std::size_t parent = 0; at > 0 && less(item.key, heap[parent = (at - 1) / 4].key);
         at = parent) {
        detail::fill_hole(heap, at, heap[parent], filled);
    }
    detail::fill_hole(heap, at, item, filled);
}

/// Which of four children is the first of the least. It takes no branch, as each would be a toss.
template <class T, class Less>
BOOST_FORCEINLINE std::size_t least_of_four(const T* child, Less& less) {
    using key = decltype(T::key);
    if constexpr (std::is_integral_v<key> && sizeof(key) <= 4 &&
                  std::is_same_v<Less, std::less<key>>) {
        // With its number below it, a key wins or loses in one comparison.
        const auto at = [&](unsigned k) BOOST_SUCCINCT_INLINE_LAMBDA {
            return (std::int64_t{child[k].key} * 4) + k;
        };
        return static_cast<std::size_t>(
            (std::min)((std::min)(at(0), at(1)), (std::min)(at(2), at(3))) & 3);
    } else if constexpr (std::is_scalar_v<key>) { // in registers, the winners need not be read
                                                  // again
        const key a = child[0].key, b = child[1].key, c = child[2].key, d = child[3].key;
        const bool second = less(b, a);
        const bool fourth = less(d, c);
        const std::size_t side = less(fourth ? d : c, second ? b : a) ? 1 : 0;
        return 2 * side + ((side & std::size_t{fourth}) | (~side & std::size_t{second}));
    } else {
        const auto lesser = [&](std::size_t a, std::size_t b) BOOST_SUCCINCT_INLINE_LAMBDA {
            return a + (b - a) * static_cast<std::size_t>(less(child[b].key, child[a].key));
        };
        return lesser(lesser(0, 1), lesser(2, 3));
    }
}

/// Moves `item` into the hole at `at`, or below it. It is copied last: it has often just been
/// written field by field, and a copy would wait for that.
template <class T, class Less, class Filled = ignores_moves>
BOOST_FORCEINLINE void sift_down(T* heap, std::size_t size, std::size_t at, T& item, Less less,
                                 Filled filled = {}) {
    for (std::size_t first = 4 * at + 1; first < size;) {
        T* const child = heap + first;
        std::size_t k = 0;
        if (BOOST_LIKELY(first + 4 <= size))
            k = detail::least_of_four(child, less);
        else
            for (std::size_t j = 1; first + j < size; ++j)
                k += (j - k) * static_cast<std::size_t>(less(child[j].key, child[k].key));
        if (!less(child[k].key, item.key))
            break;
        detail::fill_hole(heap, at, child[k], filled);
        at = first + k;
        first = 4 * first + 1 + 4 * k;
    }
    detail::fill_hole(heap, at, item, filled);
}

template <class T, class Less>
void heapify(T* heap, std::size_t size, Less& less) {
    for (std::size_t at = (size + 2) / 4; at-- > 0;) {
        T item = std::move(heap[at]);
        detail::sift_down(heap, size, at, item, less);
    }
}

} // namespace boost_succinct::detail

#endif
