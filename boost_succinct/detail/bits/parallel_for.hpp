// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_BITS_PARALLEL_FOR_HPP
#define BOOST_SUCCINCT_DETAIL_BITS_PARALLEL_FOR_HPP

#include <boost_succinct/detail/bits/config.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <exception>

namespace boost_succinct::detail {

/// The threads of one call. The way to start them comes with threads(k), so that no engine is
/// compiled differently with and without OpenMP.
struct thread_team {
    /// Takes pieces of a step until none is left, and returns how many it took.
    using work = std::size_t (*)(void*);

    /// What the caller asked for.
    operator int() const noexcept { return count; }
    bool is_parallel() const noexcept { return count > 1 && run_on_each != nullptr; }

    /// Whether a step should be shared now, given how the last ones went.
    bool should_share() const noexcept { return is_parallel() && (pays == nullptr || pays()); }

    int count = 1;
    void (*run_on_each)(int, work, void*) = nullptr;
    bool (*pays)() noexcept = nullptr;
};

/// Calls f(first, last) for pieces of [0, count), until one returns false; returns whether none
/// did. An exception stops the threads too, and the first is thrown again in the caller.
template <class F>
bool parallel_for(std::size_t count, std::size_t piece, const thread_team& team, F f) {
    if (!team.is_parallel() || count <= piece) {
        for (std::size_t first = 0; first < count; first += piece)
            if (!f(first, (std::min)(first + piece, count)))
                return false;
        return true;
    }
    std::atomic<std::size_t> next{0};
    std::atomic<bool> stopped{false};
    std::atomic<bool> failed{false};
    std::exception_ptr error;
    auto take_pieces = [&] {
        std::size_t taken = 0;
        BOOST_TRY {
            for (std::size_t first = 0; !stopped && (first = next.fetch_add(piece)) < count;
                 ++taken)
                if (!f(first, (std::min)(first + piece, count)))
                    stopped = true;
        }
        BOOST_CATCH(...) {
            stopped = true;
            if (!failed.exchange(true))
                error = std::current_exception();
        }
        BOOST_CATCH_END
        return taken;
    };
    team.run_on_each(
        team.count, [](void* p) { return (*static_cast<decltype(take_pieces)*>(p))(); },
        &take_pieces);

    if (error)
        std::rethrow_exception(error);
    return !stopped;
}

} // namespace boost_succinct::detail

#endif
