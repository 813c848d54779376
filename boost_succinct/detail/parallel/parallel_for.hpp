// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_PARALLEL_PARALLEL_FOR_HPP
#define BOOST_SUCCINCT_DETAIL_PARALLEL_PARALLEL_FOR_HPP

// The library's only use of OpenMP.

#include <boost_succinct/detail/bits/intrinsics.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <exception>

namespace boost_succinct::detail {

inline word load_shared(const word& w) noexcept {
    word value = 0;
#ifdef _OPENMP
#pragma omp atomic read
#endif
    value = w;
    return value;
}

/// Sets the bits of `mask`, and returns the word as it was.
inline word or_shared(word& w, word mask) noexcept {
    word old = 0;
#ifdef _OPENMP
#pragma omp atomic capture
#endif
    {
        old = w;
        w |= mask;
    }
    return old;
}

/// Calls f(first, last) for pieces of [0, count) on up to `threads` threads. The first exception
/// stops the others from taking more pieces, and is thrown again in the caller.
template <class F>
void parallel_for(std::size_t count, std::size_t piece, [[maybe_unused]] int threads, F f) {
    std::atomic<std::size_t> next{0};
    std::atomic<bool> failed{false};
    std::exception_ptr error;
#ifdef _OPENMP
#pragma omp parallel num_threads(threads)
#endif
    {
        BOOST_TRY {
            for (std::size_t first = 0; !failed && (first = next.fetch_add(piece)) < count;)
                f(first, (std::min)(first + piece, count));
        }
        BOOST_CATCH(...) {
            if (!failed.exchange(true))
                error = std::current_exception();
        }
        BOOST_CATCH_END
    }
    if (error)
        std::rethrow_exception(error);
}

} // namespace boost_succinct::detail

#endif
