// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_THREADS_HPP
#define BOOST_SUCCINCT_THREADS_HPP

// The library's only use of OpenMP. What differs with it has a name of its own, so the files of one
// program need not agree about it.

#include <boost_succinct/detail/bits/parallel_for.hpp>

#include <boost/graph/named_function_params.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost_succinct {

struct threads_t {};

#ifdef _OPENMP
#define BOOST_SUCCINCT_THREADING with_openmp
#else
#define BOOST_SUCCINCT_THREADING without_openmp
#endif

inline namespace BOOST_SUCCINCT_THREADING {

/// Whether this translation unit is compiled with OpenMP. Without it, threads(k) means one thread.
#ifdef _OPENMP
inline constexpr bool has_threads = true;
#else
inline constexpr bool has_threads = false;
#endif

/// A named parameter, to which BGL's can be chained: threads(4).distance_map(d). Wide levels are
/// then searched by up to k threads, so the graph must be safe to read from several at once.
inline boost::bgl_named_params<detail::thread_team, threads_t> threads(int k) {
    if (k < 1)
        boost::throw_exception(std::invalid_argument("threads(k): k must be at least 1"));
    detail::thread_team team{k};
#ifdef _OPENMP
    team.run_on_each = [](int count, detail::thread_team::work work, void* state) {
#pragma omp parallel num_threads(count)
        work(state);
    };
#endif
    return {team};
}

} // namespace BOOST_SUCCINCT_THREADING

#undef BOOST_SUCCINCT_THREADING

} // namespace boost_succinct

#endif
