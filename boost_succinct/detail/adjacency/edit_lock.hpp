// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_ADJACENCY_EDIT_LOCK_HPP
#define BOOST_SUCCINCT_DETAIL_ADJACENCY_EDIT_LOCK_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <atomic>
#include <thread>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#endif

namespace boost_succinct::detail::adjacency {

/// Programs let several threads edit the out-edges of different vertices of a directedS graph, as
/// BGL's separate containers allow. Our lists share their memory, so such edits take turns. A
/// process that is known to have one thread never takes the lock.
template <bool IsNeeded>
class edit_lock {
public:
    BOOST_FORCEINLINE void lock() noexcept {
#if __has_include(<sys/single_threaded.h>)
        if (__libc_single_threaded != 0)
            return;
#endif
        while (is_held_.exchange(true, std::memory_order_acquire))
            std::this_thread::yield();
    }

    BOOST_FORCEINLINE void unlock() noexcept {
        is_held_.store(false, std::memory_order_release);
    }

    /// Reading takes no lock, which would make threads that only read wait for each other.
    BOOST_FORCEINLINE void check_reader() const noexcept {
        BOOST_ASSERT_MSG(
            !is_held_.load(std::memory_order_relaxed),
            "No thread may read the lists of a succinct_adjacency_list while another edits any.");
    }

private:
    std::atomic<bool> is_held_{false};
};

template <>
struct edit_lock<false> {
    static void lock() noexcept {}
    static void unlock() noexcept {}
    static void check_reader() noexcept {}
};

/// Holds a lock for as long as it lives.
template <class Lock>
class holding {
public:
    explicit holding(Lock& lock) noexcept : lock_(lock) { lock_.lock(); }
    holding(const holding&) = delete;
    holding& operator=(const holding&) = delete;
    ~holding() { lock_.unlock(); }

private:
    Lock& lock_;
};

} // namespace boost_succinct::detail::adjacency

#endif
