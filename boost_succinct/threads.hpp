// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_THREADS_HPP
#define BOOST_SUCCINCT_THREADS_HPP

#include <boost/graph/named_function_params.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost_succinct {

struct threads_t {};

/// Whether this translation unit is compiled with OpenMP. Without it, threads(k) means one thread.
#ifdef _OPENMP
constexpr bool has_threads = true;
#else
constexpr bool has_threads = false;
#endif

/// A named parameter, to which BGL's can be chained: threads(4).distance_map(d). Wide levels are
/// then searched by up to k threads, so the graph must be safe to read from several at once.
inline boost::bgl_named_params<int, threads_t> threads(int k) {
    if (k < 1)
        boost::throw_exception(std::invalid_argument("threads(k): k must be at least 1"));
    return {k};
}

} // namespace boost_succinct

#endif
